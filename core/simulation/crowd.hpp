#pragma once

#include <array>

#include "core/domain/cells.hpp"

namespace sierpinski {

/// The random walkers of a run, at one time.
struct Crowd {
  /// One of the few that are drawn.
  struct Trail {
    static constexpr std::size_t longest = 7;
    std::array<Point, longest>
        places;  ///< The present one first, and then junctions and cells in turn.
    std::array<Cell, longest> cells{};
    std::size_t length = 0;
  };

  Domain domain;  ///< The level that they walk on.
  int started = 0;
  int left = 0;
  std::vector<std::uint32_t> counts;  ///< For each cell.
  double meanSquare = 0;              ///< Of the distance from where each started.
  std::vector<Trail> trails;          ///< None for a histogram.

  /// On that level or a finer one, where each walker stands in some part of its cell.
  [[nodiscard]] std::vector<std::uint32_t> countsOn(const Domain& finer) const;
};

}  // namespace sierpinski
