#pragma once

#include "ui/export/pictures/still.hpp"
#include "ui/export/slides/slide_heading.hpp"
#include "ui/export/slides/slide_plot.hpp"

namespace sierpinski {

/// Lays one slide out and paints it, in the same way for pixels and for vector art: its words, its
/// picture, and its plot if it has one.
class SlidePainter {
 public:
  /// `size` is in pixels. It measures the plot. Throws Error or Cancelled.
  SlidePainter(std::span<const Slide> slides, std::size_t index, QSize size, const Task& task);

  /// Paints the slide at the moment of `frames`.
  void paint(QPainter& painter, const Frames& frames, Quality quality,
             const ShotPainter& paintShot);

  /// Paints the slide at rest. What played on the way is shown in small pictures, if there is room.
  void paintAtRest(QPainter& painter, const ShotPainter& paintShot, SimulationLimits limits,
                   const Task& task);

 private:
  [[nodiscard]] QSize plotSize() const;
  void paintEarlier(QPainter& painter, const Frames& frames, const QRect& box,
                    const ShotPainter& paintShot) const;

  Slide slide_;
  std::shared_ptr<const Scene> scene_;
  QSize size_;
  double scale_;  // The pixels in one unit of the slide.
  SlideHeading heading_;
  QRect picture_;  // In pixels, as is plotBox_.
  QRect plotBox_;
  std::optional<SlidePlot> plot_;
  std::stop_token stop_;
};

}  // namespace sierpinski
