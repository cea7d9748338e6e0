#include "core/io/text.hpp"

#include <algorithm>
#include <array>
#include <iterator>

#include <utf8.h>

namespace sierpinski {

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
  std::u32string codes = utf8::utf8to32(utf8::replace_invalid(std::string(text) + " "));
  codes.pop_back();  // The space lets a sequence that is cut short be replaced like any other.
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

}  // namespace sierpinski
