#include "core/domain/drawn_shape.hpp"
#include "core/domain/pieces.hpp"
#include "core/domain/speed_up.hpp"
#include "tests/fuzz/fuzz.hpp"

void sierpinski::fuzz::check(const std::string& input) {
  const auto pattern = accepted([&] { return parsePattern(input); });
  if (!pattern) return;
  require(parsePattern(toString(*pattern)) == *pattern);
  const auto shape = accepted([&] { return drawnShape(*pattern); });
  require(shape.has_value() != faultOf(*pattern).has_value());
  if (!shape) return;
  // Level 2 is in one piece, and then every level is.
  if ((*shape)->children() <= 12) require(connectedCells(Domain(**shape, 3)).size() == 1);
  // At faces it takes too long under the fuzzer.
  if (!(*shape)->hasSides())
    require((*shape)->speedUp() > leastSpeedUp && (*shape)->speedUp() < greatestSpeedUp);
}

SIERPINSKI_FUZZ_TARGET()
