#include "sierpinski/simplex.hpp"
#include "tests/fuzz/fuzz.hpp"

void sierpinski::fuzz::check(const std::string& input) {
  for (const int d : {2, 3, 8}) {
    if (const auto address = accepted([&] { return parseAddress(input, d); })) {
      require(address->cell < Simplex(d, address->level).cells());
      require(parseAddress(toString(*address, d), d) == *address);
    }
    if (const auto vertex = accepted([&] { return parseVertex(input, d); })) {
      require(vertex->corner >= 0 && vertex->corner < d);
      require(parseVertex(toString(*vertex, d), d) == *vertex);
    }
  }
}

SIERPINSKI_FUZZ_TARGET()
