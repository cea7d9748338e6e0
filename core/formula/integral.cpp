#include "core/formula/integral.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/formula/quadrature.hpp"

namespace sierpinski {
namespace {

/// An integral as a sum over cells of ever finer levels. Most cells are settled at once. The few
/// with the largest errors stay open, and refine() puts their children in their place.
class AdaptiveSum {
 public:
  /// A cell of the level in hand, or several on which the formula takes the same values.
  struct Part {
    Point centre;
    double measure = 0;
    Estimate integral;
  };
  /// Parts are evaluated so many at a time.
  static constexpr std::size_t batch = 256;

  AdaptiveSum(const Shape& shape, const Formula& formula, double edge)
      : shape_(shape), quadrature_(shape, formula), edge_(edge) {}

  void add(std::span<const Part> parts) {
    std::vector<Point> centres;
    for (const Part& part : parts) centres.push_back(part.centre);
    const Field ours = quadrature_.means(centres, edge_, 0);
    const Field other = quadrature_.meansFromTheRim(centres, edge_);
    for (std::size_t i = 0; i < parts.size(); ++i) {
      // Across a jump, our rule may be a little further from the truth than from the other.
      const double error = std::isfinite(other[i]) ? 2 * std::abs(ours[i] - other[i]) : 0;
      const double measure = parts[i].measure;
      open_.push_back({centres[i], measure, {measure * ours[i], measure * error}});
      if (!std::isfinite(ours[i])) open_.back().integral = {NAN, 0};
    }
    constexpr std::size_t mostOpen = std::size_t{1} << 17;
    if (open_.size() > 2 * mostOpen) settleAllBut(mostOpen);
  }

  [[nodiscard]] Estimate total() const {
    Estimate sum = settled_;
    for (const Part& part : open_) addTo(sum, part.integral);
    return sum;
  }

  /// About the integral of the formula's magnitude.
  [[nodiscard]] double magnitude() const {
    double sum = settledMagnitude_;
    for (const Part& part : open_) sum += std::abs(part.integral.value);
    return sum;
  }

  /// Divides the worst parts, with about so many evaluations of the formula. Returns false if that
  /// could no longer make the sum better.
  bool refine(std::size_t evaluations, const std::stop_token& stop) {
    const auto children = static_cast<std::size_t>(shape_.children());
    const double average = openError() / static_cast<double>(open_.size());
    const auto worse = static_cast<std::size_t>(std::ranges::count_if(
        open_, [&](const Part& part) { return part.integral.error > average; }));
    constexpr std::size_t few = 1024;
    settleAllBut(std::min(std::max(worse, few), evaluations / (children * (2 * children + 1))));
    constexpr double rounding = 1e-14;
    if (edge_ < rounding || openError() <= settled_.error / 8 + rounding * magnitude())
      return false;

    const std::vector<Part> finer = childrenOfOpenParts();
    open_.clear();
    edge_ *= shape_.ratio;
    for (std::size_t first = 0; first < finer.size(); first += batch) {
      if (stop.stop_requested()) throw Cancelled();
      add(std::span(finer).subspan(first, std::min(batch, finer.size() - first)));
    }
    return true;
  }

 private:
  static void addTo(Estimate& sum, Estimate term) {
    sum.value += term.value;
    sum.error += term.error;
  }

  [[nodiscard]] double openError() const { return total().error - settled_.error; }

  void settleAllBut(std::size_t worst) {
    std::ranges::stable_sort(open_, std::greater(),
                             [](const Part& part) { return part.integral.error; });
    while (!open_.empty() && (open_.size() > worst || open_.back().integral.error == 0)) {
      addTo(settled_, open_.back().integral);
      settledMagnitude_ += std::abs(open_.back().integral.value);
      open_.pop_back();
    }
  }

  /// Children that differ only in coordinates which the formula does not name become one part. So
  /// the jump of x < 0.5 takes one part on each level, however long it is.
  [[nodiscard]] std::vector<Part> childrenOfOpenParts() const {
    std::vector<Part> children;
    for (const Part& part : open_) {
      for (int child = 0; child < shape_.children(); ++child) {
        const Point centre = part.centre + edge_ * shape_.childOffset(child);
        children.push_back({quadrature_.formula().withoutUnusedCoordinates(centre),
                            part.measure / shape_.children()});
      }
    }
    const auto place = [grain = 1e-6 * edge_](const Part& part) {
      return std::array{std::round(part.centre.x / grain), std::round(part.centre.y / grain),
                        std::round(part.centre.z / grain)};
    };
    std::ranges::stable_sort(children, {}, place);
    std::vector<Part> merged;
    for (const Part& child : children) {
      if (merged.empty() || place(merged.back()) != place(child)) merged.push_back({child.centre});
      merged.back().measure += child.measure;
    }
    return merged;
  }

  const Shape& shape_;
  CellQuadrature quadrature_;
  double edge_;  // Of the open parts.
  std::vector<Part> open_;
  Estimate settled_;
  double settledMagnitude_ = 0;
};

}  // namespace

std::optional<Estimate> formulaIntegral(const Domain& domain, const CellSet& cells,
                                        const Formula& formula, double suspected,
                                        const std::stop_token& stop) {
  // It begins with the parts that formulaField() takes, and so misses nothing that the field has.
  const Domain parts = domain.atLevel(
      std::min(domain.level() + quadratureDepth(domain), domain.shape().deepestLevel));
  const double measure = 1 / static_cast<double>(parts.cells());
  const auto partsInACell = static_cast<Cell>(parts.cells() / domain.cells());
  AdaptiveSum sum(domain.shape(), formula, parts.cellSize());
  for (const auto [first, count] : cells.runs()) {
    for (Cell part = first * partsInACell, end = part + count * partsInACell; part < end;) {
      if (stop.stop_requested()) throw Cancelled();
      std::vector<AdaptiveSum::Part> batch;
      while (part < end && batch.size() < AdaptiveSum::batch)
        batch.push_back({parts.centre(part++), measure});
      sum.add(batch);
    }
  }

  const auto effort = [&] {
    const auto [value, error] = sum.total();
    const bool inDoubt = std::min(std::abs(value), std::abs(value - suspected)) < 1000 * error;
    return std::size_t{1} << (inDoubt ? 22 : 19);
  };
  while (sum.refine(effort(), stop)) continue;

  // The floor stands for a jump that passes between a cell's edge and its outermost nodes.
  const Estimate integral{sum.total().value, sum.total().error + 1e-10 * sum.magnitude()};
  const bool settles = std::isfinite(integral.value) && integral.error <= sum.magnitude() / 10;
  return settles ? std::optional(integral) : std::nullopt;
}

}  // namespace sierpinski
