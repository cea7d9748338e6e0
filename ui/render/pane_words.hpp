#pragma once

#include <QColor>

#include "ui/render/picture.hpp"

namespace sierpinski {

struct Line {
  QString text;
  int size = 18;  ///< In the layout's units.
  QColor ink;
  bool strong = false;
};

/// Short lines from the top down, which keep to the free corner beside the shape.
std::vector<Line> headingOf(const Picture& picture, int pane);

/// What must be known to read the pane rightly, from the bottom up.
std::vector<Line> footnotesOf(const Picture& picture, int pane);

}  // namespace sierpinski
