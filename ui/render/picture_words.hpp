#pragma once

#include <QColor>

#include "ui/render/picture.hpp"

namespace sierpinski {

struct Line {
  QString text;
  int size = 18;  ///< The size of the type, in the layout's units.
  QColor ink;
  bool strong = false;

  bool operator==(const Line&) const = default;
};

/// The words above the panes, which say once what the runs share.
struct Heading {
  Line moment;                ///< The time, or the resistance.
  std::vector<Line> subject;  ///< Up to two lines to the left of the moment.
  std::vector<Line> steps;    ///< Up to two lines to the right of the moment.
  std::vector<Line> titles;   ///< One title for each pane, if there are two runs.
};

Heading headingOf(const Picture& picture);

/// What must be known to read the picture rightly.
std::vector<Line> footnotesOf(const Picture& picture);

}  // namespace sierpinski
