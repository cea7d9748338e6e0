#pragma once

#include <array>

#include "core/domain/cells.hpp"

namespace sierpinski {

/// The random walkers of a run, at one time.
struct Crowd {
  /// The latest path of one of the few walkers that are drawn.
  struct Trail {
    static constexpr std::size_t longest = 7;
    /// The walker's present place, and then, going back in time, junctions and cells in turn.
    std::array<Point, longest> places;
    std::array<Cell, longest> cells{};
    std::size_t length = 0;
  };

  Domain domain;  ///< The level that the walkers walk on.
  int started = 0;
  int left = 0;
  std::vector<std::uint32_t> counts;  ///< The number of walkers in each cell.
  double meanSquare = 0;      ///< The mean squared displacement of the walkers that are left.
  std::vector<Trail> trails;  ///< The walkers that are drawn. Empty for a histogram.

  /// The number of walkers in each cell of `finer`, which is `domain` or a finer level. Each walker
  /// is put in a pseudo-random part of its own cell.
  [[nodiscard]] std::vector<std::uint32_t> countsOn(const Domain& finer) const;
};

}  // namespace sierpinski
