#pragma once

#include <QImage>
#include <QRectF>
#include <memory>
#include <vector>

#include "core/picture/drawing.hpp"

namespace sierpinski {

enum class Quality {
  /// The quickest quality. On a software renderer it has no antialiasing, and a large picture is
  /// drawn smaller.
  Moving,
  Still,
  Print,
};

/// The size of the smallest text on a slide of 1024 by 768 pixels, which the back row can still
/// read.
inline constexpr int smallestOnASlide = 16;

/// How many times as large as one of 1024 by 768 pixels a slide is.
inline double slideScale(QSize size) {
  return std::min(size.width() / 1024.0, size.height() / 768.0);
}

/// All that decides how a picture looks.
struct Shot {
  std::shared_ptr<const Scene> scene;
  Frames frames;
  QSize size;
  Quality quality = Quality::Print;
  bool transparent = false;
  double textScale = 1;
  /// The least Layout::unit. It keeps text legible in a small window, at the cost of proportions.
  double leastUnit = 0;
  // A contact sheet has one legend and one caption for all its tiles, which turn theirs off.
  bool legend = true;
  bool caption = true;
  /// For one value of a sweep: what it is, as in "r = 50", and the spread of all the values.
  QString label{};
  std::optional<Spread> among{};
  /// Whether the picture is read from afar. No text is then smaller than smallestOnASlide units,
  /// and what has no room at that size is left out.
  bool slide = false;
  /// Whether a stage waits with its question. The picture then shows the set-up, and no finding.
  bool asking = false;
};

/// Where things go in a picture, arranged to leave the shapes largest. No part depends on the time.
/// Every length is a multiple of `unit`, so that a picture has the same proportions at any size.
struct Layout {
  Layout(const Shot& shot, int paneCount);

  /// The layout's unit in pixels: the picture's height over 720, unless the picture is narrow or
  /// its text is scaled.
  double unit;
  std::vector<Pane> panes;
  QRectF body;  ///< The area without the legend and the caption.
  // Each of the following boxes is empty if the picture has no such part.
  QRectF heading;
  std::vector<QRectF> titles;  ///< The box of the title over each pane.
  QRectF footnotes;
  QRectF legend;
  QRectF caption;
  bool legendBelow = false;  ///< Whether the legend is under the panes, and not beside them.

 private:
  void arrange(const Shot& shot, int paneCount, int rows);
  /// The length in pixels of the smaller shape's longer side.
  [[nodiscard]] double shapeSize(const Scene& scene) const;
};

/// What the boundary, the height axis and their labels need around a shape, in the layout's units.
QMarginsF roomAround(const Shape& shape, const View& view);

struct BoundaryLabel {
  int pane = 0;
  int part = 0;
  QRectF box;
};

/// What a shot shows, in pixels of the shot's size.
struct Picture {
  Shot shot;
  Layout layout;
  Spread spread;
  std::vector<Drawing> drawings;  ///< One drawing for each run, or one for their difference.
  std::vector<BoundaryLabel> boundaryLabels;
  /// The pixels, which the renderer fills in. In motion the image may be smaller than the shot.
  QImage image;
};

/// The most primitives in an exported picture.
inline constexpr std::size_t printBudget = 1'100'000;

/// What the colour bar has to show of these frames of the scene's runs.
Spread spreadOfRuns(const Scene& scene, const Frames& frames);

/// Lays out a shot and makes its drawings, which share the budget. Any painter may then draw it.
Picture compose(Shot shot, Budget budget);

/// An image that is filled with the background. Throws std::bad_alloc.
QImage blankImage(QSize size, Theme theme, bool transparent);

inline QRectF toQRect(const Box& box) { return {box.left, box.top, box.width, box.height}; }
inline QPointF toQPoint(Pixel pixel) { return {pixel.x, pixel.y}; }

}  // namespace sierpinski
