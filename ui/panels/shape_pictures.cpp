#include "ui/panels/shape_pictures.hpp"

#include <QPainter>

#include "core/domain/pieces.hpp"
#include "ui/render/vector_painter.hpp"

namespace sierpinski {
namespace {

/// `u` is from 0 to 1.
QImage pictureOf(const Domain& domain, Field u, const View& view, int side) {
  const auto frame = std::make_shared<const Frame>(Problem{domain}, Moment{},
                                                   SharedField(std::move(u)), ValueRange{{0, 1}});
  const double whole = side;
  const Pane pane{{0, 0, whole, whole}, {0.04 * whole, 0.04 * whole, 0.92 * whole, 0.92 * whole}};
  QImage image(side, side, QImage::Format_ARGB32_Premultiplied);
  image.fill(Qt::transparent);
  QPainter painter(&image);
  paintPrimitives(painter, Drawing(frame, view, ColourScale(view, spreadOf({frame})), pane,
                                   {0, 10 * domain.cells()}));
  return image;
}

}  // namespace

Domain levelToShow(const Shape& shape, int side, double smallest, std::size_t mostCells) {
  Domain domain(shape, 1);
  while (domain.level() < shape.deepestLevel && domain.cells() * shape.children() <= mostCells &&
         domain.cellSize() * shape.ratio * side > smallest)
    domain = domain.atLevel(domain.level() + 1);
  return domain;
}

QImage warmPicture(const Domain& domain, Theme theme, int side) {
  const double fading = 0.8 / lookOf(domain.shape()).girth;
  Field u(domain.cells());
  for (Cell cell = 0; cell < u.size(); ++cell)
    u[cell] = std::exp(-fading * length(domain.centre(cell)));
  return pictureOf(domain, std::move(u), {.theme = theme}, side);
}

QImage piecesPicture(const Domain& domain, Theme theme, int side) {
  Field u(domain.cells());
  double shade = 0;
  for (const CellSet& piece : connectedCells(domain)) {
    // Steps of the golden ratio keep each colour far from the last few.
    shade = std::fmod(shade + 0.618, 1);
    piece.raise(u, 0.15 + 0.85 * shade);
  }
  return pictureOf(domain, std::move(u), {.colours = ColourMap::Viridis, .theme = theme}, side);
}

}  // namespace sierpinski
