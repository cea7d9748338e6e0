#pragma once

#include <QCoreApplication>
#include <QStringList>
#include <span>

#include "core/scene/choices.hpp"
#include "core/simulation/simulation.hpp"
#include "ui/platform/language.hpp"

namespace sierpinski {

/// The words and numbers that users read, the same in pictures, plots and controls.
class Labels {
  Q_DECLARE_TR_FUNCTIONS(Labels)

 public:
  /// A number's label, such as "0.0123" or "1.71×10⁻⁵".
  static QString number(double value, int digits = 3);
  /// A value of the frame, with `least` digits and as many more as the frame's range needs.
  static QString reading(const Frame& frame, double value, int least);
  /// Ticks of one axis, all in one notation.
  static QStringList ticks(std::span<const double> values, bool logarithmic);
  /// The end of a logarithmic axis: a power of ten as ticks() has it, or else two digits.
  static QString bound(double value);
  /// A count, with its thousands set apart.
  static QString count(std::int64_t value);
  /// A duration, rounded to the precision of an estimate.
  static QString duration(Seconds time);

  /// The symbol of what is drawn. Δu would be read as the Laplacian.
  static QString quantity(const Run& run, bool isDifference);
  static QString shape(const Shape& shape);
  /// A corner's letter, or a side's place in the opening view, such as "left".
  static QString partName(const Shape& shape, int part);
  /// A corner or a side, with its condition.
  static QString boundaryPart(const Problem& problem, int part);

  /// What a material does to its cell, such as "removed" or "conducts ×0.1".
  static QString conductivity(double value);
  template <class Value>
  static QString choice(Value value) {
    return translated(choiceOf(value).label);
  }
  template <class Value>
  static QStringList choices() {
    QStringList labels;
    for (const Choice& each : choicesOf(Value{})) labels << translated(each.label);
    return labels;
  }

  static QString terminal(Vertex terminal, const Shape& shape);
  /// The two ends of a resistance, such as "between corner A and corner B".
  static QString terminals(const Terminals& terminals, const Shape& shape);
};

}  // namespace sierpinski
