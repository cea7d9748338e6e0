#pragma once

#include <QImage>
#include <QRectF>
#include <memory>
#include <vector>

#include "core/picture/drawing.hpp"

namespace sierpinski {

enum class Quality {
  Moving,  ///< As quick as can be: on a software renderer, not antialiased, and smaller if large.
  Still,
  Print,
};

/// All that decides how a picture looks.
struct Shot {
  std::shared_ptr<const Scene> scene;
  Frames frames;
  QSize size;
  Quality quality = Quality::Print;
  bool transparent = false;
  double textScale = 1;
  double leastUnit = 0;  ///< Keeps text legible in a small window, at the cost of proportions.
  // A contact sheet has these once for all its tiles.
  bool legend = true;
  bool caption = true;
};

/// Where things go in a picture: as leaves the shapes largest. No part depends on the time. Every
/// length is a multiple of `unit`, so that a picture has the same proportions at any size.
struct Layout {
  Layout(const Shot& shot, int paneCount);

  double unit;  ///< One pixel of a picture 720 high.
  std::vector<Pane> panes;
  QRectF body;  ///< All but the legend and the caption.
  // These are empty where there is none.
  QRectF heading;
  std::vector<QRectF> titles;  ///< Over each pane.
  QRectF footnotes;
  QRectF legend;
  QRectF caption;
  bool legendLies = false;  ///< Whether it is under the panes, and not beside them.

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
  std::vector<Drawing> drawings;  ///< One for each run, or one for their difference.
  std::vector<BoundaryLabel> boundaryLabels;
  QImage image;  ///< Left to the renderer. In motion it may be smaller than the shot.
};

/// The most primitives in an exported picture.
inline constexpr std::size_t printBudget = 1'100'000;

/// Lays out a shot and makes its drawings, which share the budget. Any painter may then draw it.
Picture compose(const Shot& shot, Budget budget);

/// Filled with the background. Throws std::bad_alloc.
QImage blankImage(QSize size, Theme theme, bool transparent);

inline QRectF toQRect(const Box& box) { return {box.left, box.top, box.width, box.height}; }
inline QPointF toQPoint(Pixel pixel) { return {pixel.x, pixel.y}; }

}  // namespace sierpinski
