#pragma once

#include <string>

#include <muParser.h>

#include "sierpinski/simplex.hpp"

namespace sierpinski {

/// A compiled formula in x, y and z, for one thread.
class FormulaParser {
 public:
  /// Throws InputError with the position of the fault.
  explicit FormulaParser(const std::string& formula);
  // muParser keeps the addresses of the variables.
  FormulaParser(const FormulaParser&) = delete;
  FormulaParser& operator=(const FormulaParser&) = delete;

  double valueAt(Point point) {
    point_ = point;
    return parser_.Eval();
  }

 private:
  Point point_;
  mu::Parser parser_;
};

}  // namespace sierpinski
