#include "core/picture/markings.hpp"

#include "core/picture/occlusion.hpp"

namespace sierpinski {

std::vector<Crowd::Trail> trailsOf(const Figure& figure) {
  const auto& crowd = figure.frame().moment().walkers;
  if (!crowd) return {};
  std::vector<Crowd::Trail> trails = crowd->trails;
  const int level = crowd->domain.level();
  std::erase_if(trails, [&](const Crowd::Trail& trail) {
    return figure.isCutAway({level, trail.cells[0]});
  });
  if (!hasHeights(figure.style())) return trails;
  for (Crowd::Trail& trail : trails) {
    for (std::size_t i = 0; i < trail.length; ++i)
      trail.places[i] =
          trail.places[i] + figure.rise(figure.frame().valueAt({level, trail.cells[i]}));
  }
  return trails;
}

Markings::Markings(const Figure& figure, const View& view) : walkers(trailsOf(figure)) {
  if (showsArrows(view, figure.frame())) flow = arrowsOf(figure);
  if (walkers.empty() && flow.arrows.empty()) return;
  const Occlusion occlusion(figure);
  // An arrow lies inside a cell of its own level.
  const double depth = figure.domain().atLevel(flow.level).cellSize() * figure.look().arrowDepth;
  std::erase_if(flow.arrows, [&](const Arrow& arrow) {
    return occlusion.hides(0.5 * (arrow.tail + arrow.head), depth);
  });
  std::erase_if(walkers, [&](const Crowd::Trail& trail) {
    return occlusion.hides(trail.places[0], figure.frame().moment().walkers->domain.cellSize());
  });
}

}  // namespace sierpinski
