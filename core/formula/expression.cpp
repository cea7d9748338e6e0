#include "core/formula/expression.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>

namespace sierpinski::formula {

Expression::Expression() {
  for (std::size_t i = 0; i < variableCount; ++i) nodes_.push_back({.variables = only(Term{i})});
}

Expression::Term Expression::constant(double value) { return add({.value = value}); }

Expression::Term Expression::apply(Operation operation, std::array<Term, 3> arguments) {
  const Node& a = (*this)[arguments[0]];
  const Node& b = (*this)[arguments[1]];
  const Node& c = (*this)[arguments[2]];
  if (const unsigned variables = a.variables | b.variables | c.variables; variables != NoVariables)
    return add({operation, arguments, 0, variables});
  double value = 0;
  operation(&a.value, &b.value, &c.value, &value, 1);
  return constant(value);
}

Expression::Term Expression::merge(const Expression& other, Term term) {
  std::vector<Term> here;
  for (Node node : other.nodes_) {
    if (node.operation != nullptr) {
      for (Term& argument : node.arguments) argument = here[static_cast<std::size_t>(argument)];
    }
    here.push_back(add(node));
  }
  return here[static_cast<std::size_t>(term)];
}

std::vector<double> Expression::valuesAt(std::array<double, variableCount> variables) const {
  std::vector<double> values(nodes_.size());
  std::ranges::copy(variables, values.begin());
  for (std::size_t i = variableCount; i < nodes_.size(); ++i) {
    const Node& node = nodes_[i];
    const auto of = [&](int k) { return &values[static_cast<std::size_t>(node.arguments[k])]; };
    values[i] = node.value;
    if (node.operation != nullptr) node.operation(of(0), of(1), of(2), &values[i], 1);
  }
  return values;
}

Expression::Term Expression::add(const Node& node) {
  // Constants are compared by their bits, as −0 is not 0 to a division.
  const auto same = std::ranges::find_if(nodes_, [&](const Node& each) {
    return each.operation == node.operation && each.arguments == node.arguments &&
           each.variables == node.variables &&
           std::bit_cast<std::uint64_t>(each.value) == std::bit_cast<std::uint64_t>(node.value);
  });
  const auto place = static_cast<std::size_t>(same - nodes_.begin());
  if (place == nodes_.size()) nodes_.push_back(node);
  return Term{place};
}

}  // namespace sierpinski::formula
