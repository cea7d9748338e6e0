#pragma once

#include <QColor>
#include <QIcon>

namespace sierpinski {

enum class Symbol {
  Play,
  Pause,
  Rewind,
  StepBack,
  StepForward,
  Left,
  Right,
  Down,
  Eye,
  EyeShut,
  Flame,
  Snowflake,
  Peak,
  Thermometer,
  Scissors,
  Heater,
  Cooler,
  Wave,
  Resistor,
  Walk,
  Flow,
  Plot,
  Pair,
  Target,
  ZoomIn,
  ZoomOut,
  Whole,
  Drawing
};

/// A symbol's icon: a line drawing, painted anew for each size, in the colours of the theme in
/// force.
QIcon symbolIcon(Symbol symbol);

/// An icon that selection does not tint, for a picture whose colours mean something.
QIcon untinted(const QPixmap& pixmap);

}  // namespace sierpinski
