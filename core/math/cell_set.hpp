#pragma once

#include <span>
#include <vector>

#include "sierpinski/simplex.hpp"

namespace sierpinski {

/// Some cells of a level, as runs of consecutive ones. The cells within any larger cell are one
/// run.
class CellSet {
 public:
  struct Run {
    Cell first = 0;
    Cell count = 0;
  };

  CellSet() = default;
  /// The set of the first `count` cells.
  explicit CellSet(std::size_t count) { add({0, static_cast<Cell>(count)}); }

  /// Appends a run, which must lie after every cell of the set.
  void add(Run run);

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] const std::vector<Run>& runs() const { return runs_; }
  [[nodiscard]] bool contains(Cell cell) const;

  /// The values of `u` on the set's cells, in their order.
  [[nodiscard]] Field gather(std::span<const double> u) const;
  /// Writes `values` to the set's cells of `u`: the inverse of gather().
  void scatter(std::span<const double> values, std::span<double> u) const;
  /// Adds `by` to `u` on each of the set's cells.
  void raise(std::span<double> u, double by) const;

 private:
  std::vector<Run> runs_;
  std::size_t size_ = 0;
};

}  // namespace sierpinski
