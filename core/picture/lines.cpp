#include <algorithm>

#include "core/picture/proportions.hpp"
#include "core/picture/styles.hpp"

namespace sierpinski {
namespace {

/// `shift` is in pixels towards the viewer.
void addLine(const Figure& figure, Point from, Point to, double shift, double width, Colour colour,
             Primitives& out) {
  const Point offset = shift / figure.projection().scale() * figure.projection().towardViewer();
  const Spot a = figure.spot(from + offset);
  const Spot b = figure.spot(to + offset);
  auto order = static_cast<float>(std::copysign(1e30, shift));  // Over or under all of a surface.
  if (figure.shape().dimension > 2) order = shift > 0 ? std::max(a.z, b.z) : std::min(a.z, b.z);
  if (figure.style() == Style::Columns && shift > 0)
    order = static_cast<float>(shift) +
            std::max(figure.spot({from.x, from.y, 0}).z, figure.spot({to.x, to.y, 0}).z);
  out.addSegment(a, b, width, colour, {order});
}

}  // namespace

void addStrokes(const Figure& figure, const Strokes& strokes, Primitives& out) {
  const auto placeOf = [&](Strokes::End end) {
    return end.corner ? figure.place(end.cell, *end.corner) : figure.place(end.cell);
  };
  for (const auto& [from, to] : strokes.lines)
    addLine(figure, placeOf(from), placeOf(to), strokes.shift, strokes.width, strokes.colour, out);
}

Strokes edgesOf(const Figure& figure, const View& view, double shift) {
  const Colour colour = rgb(view.theme == Theme::Dark ? 0xdde3ec : 0x2c333e);
  const double width = std::max(std::min(figure.panePixels() / 240, figure.cellPixels() / 12), 0.6);
  Strokes edges{{}, colour, width, shift};
  const Domain& domain = figure.domain();
  const std::vector<Cell>& cells = figure.detail().cells;
  for (const Cell cell : cells) {
    if (figure.showsVertices()) {
      for (const auto& [from, to] : figure.shape().edges)
        edges.lines.push_back({{{cell, from}, {cell, to}}});
      continue;
    }
    for (int leg = 0; leg < figure.shape().legCount(); ++leg) {
      for (const Contact::Side& other : contactOf(domain, cell, leg)) {
        if (figure.isCutAway({domain.level(), other.cell})) continue;
        if (other.cell > cell || !std::ranges::binary_search(cells, other.cell))
          edges.lines.push_back({{{cell, {}}, {other.cell, {}}}});
      }
    }
  }
  return edges;
}

Strokes outlineOf(const Figure& figure, const View& view) {
  // Around small cells the lines would be all that is seen, so they go round those of a coarser
  // level.
  constexpr double finest = 1.0 / 60;
  const Domain& drawn = figure.domain();
  const Detail coarse = chooseDetail(drawn, figure.projection(),
                                     {finest * figure.panePixels(), 5'000}, figure.cuts());
  const double behind = -figure.projection().scale() * drawn.atLevel(coarse.level).cellSize() / 2;
  const bool bar = figure.shape().dimension == 1;
  if (bar && figure.style() == Style::Columns) return {};
  // A line ends at a corner of a drawn cell, and a coarser cell may have none in its own corners.
  if (!figure.shape().fillsItsCorners && coarse.level < drawn.level()) return {};
  const double around =
      !bar ? 0
           : figure.panePixels() / (figure.style() == Style::Graph ? proportions.graphRods : 16);
  Strokes outline{{},
                  outlineColour(view.theme),
                  around + figure.panePixels() / 480 * (bar ? 2 : 1),
                  behind - around};
  for (const Cell cell : coarse.cells) {
    const auto endAt = [&](int corner) {
      return Strokes::End{cellAt(drawn, {coarse.level, cell}) +
                              cornerCell(drawn.atLevel(drawn.level() - coarse.level), corner),
                          corner};
    };
    for (const auto& [from, to] : figure.shape().edges)
      outline.lines.push_back({endAt(from), endAt(to)});
  }
  return outline;
}

void addOutline(const Figure& figure, const View& view, Primitives& out) {
  const Colour colour = outlineColour(view.theme);
  const double width = figure.panePixels() / 480;
  if (!out.discs.empty() && out.discs.front().radius > 2 * width && out.facets.empty() &&
      !out.squareDiscs) {
    const float largest = out.discs.front().radius;
    for (Disc disc : std::vector(out.discs)) {
      if (disc.radius < largest) continue;
      const auto rim = static_cast<float>(0.6 * width);
      disc.centre.z -= rim;
      out.discs.push_back({disc.centre, largest + rim, colour, {disc.tag.order - rim}});
    }
    return;
  }

  addStrokes(figure, outlineOf(figure, view), out);
}

}  // namespace sierpinski
