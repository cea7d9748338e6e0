#pragma once

#include "core/picture/drawing.hpp"
#include "core/simulation/simulation.hpp"

namespace sierpinski::test {

inline constexpr Pane pane{{0, 0, 1000, 700}, {40, 50, 920, 600}};

inline Drawing drawingOf(const Run& run, const View& view, double time) {
  const auto frame = Simulation(run).frameAt(time);
  return {frame, view, ColourScale(view, spreadOf({frame})), pane, {1.2, 70'000}};
}

/// Of noise.
inline Drawing drawingOf(const Domain& domain, const View& view) {
  return drawingOf({{domain}, RandomStart{}}, view, 0);
}

}  // namespace sierpinski::test
