#pragma once

#include <QColor>

#include "ui/render/picture.hpp"

namespace sierpinski {

/// Something that is pinned to a place of the shape, with its label.
struct Pin {
  enum class Kind { Vertex, Ring, Probe, Heater, Cooler };
  Kind kind = Kind::Ring;
  Address address;
  Point place;
  QString label;  ///< It may be empty.
  QColor ink;
};

/// The start's vertex, terminals, heaters, cells that would not be seen, and probes; unless cut
/// away.
std::vector<Pin> pinsOf(const Picture& picture, int pane);

/// How a corner or a side is shown.
struct BoundaryLook {
  /// The conditions of two runs may differ, so their difference has names only.
  enum class Kind { Named, Held, Insulated };

  Kind kind = Kind::Named;
  QString text;
  QColor fill;  ///< The colour of a held temperature, or else the background's.
  QColor ink;   ///< One that can be read on it.
};

BoundaryLook boundaryLook(const Picture& picture, int pane, int part);

struct Tick {
  double value = 0;
  QString label;
};
/// Those of a height axis that have room.
std::vector<Tick> heightTicks(const Drawing& drawing, double unit);

}  // namespace sierpinski
