#pragma once

#include "core/picture/arrows.hpp"

namespace sierpinski {

/// Whether the view has arrows on this frame. A potential always shows its current.
inline bool showsArrows(const View& view, const Frame& frame) {
  return frame.measurement() != nullptr ? !frame.measurement()->isAwaited() : view.flux;
}

/// The paths of those walkers that are drawn, lifted onto a graph. A histogram has none.
std::vector<Crowd::Trail> trailsOf(const Figure& figure);

/// What is painted over the cells, without what a solid hides.
struct Markings {
  Markings() = default;
  Markings(const Figure& figure, const View& view);

  Arrows flow;
  std::vector<Crowd::Trail> walkers;
};

}  // namespace sierpinski
