#pragma once

#include <QColor>
#include <QRectF>
#include <cstdint>
#include <span>

#include "core/picture/primitives.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {

/// A graphics driver has not done what it was asked.
class DriverFailure : public Error {
 public:
  using Error::Error;
};

/// Fills primitives into pixels, the nearer over the farther.
class Canvas {
 public:
  /// A GL point vanishes once its centre leaves the viewport, so only discs up to this many
  /// rendered pixels across are points, and tiles overlap by as much.
  static constexpr int largestPoint = 8;

  Canvas() = default;
  Q_DISABLE_COPY_MOVE(Canvas)
  virtual ~Canvas() = default;

  /// Whether the processor does the work of a graphics card.
  [[nodiscard]] virtual bool isSoftware() const = 0;

  /// Takes the `primitives` to draw, which must last until they are drawn. `samples` is the number
  /// of rendered pixels across a picture's pixel. Returns their bounding box, which holds only the
  /// middle of a point.
  virtual QRectF load(const Primitives& primitives, double samples) = 0;

  /// Renders the picture's pixels of `tile`, and returns `size` RGBA pixels from the bottom row up.
  /// They last until the next call. Throws DriverFailure.
  virtual std::span<const std::uint8_t> draw(const QRectF& tile, QSize size,
                                             const QColor& background) = 0;
};

/// How any canvas draws the discs of some primitives.
struct DiscForm {
  DiscForm(const Primitives& primitives, double samples);

  bool square = false;
  /// The size of the discs as GL points, in rendered pixels. It is 0 if they are too large or too
  /// unlike to be points.
  double pointSize = 0;
};

}  // namespace sierpinski
