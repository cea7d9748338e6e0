#include "core/io/page_scene.hpp"
#include "tests/fuzz/fuzz.hpp"

void sierpinski::fuzz::check(const std::string& input) {
  if (isPage(input)) require(sceneInPage(input).value_or("").size() < input.size());
  // Whatever a scene says, it comes back whole.
  require(sceneInPage("<html>" + sceneElement(input) + input) == "\n" + withoutMarkup(input));
}

SIERPINSKI_FUZZ_TARGET()
