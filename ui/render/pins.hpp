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
  QString label;  ///< The pin's text, which may be empty.
  QColor ink;
};

/// A pane's pins, except those that are hidden: the start's vertex, terminals, materials, heaters,
/// cells that would not be seen, and probes.
std::vector<Pin> pinsOf(const Picture& picture, int pane);

/// How a corner or a side is shown.
struct BoundaryLook {
  /// The boundary condition that is shown. Two runs' conditions may differ, so the parts of their
  /// difference are only Named.
  enum class Kind { Named, Held, Insulated, Robin };

  Kind kind = Kind::Named;
  QString text;
  QColor fill;  ///< The colour of the outside temperature, or else the background's.
  QColor ink;   ///< A colour of text that can be read on `fill`.

  /// Whether the part is hatched. A Robin part has both the hatch of an insulated part and the
  /// colour of a held one.
  [[nodiscard]] bool isHatched() const { return kind == Kind::Insulated || kind == Kind::Robin; }
  [[nodiscard]] bool isFilled() const { return kind == Kind::Held || kind == Kind::Robin; }
};

BoundaryLook boundaryLook(const Picture& picture, int pane, int part);

struct Tick {
  double value = 0;
  QString label;
};
/// The ticks of a drawing's height axis that have room for their labels.
std::vector<Tick> heightTicks(const Drawing& drawing, double unit);

}  // namespace sierpinski
