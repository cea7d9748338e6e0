#pragma once

#include <QColor>

#include "ui/render/picture.hpp"

namespace sierpinski {

/// Something that is pinned to a place of the shape, with its label.
struct Pin {
  enum class Kind { Vertex, Ring, Probe, Heater, Cooler, Removed, Material };
  Kind kind = Kind::Ring;
  Address address;
  Point place;
  QString label;  ///< It may be empty.
  QColor ink;
};

/// The start's vertex, terminals, materials, heaters, cells that would not be seen, and probes;
/// unless hidden.
std::vector<Pin> pinsOf(const Picture& picture, int pane);

/// How a corner or a side is shown.
struct BoundaryLook {
  /// The conditions of two runs may differ, so their difference has names only.
  enum class Kind { Named, Held, Insulated, Robin };

  Kind kind = Kind::Named;
  QString text;
  QColor fill;  ///< The colour of the outside temperature, or else the background's.
  QColor ink;   ///< One that can be read on it.

  /// A Robin part is between the two others, and has the colour of one and the hatch of the other.
  [[nodiscard]] bool isHatched() const { return kind == Kind::Insulated || kind == Kind::Robin; }
  [[nodiscard]] bool isFilled() const { return kind == Kind::Held || kind == Kind::Robin; }
};

BoundaryLook boundaryLook(const Picture& picture, int pane, int part);

struct Tick {
  double value = 0;
  QString label;
};
/// Those of a height axis that have room.
std::vector<Tick> heightTicks(const Drawing& drawing, double unit);

}  // namespace sierpinski
