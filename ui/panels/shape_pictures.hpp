#pragma once

#include <QImage>

#include "core/scene/scene.hpp"

namespace sierpinski {

/// Square pictures of a shape by itself, `side` pixels wide and with nothing behind. Any thread may
/// make them.

/// The deepest level with at most so many cells, none of them fewer pixels wide than `smallest`.
Domain levelToShow(const Shape& shape, int side, double smallest, std::size_t mostCells);

/// A picture of the domain, coloured as if heat had come in at the origin.
QImage warmPicture(const Domain& domain, Theme theme, int side);
/// A picture of the domain, with a colour for each connected piece.
QImage piecesPicture(const Domain& domain, Theme theme, int side);

}  // namespace sierpinski
