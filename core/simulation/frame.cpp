#include "core/simulation/frame.hpp"

#include <algorithm>
#include <numeric>

#include "core/simplex/vertex_graph.hpp"

namespace sierpinski {

Frame::Frame(const Problem& problem, Moment moment, std::shared_ptr<const Field> unknowns,
             Reach reach)
    : problem_(problem), moment_(moment), unknowns_(std::move(unknowns)), reach_(reach) {
  summary_ = summarise(*unknowns_);
  if (problem.method == Method::FiniteDifferences) {
    const Summary ofVertices = summary_;
    vertexMeans_ = vertices::toCells(simplex(), *unknowns_);
    summary_ = summarise(vertexMeans_);
    summary_.minimum = ofVertices.minimum;
    summary_.maximum = ofVertices.maximum;
    // A vertex weighs as much as the cells that meet there: two, but one at a corner.
    const int d = simplex().corners();
    double weights = 2 * static_cast<double>(unknowns_->size());
    for (int i = 0; i < d && ofVertices.norm > 0; ++i)
      weights -= std::pow((*unknowns_)[i] / ofVertices.norm, 2);
    summary_.norm =
        ofVertices.norm * std::sqrt(weights / static_cast<double>(d * simplex().cells()));
  }
}

std::span<const double> Frame::cells() const {
  return problem_.method == Method::FiniteVolumes ? *unknowns_ : vertexMeans_;
}

std::span<const double> Frame::means(int level) const {
  if (level == simplex().level()) return cells();
  std::call_once(coarsened_, [this] {
    coarser_.resize(simplex().level());
    std::span<const double> finer = cells();
    for (int m = simplex().level(); m > 0; --m) {
      coarser_[m - 1] = resample(simplex().atLevel(m), finer, m - 1);
      finer = coarser_[m - 1];
    }
  });
  return coarser_.at(level);
}

double Frame::valueAt(Address address) const {
  const int finerBy = std::max(0, simplex().level() - address.level);
  const auto inside =
      cells().subspan(cellAt(simplex(), address), simplex().atLevel(finerBy).cells());
  return std::reduce(inside.begin(), inside.end()) / static_cast<double>(inside.size());
}

double Frame::withoutNoise(double value) const {
  const double noise = moment_.noisy ? 1e-11 * std::max(summary_.maximum, -summary_.minimum) : 0;
  return std::abs(value) < noise ? 0 : value;
}

std::shared_ptr<const Frame> differenceOf(const Frame& a, const Frame& b) {
  if (a.simplex().corners() != b.simplex().corners() || a.moment().time != b.moment().time)
    return nullptr;
  const Simplex simplex = a.simplex().atLevel(std::min(a.simplex().level(), b.simplex().level()));
  const auto first = a.means(simplex.level());
  const auto second = b.means(simplex.level());
  Field gap(first.size());
  std::ranges::transform(first, second, gap.begin(), std::minus());

  const auto magnitude = [](const Summary& s) { return std::max(s.maximum, -s.minimum); };
  constexpr double rounding = 1e-11;
  if (magnitude(summarise(gap)) <
      rounding * std::max(magnitude(a.summary()), magnitude(b.summary())))
    std::ranges::fill(gap, 0);
  Corners corners = allCorners(insulated);
  for (int i = 0; i < simplex.corners(); ++i) {
    const Corner& own = a.problem().corners.at(i);
    if (const Corner& other = b.problem().corners.at(i); own && other)
      corners.at(i) = *own - *other;
  }
  const Interval both = hull(a.reach().range, b.reach().range);
  const double half = (both.high - both.low) / 2;
  return std::make_shared<const Frame>(
      Problem{simplex, corners}, Moment{.time = a.moment().time, .noisy = true},
      std::make_shared<const Field>(std::move(gap)), Reach{{-half, half}});
}

std::optional<double> largestDifference(const Frame& a, const Frame& b) {
  const auto difference = differenceOf(a, b);
  if (!difference) return std::nullopt;
  return std::max(difference->summary().maximum, std::abs(difference->summary().minimum));
}

Cell cellAt(const Simplex& simplex, Address address) {
  const int levels = simplex.level() - address.level;
  const auto ratio = static_cast<Cell>(simplex.atLevel(std::abs(levels)).cells());
  return levels >= 0 ? address.cell * ratio : address.cell / ratio;
}

}  // namespace sierpinski
