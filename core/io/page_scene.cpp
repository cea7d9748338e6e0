#include "core/io/page_scene.hpp"

namespace sierpinski {
namespace {

constexpr std::string_view mark = R"(id="sierpinski-scene")";

}  // namespace

bool isPage(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t\r\n\xEF\xBB\xBF");
  return first != std::string_view::npos && text[first] == '<';
}

std::string sceneElement(std::string_view json) {
  return R"(<script type="application/json" )" + std::string(mark) + ">\n" + withoutMarkup(json) +
         "</script>";
}

std::optional<std::string> sceneInPage(std::string_view page) {
  const std::size_t start = page.find('>', page.find(mark));
  const std::size_t end = page.find('<', start);
  if (end == std::string_view::npos) return std::nullopt;
  return std::string(page.substr(start + 1, end - start - 1));
}

std::string withoutMarkup(std::string_view json) {
  std::string safe;
  safe.reserve(json.size());
  // JSON has this sign only in strings.
  for (const char byte : json) byte == '<' ? safe.append("\\u003c") : safe.append(1, byte);
  return safe;
}

}  // namespace sierpinski
