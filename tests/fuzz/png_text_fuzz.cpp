#include <sstream>

#include "core/io/png_text.hpp"
#include "tests/fuzz/fuzz.hpp"

void sierpinski::fuzz::check(const std::string& input) {
  constexpr std::size_t limit = 300;
  std::istringstream in(input);
  readPngTexts(in, "s", limit,
               [](const std::string& keyword, const std::optional<std::string>& text) {
                 require(keyword.starts_with('s') && text.value_or("").size() <= limit);
               });
}

SIERPINSKI_FUZZ_TARGET()
