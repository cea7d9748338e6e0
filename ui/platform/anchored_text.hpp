#pragma once

#include <QPainter>

namespace sierpinski {

/// A paint device whose text the reader sets anew, perhaps in a wider font. So it has to know which
/// point of a line stays in place: the `anchor` is 0 for its left end, 0.5 for its middle and 1 for
/// its right end.
class AnchoringDevice {
 public:
  virtual ~AnchoringDevice() = default;

  /// Writes one line in the painter's font and pen. `left` is the left end of its baseline.
  virtual void writeLine(QPointF left, const QString& text, double anchor) = 0;

  /// Sets the anchor of the text that QPainter's own functions draw from now on.
  virtual void setAnchor(double anchor) = 0;
};

inline void drawAnchoredText(QPainter& painter, QPointF left, const QString& text, double anchor) {
  auto* device = dynamic_cast<AnchoringDevice*>(painter.device());
  device != nullptr ? device->writeLine(left, text, anchor) : painter.drawText(left, text);
}

}  // namespace sierpinski
