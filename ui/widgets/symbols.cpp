#include "ui/widgets/symbols.hpp"

#include <QPainter>
#include <QPainterPath>
#include <QPixmap>

namespace sierpinski {

QIcon symbolIcon(Symbol symbol, const QColor& ink) {
  QPainterPath path;
  path.setFillRule(Qt::WindingFill);
  const auto arrow = [&](double base, double tip) {
    path.addPolygon(QPolygonF({{base, 18}, {tip, 48}, {base, 78}, {base, 18}}));
  };
  const auto bar = [&](double left, double width) { path.addRect(left, 18, width, 60); };
  switch (symbol) {
    case Symbol::Play:
      arrow(26, 80);
      break;
    case Symbol::Pause:
      bar(24, 18);
      bar(54, 18);
      break;
    case Symbol::Rewind:
      bar(8, 12);
      arrow(54, 20);
      arrow(88, 54);
      break;
    case Symbol::StepBack:
      arrow(54, 14);
      bar(64, 12);
      break;
    case Symbol::StepForward:
      bar(20, 12);
      arrow(42, 82);
      break;
  }
  QPixmap pixmap(96, 96);
  pixmap.fill(Qt::transparent);
  QPainter painter(&pixmap);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.fillPath(path, ink);
  painter.end();
  return pixmap;
}

QIcon untinted(const QPixmap& pixmap) {
  QIcon icon(pixmap);
  icon.addPixmap(pixmap, QIcon::Selected);
  return icon;
}

}  // namespace sierpinski
