#include "ui/render/picture.hpp"

#include <algorithm>
#include <cmath>
#include <new>

#include "ui/render/theme_colours.hpp"

namespace sierpinski {
namespace {

/// Beside a stable run, an unstable one has no say in the range: it would turn the other into one
/// colour. Its values get the colours of those off the range.
Spread spreadOfRuns(const Shot& shot) {
  Frames stable;
  for (std::size_t i = 0; i < shot.frames.size(); ++i) {
    if (!isUnstable(shot.scene->runs.at(i))) stable.push_back(shot.frames[i]);
  }
  Spread spread = spreadOf(stable.empty() ? shot.frames : stable, shot.scene->timeline.end);
  spread.extremes = spreadOf(shot.frames).extremes;
  return spread;
}

}  // namespace

Picture compose(const Shot& shot, Budget budget) {
  // Two runs have no difference while the solver has brought them to different times.
  const auto difference = showsDifference(*shot.scene)
                              ? differenceOf(*shot.frames.front(), *shot.frames.back())
                              : nullptr;
  const Frames frames = difference ? Frames{difference} : shot.frames;
  Picture picture{shot, Layout(shot, static_cast<int>(frames.size())),
                  difference ? spreadOf(frames) : spreadOfRuns(shot)};
  picture.spread.isDifference = difference != nullptr;

  const ColourScale scale(shot.scene->view, picture.spread);
  budget.primitives /= frames.size();
  for (std::size_t i = 0; i < frames.size(); ++i)
    picture.drawings.emplace_back(frames[i], shot.scene->view, scale, picture.layout.panes[i],
                                  budget);
  return picture;
}

QImage blankImage(QSize size, Theme theme, bool transparent) {
  QImage image(size, transparent ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
  if (image.isNull()) throw std::bad_alloc();
  image.fill(transparent ? QColor(0, 0, 0, 0) : ThemeColours(theme).background);
  return image;
}

}  // namespace sierpinski
