#include "core/io/text.hpp"
#include "core/scene/start.hpp"
#include "tests/fuzz/fuzz.hpp"

void sierpinski::fuzz::check(const std::string& input) {
  if (lowerCase(input).find("file") != std::string::npos) return;  // Tables have their own target.
  for (const int d : {2, 3, 8}) {
    const Simplex simplex(d, 2);
    const auto start = accepted([&] { return parseStart(input, simplex); });
    if (!start) continue;
    require(parseStart(toString(*start, d), simplex) == *start);
    const Problem other{Simplex(d == 3 ? 2 : 5, 1)};
    const auto field =
        accepted([&] { return startField(carryStart(*start, simplex, other.simplex), other); });
    require(!field || field->size() == other.unknowns());
  }
}

SIERPINSKI_FUZZ_TARGET()
