#pragma once

#include "core/equations/evolution.hpp"
#include "core/scene/scene.hpp"
#include "core/simulation/crowd.hpp"

namespace sierpinski {

/// Random walkers whose law is the heat equation on cells. Each has a stream of random numbers of
/// its own, so its path is the same whatever is asked first, and however many others there are.
///
/// All clocks tick at one rate, at random times. At a tick a walker takes one of its cell's moves,
/// which lead to a neighbour, to the cell itself, or out through the boundary.
class Walk {
 public:
  /// Places the walkers at random, in proportion to `start`, the run's cell means. Throws
  /// InputError if `start` is negative anywhere, or has no heat.
  Walk(const Run& run, std::span<const double> start, std::size_t mostDrawn);

  /// How many places the trails of a frame hold at most.
  static std::size_t drawnPlaces(const Run& run, std::size_t mostDrawn);

  /// Walks towards `time` until the deadline, and returns the time reached.
  double advance(double time, const Evolution::Limits& limits);

  /// The walkers at the time that advance() last returned.
  [[nodiscard]] std::shared_ptr<const Crowd> crowd() const;

  [[nodiscard]] Seconds estimate(double from, double to) const;

 private:
  /// Where a walker is after a whole number of strides. A stride is a fixed number of ticks.
  struct Walker {
    Cell home = 0;
    Cell cell = 0;
    Cell before = 0;  ///< The walker's cell one stride before `cell`.
    Cell now = 0;     ///< The walker's cell at the time that was last asked for.
    std::uint32_t stride = 0;
    std::uint32_t ticks = 0;  ///< The number of ticks from `cell` to `now`.
    double clock = 0;  ///< The time at which the last whole stride ended, in mean waits for a tick.
  };

  /// A jump to the cell `to`. It is taken if 32 random bits are at most `odds`, and else the walker
  /// stays.
  struct Move {
    Cell to = 0;
    std::uint32_t odds = UINT32_MAX;
  };

  /// Fills the table of each cell's moves from the problem's Network, and returns the rate of the
  /// ticks.
  double layMoves(const Problem& problem, double rate);
  [[nodiscard]] std::uint64_t streamOf(std::size_t walker) const;
  [[nodiscard]] Cell moved(Cell cell, std::uint64_t bits) const;
  void walkUntil(std::size_t index, double clock);
  [[nodiscard]] Crowd::Trail trailOf(std::size_t index) const;

  Domain domain_;
  std::uint64_t seed_;
  std::size_t drawn_;  // How many walkers are drawn: the first ones.
  Cell lost_;          // The cell of walkers that have left the shape: one past the last cell.
  // Whether every piece loses heat. Then all walkers are soon lost, and any time can be reached.
  bool leaks_;
  std::uint64_t movesPerCell_ = 1;
  std::vector<Move> moves_;
  double tickRate_ = 0;
  std::vector<Point> centres_;
  std::vector<Walker> walkers_;
  double reached_ = 0;
  std::size_t left_ = 0;
};

}  // namespace sierpinski
