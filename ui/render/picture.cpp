#include "ui/render/picture.hpp"

#include <algorithm>
#include <cmath>
#include <new>

#include "ui/render/theme_colours.hpp"

namespace sierpinski {
namespace {

/// Side by side, one flow must have one length, or the worse conductor would seem to carry as much.
void shareArrowScale(Drawing& a, Drawing& b) {
  const Arrows& ofA = a.markings().flow;
  const Arrows& ofB = b.markings().flow;
  if (a.shape().name != b.shape().name || ofA.level != ofB.level || ofA.arrows.empty() ||
      ofB.arrows.empty())
    return;
  const double ratio = std::sqrt(ofA.fullFlow / ofB.fullFlow);
  ratio < 1 ? a.shrinkArrows(ratio) : b.shrinkArrows(1 / ratio);
}

}  // namespace

Spread spreadOfRuns(const Scene& scene, const Frames& frames) {
  // Beside a stable run, an unstable one has no say in the range: it would turn the other into one
  // colour. Its values get the colours of those off the range.
  Frames stable;
  for (std::size_t i = 0; i < frames.size(); ++i) {
    if (!isUnstable(scene.runs.at(i))) stable.push_back(frames[i]);
  }
  Spread spread = spreadOf(stable.empty() ? frames : stable, scene.timeline.end);
  spread.extremes = spreadOf(frames).extremes;
  return spread;
}

Picture compose(Shot shot, Budget budget) {
  if (shot.asking) std::ranges::transform(shot.frames, shot.frames.begin(), beforeMeasuring);
  // Two runs have no difference while the solver has brought them to different times.
  const auto difference = showsDifference(*shot.scene)
                              ? differenceOf(*shot.frames.front(), *shot.frames.back())
                              : nullptr;
  const Frames frames = difference ? Frames{difference} : shot.frames;
  Picture picture{shot, Layout(shot, static_cast<int>(frames.size())),
                  difference ? spreadOf(frames) : spreadOfRuns(*shot.scene, shot.frames)};
  if (shot.among && !difference) {
    picture.spread.run = shot.among->run;
    picture.spread = sharedWith(picture.spread, *shot.among);
  }
  picture.spread.isDifference = difference != nullptr;

  const ColourScale scale(shot.scene->view, picture.spread);
  budget.primitives /= frames.size();
  budget.largeArrows = shot.slide;
  for (std::size_t i = 0; i < frames.size(); ++i)
    picture.drawings.emplace_back(frames[i], shot.scene->view, scale, picture.layout.panes[i],
                                  budget);
  if (frames.size() == 2) shareArrowScale(picture.drawings[0], picture.drawings[1]);
  return picture;
}

QImage blankImage(QSize size, Theme theme, bool transparent) {
  QImage image(size, transparent ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
  if (image.isNull()) throw std::bad_alloc();
  image.fill(transparent ? QColor(0, 0, 0, 0) : ThemeColours(theme).background);
  return image;
}

}  // namespace sierpinski
