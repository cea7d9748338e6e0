#include <sstream>

#include "core/io/cell_table.hpp"
#include "core/io/text.hpp"
#include "tests/fuzz/fuzz.hpp"

void sierpinski::fuzz::check(const std::string& input) {
  const auto table = accepted([&] { return parseCellTable(input, shapeNamed("gasket")); });
  if (!table) return;
  require(table->values.size() == table->domain.cells());
  std::ostringstream written;
  writeCellTable(written, table->domain, table->values);
  require(parseCellTable(written.str(), shapeNamed("gasket")) == *table);
}

SIERPINSKI_FUZZ_TARGET()
