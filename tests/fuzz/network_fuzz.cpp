#include "core/domain/materials.hpp"
#include "core/io/text.hpp"
#include "core/scene/values.hpp"
#include "tests/fuzz/fuzz.hpp"

/// Each line is tried as a condition, a heater and a material.
void sierpinski::fuzz::check(const std::string& input) {
  Domain domain("gasket", 4);
  const Shape& shape = domain.shape();
  for (const std::string_view line : splitList(input, '\n')) {
    if (const auto condition = accepted([&] { return parseCondition(line); }))
      require(parseCondition(toString(*condition)) == *condition);
    if (const auto heater = accepted([&] { return parseHeater(line, shape); }))
      require(heater->on < heater->off && parseHeater(toString(*heater, shape), shape) == *heater);
    if (const auto material = accepted([&] { return parseMaterial(line, shape); })) {
      require(parseMaterial(toString(*material, shape), shape) == *material);
      domain = accepted([&] { return withMaterial(domain, *material); }).value_or(domain);
    }
  }
  const Field all = conductivities(domain);
  require(std::ranges::count(all, 0.0) + remainingCells(domain).size() == domain.cells());
}

SIERPINSKI_FUZZ_TARGET()
