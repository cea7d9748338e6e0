#include "ui/render/markings_painter.hpp"

#include <algorithm>

#include "core/picture/proportions.hpp"
#include "ui/render/theme_colours.hpp"

namespace sierpinski {
namespace {

/// `grow` is the width of a rim around it.
std::array<QPointF, 7> outlineOf(const QLineF& line, double width, double grow) {
  const double size = line.length();
  const QPointF along = (line.p2() - line.p1()) / size;
  const QPointF across(-along.y(), along.x());
  const double head = std::min(proportions.arrowHead * width, proportions.longestArrowHead * size);
  const QPointF neck = line.p2() - (head + grow) * along;
  const QPointF tail = line.p1() - grow * along;
  const QPointF shaft = (width / 2 + grow) * across;
  const QPointF barb = (proportions.arrowBarb * width + 1.7 * grow) * across;
  return {tail + shaft, neck + shaft, neck + barb, line.p2() + 2 * grow * along,
          neck - barb,  neck - shaft, tail - shaft};
}

void paintArrows(QPainter& painter, const Drawing& drawing, const ThemeColours& colours,
                 double unit) {
  const Projection& projection = drawing.projection();
  const std::vector<Arrow>& arrows = drawing.markings().flow.arrows;
  painter.setPen(Qt::NoPen);
  for (auto arrow = arrows.rbegin(); arrow != arrows.rend(); ++arrow) {
    const QLineF line(toQPoint(projection.project(arrow->tail)),
                      toQPoint(projection.project(arrow->head)));
    if (line.length() < 2 * unit) continue;  // It is seen end on.
    const double width =
        std::min(length(arrow->head - arrow->tail) * projection.scale() / proportions.arrowLength,
                 proportions.widestArrow * unit);
    for (const double grow : {proportions.arrowRim * unit, 0.0}) {
      const auto outline = outlineOf(line, width, grow);
      painter.setBrush(grow > 0 ? colours.background : colours.text);
      painter.drawPolygon(outline.data(), outline.size());
    }
  }
}

/// They are light with a dark rim in both themes, as cold cells are dark in both.
void paintWalkers(QPainter& painter, const Drawing& drawing, const QColor& light, double unit) {
  const std::vector<Crowd::Trail>& walkers = drawing.markings().walkers;
  if (walkers.empty()) return;
  const Projection& projection = drawing.projection();
  const double radius = unit * walkerRadius(drawing.frame().moment().walkers->started);

  const bool smooth = painter.testRenderHint(QPainter::Antialiasing);
  QColor faint = light;
  faint.setAlpha(150);
  painter.setPen(QPen(faint, smooth ? proportions.trailWidth * radius : 0));
  std::vector<QPointF> centres;
  for (const Crowd::Trail& trail : walkers) {
    std::array<QPointF, Crowd::Trail::longest> path;
    const std::size_t length = trail.length;
    for (std::size_t i = 0; i < length; ++i)
      path[i] = toQPoint(projection.project(trail.places[i]));
    if (!projection.pane().whole.contains({path[0].x(), path[0].y()})) continue;
    if (length > 1) painter.drawPolyline(path.data(), static_cast<int>(length));
    centres.push_back(path[0]);
  }
  painter.setPen(Qt::NoPen);
  for (const double size : {proportions.walkerRim * radius, radius}) {
    const QColor ink = size > radius ? ThemeColours(Theme::Dark).background : light;
    painter.setBrush(ink);
    const double half = 0.886 * size;  // A square of the same area is far quicker.
    for (const QPointF centre : centres) {
      smooth || radius > 2.5 * unit
          ? painter.drawEllipse(centre, size, size)
          : painter.fillRect(QRectF(centre.x() - half, centre.y() - half, 2 * half, 2 * half), ink);
    }
  }
}

}  // namespace

double walkerRadius(double count) {
  return std::max(std::clamp(50 / std::sqrt(count), 1.1, 4.0),
                  std::min(24 / std::sqrt(count), 9.0));
}

QColor walkerInk(Theme theme) {
  return theme == Theme::Dark ? ThemeColours(theme).text : QColor(0x5ce69a);
}

void paintMarkings(QPainter& painter, const Picture& picture, int pane) {
  const Drawing& drawing = picture.drawings[pane];
  if (drawing.markings().flow.arrows.empty() && drawing.markings().walkers.empty()) return;
  const ThemeColours colours(picture.shot.scene->view.theme);
  painter.save();
  painter.setClipRect(toQRect(drawing.projection().pane().whole), Qt::IntersectClip);
  painter.setRenderHint(QPainter::Antialiasing, picture.shot.quality != Quality::Moving);
  paintWalkers(painter, drawing, walkerInk(picture.shot.scene->view.theme), picture.layout.unit);
  paintArrows(painter, drawing, colours, picture.layout.unit);
  painter.restore();
}

}  // namespace sierpinski
