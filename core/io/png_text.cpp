#include "core/io/png_text.hpp"

#include <algorithm>

#include <zlib.h>

namespace sierpinski {
namespace {

/// Fewer at the end of the file.
std::string nextBytes(std::istream& in, std::size_t count) {
  std::string bytes(count, '\0');
  in.read(bytes.data(), static_cast<std::streamsize>(count));
  bytes.resize(in.gcount());
  return bytes;
}

std::size_t bigEndian(std::string_view bytes) {
  std::size_t value = 0;
  for (const char byte : bytes) value = value << 8 | static_cast<unsigned char>(byte);
  return value;
}

const Bytef* bytesOf(std::string_view text) { return reinterpret_cast<const Bytef*>(text.data()); }

std::optional<std::string> inflated(std::string_view packed, std::size_t maxBytes) {
  std::string text(maxBytes, '\0');
  auto size = static_cast<uLongf>(maxBytes);
  if (uncompress(reinterpret_cast<Bytef*>(text.data()), &size, bytesOf(packed),
                 static_cast<uLong>(packed.size())) != Z_OK) {
    return std::nullopt;
  }
  return text.substr(0, size);
}

/// `body` is what follows the keyword and its zero.
std::optional<std::string> textOfChunk(std::string_view type, std::string_view body,
                                       std::size_t maxBytes) {
  bool packed = type == "zTXt";
  std::size_t begin = packed ? 1 : 0;
  if (type == "iTXt") {
    // A flag, the method, and then a language and a translated keyword, each ending in a zero.
    packed = body.starts_with('\1');
    const std::size_t language = body.find('\0', 2);
    const std::size_t keyword =
        language == std::string_view::npos ? language : body.find('\0', language + 1);
    if (keyword == std::string_view::npos) return std::nullopt;
    begin = keyword + 1;
  }
  if (begin > body.size()) return std::nullopt;
  body.remove_prefix(begin);
  if (packed) return inflated(body, maxBytes);
  return body.size() <= maxBytes ? std::optional(std::string(body)) : std::nullopt;
}

}  // namespace

bool readPngTexts(std::istream& in, std::string_view prefix, std::size_t maxBytes,
                  const PngTextReader& reader) {
  constexpr std::size_t longestKeyword = 80;
  constexpr std::size_t longestHeading = 1024;
  if (nextBytes(in, 8) != "\x89PNG\r\n\x1A\n") return false;
  for (std::string head = nextBytes(in, 8); head.size() == 8 && !head.ends_with("IEND");
       head = nextBytes(in, 8)) {
    const std::size_t length = bigEndian(head.substr(0, 4));
    const std::string type = head.substr(4);
    const std::streampos next = in.tellg() + static_cast<std::streamoff>(length + 4);
    const bool isText = type == "tEXt" || type == "zTXt" || type == "iTXt";
    std::string data = isText ? nextBytes(in, std::min(length, longestKeyword)) : "";
    if (const std::size_t zero = data.find('\0');
        zero != std::string::npos && data.starts_with(prefix)) {
      std::optional<std::string> text;
      if (length <= maxBytes + longestHeading) {
        data += nextBytes(in, length - data.size());
        const std::string checked = type + data;
        if (crc32(0, bytesOf(checked), static_cast<uInt>(checked.size())) ==
            bigEndian(nextBytes(in, 4))) {
          text = textOfChunk(type, std::string_view(data).substr(zero + 1), maxBytes);
        }
      }
      reader(data.substr(0, zero), std::move(text));
    }
    in.seekg(next);
  }
  return true;
}

}  // namespace sierpinski
