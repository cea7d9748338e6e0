#include "core/formula/evaluator.hpp"

#include <algorithm>

#include "core/math/parallel.hpp"

namespace sierpinski::formula {
namespace {

constexpr std::size_t blockSize = 256;

std::size_t indexOf(Expression::Term term) { return static_cast<std::size_t>(term); }

bool isOfPlaceAlone(const Expression::Node& node) {
  return node.variables != NoVariables && (node.variables & ~Space) == 0;
}

}  // namespace

Evaluator::Evaluator(Expression expression, std::vector<Term> results,
                     std::span<const Point> places)
    : expression_(std::move(expression)),
      results_(std::move(results)),
      kept_(expression_.nodes().size()) {
  const std::vector<bool> needed = neededFor(results_);
  for (const auto& [axis, coordinate] :
       {std::pair{Term::X, &Point::x}, {Term::Y, &Point::y}, {Term::Z, &Point::z}}) {
    if (!needed[indexOf(axis)]) continue;
    kept_[indexOf(axis)].resize(places.size());
    std::ranges::transform(places, kept_[indexOf(axis)].begin(), coordinate);
  }

  // The largest parts that depend on the place alone are those that a changing part reads.
  constexpr std::size_t mostKept = 6;
  std::vector<Term> parts;
  for (std::size_t i = 0; i < needed.size(); ++i) {
    const Expression::Node& node = expression_.nodes()[i];
    if (!needed[i] || node.operation == nullptr || isOfPlaceAlone(node)) continue;
    for (const Term part : node.arguments) {
      if (isOfPlaceAlone(expression_[part]) && expression_[part].operation != nullptr &&
          parts.size() < mostKept && std::ranges::count(parts, part) == 0)
        parts.push_back(part);
    }
  }
  if (parts.empty()) return;
  std::vector<Field> values(parts.size(), Field(places.size()));
  evaluate(parts, 0, {}, values);
  for (std::size_t i = 0; i < parts.size(); ++i) kept_[indexOf(parts[i])] = std::move(values[i]);
  const std::vector<bool> stillNeeded = neededFor(results_);
  for (std::size_t i = 0; i < kept_.size(); ++i) {
    if (!stillNeeded[i]) kept_[i] = Field();
  }
}

void Evaluator::evaluate(double time, std::span<const Field> state,
                         std::span<Field> outputs) const {
  evaluate(results_, time, state, outputs);
}

std::vector<bool> Evaluator::neededFor(std::span<const Term> results) const {
  std::vector<bool> needed(kept_.size());
  for (const Term result : results) needed[indexOf(result)] = true;
  for (std::size_t i = needed.size(); i-- > 0;) {
    const Expression::Node& node = expression_.nodes()[i];
    if (!needed[i] || node.operation == nullptr || !kept_[i].empty()) continue;
    for (const Term argument : node.arguments) needed[indexOf(argument)] = true;
  }
  return needed;
}

void Evaluator::evaluate(std::span<const Term> results, double time, std::span<const Field> state,
                         std::span<Field> outputs) const {
  const std::vector<Expression::Node>& nodes = expression_.nodes();
  const std::vector<bool> needed = neededFor(results);
  const std::vector<double> uniform = expression_.valuesAt({0, 0, 0, time, 0, 0});
  const std::size_t size = outputs.front().size();

  // Each term is read from a whole field, or from a block of its own.
  std::vector<const double*> fields(nodes.size());
  std::vector<double*> targets(nodes.size());
  std::vector<std::size_t> computed;
  for (std::size_t k = 0; k < state.size(); ++k) fields[indexOf(Term::U) + k] = state[k].data();
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    if (!kept_[i].empty()) fields[i] = kept_[i].data();
    if (needed[i] && fields[i] == nullptr && (nodes[i].variables & ~Time) != 0)
      computed.push_back(i);
  }
  for (std::size_t k = 0; k < results.size(); ++k) {
    if (const std::size_t i = indexOf(results[k]); std::ranges::binary_search(computed, i))
      fields[i] = targets[i] = outputs[k].data();
  }

  const std::size_t grain = fieldGrain / 2 / (computed.size() + 1);
  parallelFor(size, grain, [&](std::size_t begin, std::size_t end) {
    const std::size_t width = std::min(blockSize, end - begin);
    Field blocks(nodes.size() * width);
    for (std::size_t i = 0; i < nodes.size(); ++i) {
      if (needed[i] && (nodes[i].variables & ~Time) == 0)
        std::fill_n(blocks.data() + i * width, width, uniform[i]);
    }
    for (std::size_t first = begin; first < end; first += width) {
      const std::size_t count = std::min(width, end - first);
      const auto source = [&](Term term) {
        const std::size_t i = indexOf(term);
        return fields[i] != nullptr ? fields[i] + first : blocks.data() + i * width;
      };
      for (const std::size_t i : computed) {
        const auto& [a, b, c] = nodes[i].arguments;
        nodes[i].operation(source(a), source(b), source(c),
                           targets[i] != nullptr ? targets[i] + first : blocks.data() + i * width,
                           count);
      }
      for (std::size_t k = 0; k < results.size(); ++k) {
        if (targets[indexOf(results[k])] != outputs[k].data())
          std::copy_n(source(results[k]), count, outputs[k].data() + first);
      }
    }
  });
}

}  // namespace sierpinski::formula
