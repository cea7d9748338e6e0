#pragma once

#include <QFont>
#include <QRectF>
#include <QString>
#include <vector>

class QPainter;

namespace sierpinski {

/// A typeset equation. Positions are from the left end of its baseline, with y downwards.
struct SetEquation {
  struct Letters {
    QString text;
    QFont font;
    QPointF at;
  };

  std::vector<Letters> letters;
  std::vector<QRectF> rules;  ///< The bars of fractions.
  double width = 0;
  double ascent = 0;
  double descent = 0;
  /// The equation for screen readers: its symbols in a row, with words for their places.
  QString spoken;
};

/// Typesets the subset of TeX that docs/teaching.md lists, in type `size` pixels high. Whatever it
/// does not know is shown as it was typed, so no text is an error.
/// No exponent or index is smaller than `smallest`.
SetEquation typesetEquation(const QString& source, double size, double smallest = 0);

/// Paints an equation in the painter's pen, from the origin.
void paintEquation(QPainter& painter, const SetEquation& equation);

}  // namespace sierpinski
