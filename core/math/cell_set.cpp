#include "core/math/cell_set.hpp"

#include <algorithm>

namespace sierpinski {

void CellSet::add(Run run) {
  size_ += run.count;
  if (!runs_.empty() && runs_.back().first + runs_.back().count == run.first) {
    runs_.back().count += run.count;
  } else {
    runs_.push_back(run);
  }
}

bool CellSet::contains(Cell cell) const {
  const auto next = std::ranges::upper_bound(runs_, cell, {}, &Run::first);
  return next != runs_.begin() && cell - next[-1].first < next[-1].count;
}

Field CellSet::gather(std::span<const double> u) const {
  Field values;
  values.reserve(size_);
  for (const auto [first, count] : runs_)
    values.insert(values.end(), u.begin() + first, u.begin() + first + count);
  return values;
}

void CellSet::scatter(std::span<const double> values, std::span<double> u) const {
  for (const auto [first, count] : runs_) {
    std::ranges::copy(values.first(count), u.begin() + first);
    values = values.subspan(count);
  }
}

void CellSet::raise(std::span<double> u, double by) const {
  for (const auto [first, count] : runs_) {
    for (double& value : u.subspan(first, count)) value += by;
  }
}

}  // namespace sierpinski
