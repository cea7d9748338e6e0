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

/// Whether there is one in that pane, on the shape that is drawn there.
bool awaitsSecond(const Picture& picture, const std::optional<FirstTerminal>& first, int pane);

/// The mouse or the keyboard's cursor over a picture. Lengths are in the picture's pixels.
struct Pointer {
  Pixel at;
  Tool tool = Tool::Look;
  double brushRadius = 0;
  int level = 1;  ///< Of the cell that is hidden, picked or given a material.
  std::optional<FirstTerminal> first;
  double conductivity = 0;  ///< That material's.
};

/// What a pointer is on, or with a tool nearest to: one of a run's corners or sides, or else one of
/// its drawn cells, or for some tools the larger cell that holds it. For Tool::Resistance it is a
/// terminal.
struct Target {
  int pane = 0;
  std::optional<int> part;
  Vertex vertex;
  /// Then it is the cell, of any level, of a probe, a heater or a material that the tool acts on.
  bool pinned = false;
};

/// A stroke that `goesOn` takes only the cells that its brush touches.
std::optional<Target> targetOf(const Picture& picture, const Pointer& pointer, bool goesOn = false);

/// The lines that tell of a target: its address and its temperature.
QStringList describeTarget(const Picture& picture, const Target& target, const Pointer& pointer);

/// Marks the target and its neighbours, and writes what it is.
void paintPointer(QPainter& painter, const Picture& picture, const Pointer& pointer);

}  // namespace sierpinski
