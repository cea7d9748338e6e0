#include <cmath>

#include "core/io/numbers.hpp"
#include "tests/fuzz/fuzz.hpp"

void sierpinski::fuzz::check(const std::string& input) {
  const auto number = accepted([&] { return parseNumber(input); });
  if (number) require(std::isfinite(*number) && parseNumber(formatNumber(*number)) == *number);

  constexpr std::int64_t limit = 1'000'000'000'000;
  if (const auto integer = accepted([&] { return parseInteger(input, -limit, limit); })) {
    require(number == static_cast<double>(*integer));
  }
}

SIERPINSKI_FUZZ_TARGET()
