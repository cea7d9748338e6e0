#pragma once

#include <QSize>
#include <span>

#include "core/export/slides.hpp"

class QPainter;

namespace sierpinski {

/// The words at the top of a lesson's slides: its title, its equation, the stage's number, and the
/// question or the sentence. Lengths are in units of which a slide has 1024 by 768 at least.
class SlideHeading {
 public:
  /// It is as high as the longest words of `slides` need, so that the pictures all have one place.
  SlideHeading(std::span<const Slide> slides, int width);

  [[nodiscard]] int height() const;
  void paint(QPainter& painter, const Slide& slide) const;

 private:
  /// The height that a text needs in type of that size.
  [[nodiscard]] int heightOf(const QString& text, int type) const;

  int width_;
  int sentenceHeight_;
};

}  // namespace sierpinski
