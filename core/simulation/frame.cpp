#include "core/simulation/frame.hpp"

#include <algorithm>
#include <numeric>

#include "core/math/vertex_graph.hpp"

namespace sierpinski {

Frame::Frame(const Problem& problem, Moment moment, std::shared_ptr<const Field> unknowns,
             Interval reach)
    : problem_(problem), moment_(moment), unknowns_(std::move(unknowns)), reach_(reach) {
  summary_ = summarise(*unknowns_);
  if (problem.method == Method::FiniteDifferences) {
    const Summary ofVertices = summary_;
    vertexMeans_ = vertices::toCells(simplex(), *unknowns_);
    summary_ = summarise(vertexMeans_);
    summary_.minimum = ofVertices.minimum;
    summary_.maximum = ofVertices.maximum;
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

std::optional<double> largestDifference(const Frame& a, const Frame& b) {
  if (a.simplex().corners() != b.simplex().corners() || a.moment().time != b.moment().time) {
    return std::nullopt;
  }
  const int level = std::min(a.simplex().level(), b.simplex().level());
  const auto first = a.means(level);
  const auto second = b.means(level);
  double largest = 0;
  for (std::size_t i = 0; i < first.size(); ++i) {
    largest = std::max(largest, std::abs(first[i] - second[i]));
  }
  return largest;
}

Cell cellAt(const Simplex& simplex, Address address) {
  const int levels = simplex.level() - address.level;
  const auto ratio = static_cast<Cell>(simplex.atLevel(std::abs(levels)).cells());
  return levels >= 0 ? address.cell * ratio : address.cell / ratio;
}

}  // namespace sierpinski
