#pragma once

#include <QImage>
#include <QRectF>
#include <memory>
#include <vector>

#include "core/picture/drawing.hpp"

namespace sierpinski {

enum class Quality {
  Moving,  ///< As quick as can be: no antialiasing on a software renderer.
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
};

/// Where things go in a picture. Every length is a multiple of `unit`, so that a picture has the
/// same proportions at any size.
struct Layout {
  explicit Layout(const Shot& shot);

  double unit;  ///< One pixel of a picture 720 high.
  std::vector<Pane> panes;
  QRectF legend;
};

struct CornerLabel {
  int pane = 0;
  int corner = 0;
  QRectF box;
};

/// A finished picture, with the geometry that it shows.
struct Picture {
  Shot shot;
  QImage image;
  double unit = 1;
  std::vector<Drawing> drawings;  ///< One for each run.
  std::vector<CornerLabel> cornerLabels;
};

inline QRectF toQRect(const Box& box) { return {box.left, box.top, box.width, box.height}; }
inline QPointF toQPoint(Pixel pixel) { return {pixel.x, pixel.y}; }

}  // namespace sierpinski
