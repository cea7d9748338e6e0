#include "core/io/text.hpp"
#include "core/scene/start.hpp"
#include "tests/fuzz/fuzz.hpp"

void sierpinski::fuzz::check(const std::string& input) {
  if (lowerCase(input).find("file") != std::string::npos) return;  // Tables have their own target.
  for (const auto& [from, to] : {std::pair{"interval", "simplex:5"},
                                 {"gasket", "carpet"},
                                 {"simplex:8", "interval"},
                                 {"sponge", "gasket"}}) {
    const Domain domain(from, 2);
    const auto start = accepted([&] { return parseStart(input, domain); });
    if (!start) continue;
    require(parseStart(toString(*start, domain.shape()), domain) == *start);
    const Problem other{Domain(to, 1)};
    const auto same = sameStartOn(other, *start, domain);
    if (!same) continue;
    const auto field = accepted([&] { return startField(*same, other); });
    require(!field || field->size() == other.unknowns());
  }
}

SIERPINSKI_FUZZ_TARGET()
