#include "core/formula/expression.hpp"

#include <algorithm>

namespace sierpinski::formula {

Expression::Term Expression::constant(double value) {
  values_.emplace_back().fill(value);
  return Term{values_.size() - 1};
}

Expression::Term Expression::apply(Operation operation, Term a, Term b, Term c) {
  const Term result = constant(0);
  steps_.push_back({operation, {a, b, c}, result});
  return result;
}

std::vector<double> Expression::evaluate(Term term, std::span<const Point> points) {
  std::vector<double> results;
  results.reserve(points.size());
  while (!points.empty()) {
    const std::size_t count = std::min(batch, points.size());
    for (std::size_t i = 0; i < count; ++i) {
      at(Term::X)[i] = points[i].x;
      at(Term::Y)[i] = points[i].y;
      at(Term::Z)[i] = points[i].z;
    }
    for (const auto& [operation, arguments, result] : steps_) {
      operation(at(arguments[0]), at(arguments[1]), at(arguments[2]), at(result));
    }
    results.insert(results.end(), at(term).data(), at(term).data() + count);
    points = points.subspan(count);
  }
  return results;
}

}  // namespace sierpinski::formula
