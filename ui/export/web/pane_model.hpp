#pragma once

#include <QJsonObject>

#include "ui/render/picture.hpp"

namespace sierpinski {

/// What a pane's drawing is made of at every time and from every side: a `Model` of
/// resources/web/data.js. The picture must show the opening view, and be large enough to have no
/// specks.
QJsonObject modelOf(const Picture& picture, int pane);

/// How many colours and heights a cell has: none, one, or one at each corner.
int colourSlots(const Figure& figure);
int heightSlots(const Figure& figure);

}  // namespace sierpinski
