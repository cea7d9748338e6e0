#include "core/io/text.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <fstream>
#include <iterator>
#include <system_error>

#include <utf8.h>

#include "sierpinski/error.hpp"

namespace sierpinski {
namespace {

constexpr char32_t replacementCharacter = 0xFFFD;

/// UTF-16 or UTF-32 by the width of its units, or 1 for an encoding in bytes.
struct CodeUnits {
  std::size_t width = 1;
  bool bigEndian = false;

  [[nodiscard]] char32_t at(std::string_view bytes, std::size_t offset) const {
    char32_t unit = 0;
    for (std::size_t i = 0; i < width; ++i) {
      unit =
          unit << 8 | static_cast<unsigned char>(bytes[offset + (bigEndian ? i : width - 1 - i)]);
    }
    return unit;
  }
};

CodeUnits detectUnits(std::string_view bytes) {
  constexpr std::array<CodeUnits, 4> wide{{{4, false}, {4, true}, {2, false}, {2, true}}};
  for (const CodeUnits units : wide) {
    if (bytes.size() >= units.width && units.at(bytes, 0) == 0xFEFF) return units;
  }
  // Without a byte-order mark, the right reading is the one that gives much ASCII. Text in bytes
  // gives none, as it has no zeros.
  const std::string_view sample = bytes.substr(0, 4096);
  for (const CodeUnits units : wide) {
    std::size_t ascii = 0;
    for (std::size_t i = 0; i + units.width <= sample.size(); i += units.width) {
      const char32_t unit = units.at(sample, i);
      if (unit > 0 && unit < 0x80) ++ascii;
    }
    if (3 * ascii > sample.size() / units.width) return units;
  }
  return {};
}

std::string fromWideUnits(std::string_view bytes, CodeUnits units) {
  std::string text;
  text.reserve(bytes.size() / units.width);
  std::size_t i = 0;
  for (; i + units.width <= bytes.size(); i += units.width) {
    char32_t code = units.at(bytes, i);
    if (units.width == 2 && (code & 0xFC00) == 0xD800 && i + 4 <= bytes.size() &&
        (units.at(bytes, i + 2) & 0xFC00) == 0xDC00) {
      i += 2;
      code = 0x10000 + ((code & 0x3FF) << 10) + (units.at(bytes, i) & 0x3FF);
    }
    const bool valid = code < 0xD800 || (code > 0xDFFF && code <= 0x10FFFF);
    utf8::append(valid ? code : replacementCharacter, text);
  }
  if (i < bytes.size()) utf8::append(replacementCharacter, text);
  return text;
}

std::string fromWindows1252(std::string_view bytes) {
  // Bytes 0x80 to 0x9F. Every other byte is its own code point.
  constexpr std::u32string_view special = U"€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";
  static_assert(special.size() == 32);
  std::string text;
  text.reserve(bytes.size());
  for (const char byte : bytes) {
    const char32_t code = static_cast<unsigned char>(byte);
    utf8::append(code >= 0x80 && code < 0xA0 ? special[code - 0x80] : code, text);
  }
  return text;
}

void normaliseLineEnds(std::string& text) {
  std::size_t kept = text.find('\r');
  if (kept == std::string::npos) return;
  for (std::size_t i = kept; i < text.size(); ++i) {
    const bool isReturn = text[i] == '\r';
    if (isReturn && text[i + 1] == '\n') continue;
    text[kept++] = isReturn ? '\n' : text[i];
  }
  text.resize(kept);
}

/// The part of `text` that is valid UTF-8 is kept; other bytes become U+FFFD.
std::string repaired(std::string_view text) {
  std::string result;
  for (;;) {
    const auto valid = utf8::find_invalid(text.begin(), text.end()) - text.begin();
    result += text.substr(0, valid);
    if (valid == std::ssize(text)) return result;
    utf8::append(replacementCharacter, result);
    text.remove_prefix(valid + 1);
  }
}

}  // namespace

std::filesystem::path toPath(std::string_view text) {
  return std::u8string(text.begin(), text.end());
}

std::string toText(const std::filesystem::path& path) {
  const std::u8string text = path.u8string();
  return {text.begin(), text.end()};
}

std::string_view trimmed(std::string_view text) {
  constexpr std::array<std::string_view, 4> wideSpaces{"\u00A0", "\u200B", "\u202F", "\uFEFF"};
  const auto isSpace = [](char c) { return c == ' ' || (c >= '\t' && c <= '\r'); };
  // The common case, met a hundred million times in a large table.
  const auto isVisible = [](char c) { return c > ' ' && c <= '~'; };
  if (text.empty() || (isVisible(text.front()) && isVisible(text.back()))) return text;

  for (std::size_t before = 0; before != text.size();) {
    before = text.size();
    while (!text.empty() && isSpace(text.front())) text.remove_prefix(1);
    while (!text.empty() && isSpace(text.back())) text.remove_suffix(1);
    for (const std::string_view space : wideSpaces) {
      if (text.starts_with(space)) text.remove_prefix(space.size());
      if (text.ends_with(space)) text.remove_suffix(space.size());
    }
  }
  return text;
}

std::vector<std::string_view> splitList(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  if (trimmed(text).empty()) return parts;
  for (std::size_t begin = 0; begin <= text.size();) {
    const std::size_t end = std::min(text.find(separator, begin), text.size());
    parts.push_back(trimmed(text.substr(begin, end - begin)));
    begin = end + 1;
  }
  return parts;
}

std::string lowerCase(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

std::size_t characterCount(std::string_view text) {
  return std::ranges::count_if(text, [](char byte) { return (byte & 0xC0) != 0x80; });
}

std::string oneLine(std::string_view text) {
  std::u32string codes = utf8::utf8to32(repaired(text));
  const auto isControl = [](char32_t c) {
    return c < 0x20 || (c >= 0x7F && c < 0xA0) || c == 0x2028 || c == 0x2029 || c == 0xFFFE ||
           c == 0xFFFF;
  };
  std::ranges::replace_if(codes, isControl, U' ');
  return utf8::utf32to8(codes);
}

std::string excerpt(std::string_view text) {
  constexpr std::size_t longest = 60;
  std::u32string codes = utf8::utf8to32(oneLine(text.substr(0, 4 * (longest + 1))));
  if (codes.size() > longest) codes.replace(longest, std::u32string::npos, U"…");
  return utf8::utf32to8(codes);
}

std::string readFile(const std::filesystem::path& path, std::size_t maxBytes) {
  const auto unreadable = [&](int cause) {
    return InputError(Message::tr("Cannot read %1: %2.")
                          .arg(toText(path))
                          .arg(std::generic_category().message(cause)));
  };
  const auto tooLarge = [&] {
    return InputError(Message::tr("%1 is larger than the limit of %2 MiB.")
                          .arg(toText(path))
                          .arg(static_cast<double>(maxBytes) / (1 << 20)));
  };

  std::string bytes;
  std::error_code unsized;  // A pipe has no size, so the limit is checked while reading too.
  if (const auto size = std::filesystem::file_size(path, unsized); !unsized) {
    if (size > maxBytes) throw tooLarge();
    bytes.reserve(size);
  }
  // Windows would say that access is denied.
  if (unsized && is_directory(path, unsized)) throw unreadable(EISDIR);
  std::ifstream in(path, std::ios::binary);
  if (!in) throw unreadable(errno);
  std::string block(std::size_t{1} << 16, '\0');
  while (in) {
    in.read(block.data(), std::ssize(block));
    if (in.bad()) throw unreadable(errno);
    if (bytes.size() + in.gcount() > maxBytes) throw tooLarge();
    bytes.append(block, 0, in.gcount());
  }
  return bytes;
}

std::string decodeText(std::string bytes) {
  constexpr std::string_view byteOrderMark = "\uFEFF";
  if (const CodeUnits units = detectUnits(bytes); units.width > 1) {
    bytes = fromWideUnits(bytes, units);
  } else if (!utf8::is_valid(bytes)) {
    bytes = bytes.starts_with(byteOrderMark) ? repaired(bytes) : fromWindows1252(bytes);
  }
  if (bytes.starts_with(byteOrderMark)) bytes.erase(0, byteOrderMark.size());
  if (bytes.ends_with('\x1A')) bytes.pop_back();  // The end-of-file mark of DOS.
  normaliseLineEnds(bytes);
  return bytes;
}

}  // namespace sierpinski
