#pragma once

#include <span>
#include <string>

#include "core/formula/expression.hpp"

namespace sierpinski {

/// A formula in x, y and z that has been read, ready to be evaluated by one thread.
class CompiledFormula {
 public:
  /// Parses `text`. Throws InputError, with the position of the fault.
  explicit CompiledFormula(const std::string& text);

  /// The formula's value at each point, or NaN where it is undefined.
  Field at(std::span<const Point> points) { return expression_.evaluate(result_, points); }

  /// The point with 0 for each coordinate that the formula does not name.
  [[nodiscard]] Point withoutUnusedCoordinates(Point point) const {
    return {point.x * used_.x, point.y * used_.y, point.z * used_.z};
  }

 private:
  formula::Expression expression_;
  formula::Expression::Term result_{};
  Point used_;  // 1 for each coordinate that the formula names, and otherwise 0.
};

}  // namespace sierpinski
