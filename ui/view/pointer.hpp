#pragma once

#include <QStringList>
#include <optional>

#include "ui/render/picture.hpp"
#include "ui/view/tool_rows.hpp"

class QPainter;

namespace sierpinski {

/// The first of the two clicks that measure a resistance.
struct FirstTerminal {
  int pane = 0;
  std::shared_ptr<const Shape> shape;
  Vertex vertex;
};

/// Whether a first terminal has been chosen in `pane`, on the shape that is drawn there now.
bool awaitsSecond(const Picture& picture, const std::optional<FirstTerminal>& first, int pane);

/// The mouse or the keyboard's cursor over a picture. Lengths are in the picture's pixels.
struct Pointer {
  Pixel at;
  Tool tool = Tool::Look;
  double brushRadius = 0;
  int level = 1;  ///< The level of the cell that a click hides, picks or gives a material.
  std::optional<FirstTerminal> first;
  double conductivity = 0;  ///< The conductivity that Tool::Material gives a cell.
};

/// What a pointer is on, or with a tool nearest to: one of a run's corners or sides, or else one of
/// its drawn cells, or for some tools the larger cell that holds it. For Tool::Resistance it is a
/// terminal.
struct Target {
  int pane = 0;
  std::optional<int> part;
  Vertex vertex;
  /// Whether the target is the cell, of any level, of an existing probe, heater or material that
  /// the tool acts on.
  bool pinned = false;
};

/// The target of the pointer in the picture, if it has one. A stroke that `goesOn` takes only the
/// cells that its brush touches.
std::optional<Target> targetOf(const Picture& picture, const Pointer& pointer, bool goesOn = false);

/// The lines that tell of a target: its address and its temperature.
QStringList describeTarget(const Picture& picture, const Target& target, const Pointer& pointer);

/// Marks the target and its neighbours, and writes what it is.
void paintPointer(QPainter& painter, const Picture& picture, const Pointer& pointer);

}  // namespace sierpinski
