#include "core/domain/cells.hpp"
#include "core/domain/simplex_problem.hpp"
#include "tests/fuzz/fuzz.hpp"

void sierpinski::fuzz::check(const std::string& input) {
  for (const Shape& shape : allShapes()) {
    if (const auto address = accepted([&] { return parseAddress(input, shape); })) {
      require(address->cell < Domain(shape, address->level).cells());
      require(parseAddress(toString(*address, shape), shape) == *address);
    }
    if (const auto vertex = accepted([&] { return parseVertex(input, shape); })) {
      require(vertex->corner >= 0 && vertex->corner < shape.cornerCount());
      require(parseVertex(toString(*vertex, shape), shape) == *vertex);
    }
  }
}

SIERPINSKI_FUZZ_TARGET()
