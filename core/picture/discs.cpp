#include <algorithm>

#include "core/picture/proportions.hpp"
#include "core/picture/shading.hpp"
#include "core/picture/styles.hpp"

namespace sierpinski {
namespace {

/// Ever smaller and brighter discs, towards the lamp. The last has the full light, and covers the
/// middle.
void addBall(Disc ball, double light, int layers, Primitives& out) {
  const Colour colour = ball.colour;
  const Disc whole = ball;
  for (int layer = 0; layer < layers; ++layer) {
    const float part = static_cast<float>(layer) / static_cast<float>(layers - 1);
    const auto inset = static_cast<float>(proportions.ballInset) * part * whole.radius;
    const auto shift = [&](double share) { return static_cast<float>(share) * inset; };
    ball.radius = whole.radius - inset;
    ball.centre = {whole.centre.x - shift(proportions.ballShiftLeft),
                   whole.centre.y - shift(proportions.ballShiftUp),
                   whole.centre.z + shift(proportions.ballShiftNearer)};
    ball.colour = dimmed(colour, light * (1 - proportions.ballRimShade * (1 - part) * (1 - part)));
    ball.tag.order = whole.tag.order + 0.01F * part;
    out.discs.push_back(ball);
  }
}

}  // namespace

void addDiscs(const Figure& figure, const View& view, double radius, Primitives& out) {
  const Shading shading(figure, view.shading);
  const Detail& detail = figure.detail();
  const Domain& domain = figure.domain();
  // Large balls show their own roundness, and small ones the walls that they make.
  const double roundness =
      shading.isOn()
          ? std::clamp(figure.cellShare() * proportions.ballGrowth - proportions.ballOffset, 0.0,
                       1.0)
          : 0;
  const int layers = roundness > 0 ? static_cast<int>(std::clamp(radius / figure.panePixels() *
                                                                     proportions.ballLayersInAPane,
                                                                 2.0, proportions.mostBallLayers))
                                   : 1;

  out.discs.reserve(detail.cells.size() * layers);
  for (std::size_t i = 0; i < detail.cells.size(); ++i) {
    const Cell cell = detail.cells[i];
    const Shading::Light light = shading.lightOn(cell, detail.centres[i]);
    const double brightness = light.depth * std::lerp(light.wall, 1.0, 0.5 * roundness);
    const auto add = [&](Point centre, Colour colour) {
      const Spot spot = figure.spot(centre);
      Disc disc{spot,
                static_cast<float>(radius),
                colour,
                {figure.shape().dimension > 2 ? spot.z : 0, cell}};
      if (layers > 1) return addBall(disc, brightness, layers, out);
      disc.colour = dimmed(disc.colour, brightness);
      out.discs.push_back(disc);
    };
    if (!figure.showsVertices()) add(detail.centres[i], figure.colour(cell));
    for (int corner = 0; figure.showsVertices() && corner < figure.shape().cornerCount();
         ++corner) {
      const Contact contact = contactOf(domain, cell, corner);
      const Cell other = contact.count > 0 ? contact.sides[0].cell : cell;
      if (other < cell && std::ranges::binary_search(detail.cells, other)) continue;
      add(figure.place(cell, corner), figure.scale().colour(figure.value(cell, corner)));
    }
  }
}

}  // namespace sierpinski
