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

/// A square or a cube leaves no corner free, so it goes beside the heading or under it, wherever it
/// is larger.
QMarginsF clearOfHeading(QMarginsF room, QSizeF pane, const Shape& shape, Style style) {
  const bool square = shape.dimension == 2 && !hasHeights(style);
  const QSizeF heading = square ? QSizeF(250, 222) : QSizeF(190, 170);
  QMarginsF beside = room;
  beside.setLeft(heading.width());
  beside.setTop(52);
  QMarginsF under = room;
  under.setTop(heading.height());
  const auto sideWithin = [&](QMarginsF margins) {
    const QSizeF rest = pane.shrunkBy(margins);
    return std::min(rest.width(), rest.height());
  };
  QMarginsF best = sideWithin(beside) >= sideWithin(under) ? beside : under;
  // In the middle of the pane, if there is room for that.
  best.setRight(std::clamp(pane.width() - best.left() - 1.2 * sideWithin(best), best.right(),
                           std::max(best.left(), best.right())));
  return best;
}

}  // namespace

Layout::Layout(const Shot& shot, int paneCount) {
  const View& view = shot.scene->view;
  const double width = shot.size.width();
  // Two runs stand side by side, or in a tall picture one above the other.
  const int rows = shot.size.height() > 0.85 * width ? paneCount : 1;
  const int columns = paneCount / rows;
  const double widthInUnits = (columns == 1 ? 880 : 1200) - (shot.legend ? 0 : 146);
  unit = std::max(shot.leastUnit,
                  shot.textScale * std::min(shot.size.height() / (rows == 1 ? 720.0 : 1100.0),
                                            width / widthInUnits));

  const double captionHeight = shot.caption && !view.caption.empty() ? std::ceil(46 * unit) : 0;
  const double height = shot.size.height() - captionHeight;
  const double legendWidth = view.overlay && shot.legend ? 156 * unit : 0;
  const double paneWidth = std::max(1.0, std::floor((width - legendWidth) / columns));
  const double paneHeight = std::max(1.0, std::floor(height / rows));
  legend = {width - legendWidth, 0, legendWidth, height};
  caption = {0, height, width, captionHeight};

  for (int i = 0; i < paneCount; ++i) {
    const Box whole{rows == 1 ? i * paneWidth : 0, rows == 1 ? 0 : i * paneHeight, paneWidth,
                    paneHeight};
    QMarginsF room(24, 24, 24, 24);
    if (view.overlay) {
      room = {rows > 1 ? 130.0 : 40, columns > 1 ? 150.0 : 52, 40,
              74};  // A low pane has no free corner.
      const Shape& shape = shot.scene->runs.at(i).shape();
      if (hasHeights(styleFor(shape, view.style))) {
        room.setLeft(std::max(room.left(), 104.0));  // For the height axis, under the heading.
        if (shape.dimension == 1) room.setTop(rows > 1 ? 150 : 200);
      }
      if (shape.cornerCount() > shape.dimension + 1)
        room = clearOfHeading(room, toQRect(whole).size() / unit, shape, view.style);
    }
    const QRectF fit = toQRect(whole) - room * unit;
    panes.push_back({whole, {fit.left(), fit.top(), fit.width(), fit.height()}});
  }
}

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
