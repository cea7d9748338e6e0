#include <algorithm>
#include <cmath>

#include "ui/render/picture.hpp"

namespace sierpinski {

QMarginsF roomAround(const Shape& shape, const View& view) {
  if (!view.overlay) return {24, 24, 24, 24};
  if (hasHeights(styleFor(shape, view.style))) return {76, 30, 14, 32};
  const Look look = lookOf(shape);
  if (look.plate) return {36, 29, 36, 29};
  if (look.cubes) return {14, 8, 14, 8};
  // The interval has the gasket's room, so that side by side they are seen to be equally long.
  return {26, 33, 26, 33};
}

Layout::Layout(const Shot& shot, int paneCount) {
  const auto unitFor = [&](double width, double height) {
    return std::min(shot.size.width() / width, shot.size.height() / height);
  };
  unit = unitFor(660, paneCount == 1 ? 720 : 1100);
  if (paneCount > 1) unit = std::max(unit, unitFor(1040, 720));
  unit = std::max(shot.leastUnit, shot.textScale * unit);

  arrange(shot, paneCount, 1);
  Layout best = *this;
  for (int rows = 1; rows <= paneCount; ++rows) {
    for (const bool lies : {false, true}) {
      legendBelow = lies;
      arrange(shot, paneCount, rows);
      constexpr double worthTheChange = 1.03;
      if (shapeSize(*shot.scene) > worthTheChange * best.shapeSize(*shot.scene)) best = *this;
    }
  }
  *this = best;
}

void Layout::arrange(const Shot& shot, int paneCount, int rows) {
  const View& view = shot.scene->view;
  const auto pixels = [&](bool wanted, double units) {
    return wanted ? std::ceil(units * unit) : 0;
  };
  const auto takeTop = [](QRectF& rest, double height) {
    rest.setTop(rest.top() + height);
    return QRectF(rest.left(), rest.top() - height, rest.width(), height);
  };
  const auto takeBottom = [](QRectF& rest, double height) {
    rest.setBottom(rest.bottom() - height);
    return QRectF(rest.bottomLeft(), QSizeF(rest.width(), height));
  };

  body = QRectF({}, shot.size);
  caption = takeBottom(body, pixels(shot.caption && !view.caption.empty(), 46));
  const bool barred = view.overlay && shot.legend;
  if (legendBelow) legend = takeBottom(body, pixels(barred, 72));
  QRectF rest = body;
  heading = takeTop(rest, pixels(view.overlay, shot.slide ? 40 : 44));
  // On a slide, the notes of one run in a wide picture have a single line.
  const bool oneLine = paneCount == 1 && rest.width() > 900 * unit;
  footnotes = takeBottom(rest, pixels(view.overlay, !shot.slide ? 36 : oneLine ? 22 : 37));
  if (!legendBelow) {
    rest.setRight(rest.right() - pixels(barred, 156));
    body.setRight(rest.right());
    legend = {rest.topRight(), QSizeF(shot.size.width() - rest.right(), rest.height())};
    // The time stands over the middle of the panes, if that leaves room on both its sides.
    if (rest.width() > 800 * unit) {
      heading.setRight(rest.right());
      footnotes.setRight(rest.right());
    }
  }

  panes.clear();
  titles.clear();
  const int columns = paneCount / rows;
  const QSizeF size = QSizeF(std::floor(rest.width() / columns), std::floor(rest.height() / rows))
                          .expandedTo({1, 1});
  // Above or below another shape, a rod needs less of the height.
  const auto isRod = [&](const Run& run) {
    return run.shape().dimension == 1 && !hasHeights(view.style);
  };
  const double shift = (rows - 1) * std::floor(0.45 * size.height()) *
                       (static_cast<int>(isRod(shot.scene->runs.back())) -
                        static_cast<int>(isRod(shot.scene->runs.front())));
  for (int i = 0; i < paneCount; ++i) {
    QRectF whole(
        rest.topLeft() + i * (rows == 1 ? QPointF(size.width(), 0) : QPointF(0, size.height())),
        size);
    whole.adjust(0, i * shift, 0, (1 - i) * shift);
    const bool titled = view.overlay && (shot.scene->runs.size() > 1 || !shot.label.isEmpty());
    titles.push_back(takeTop(whole, std::min(pixels(titled, 38), whole.height() - 1)));
    QRectF fit = whole - roomAround(shot.scene->runs.at(i).shape(), view) * unit;
    // The dots of finite differences lie on the very corners, and two runs are to be of one size.
    if (shot.slide && view.style == Style::Points &&
        std::ranges::any_of(shot.scene->runs, [](const Run& run) {
          return run.problem.method == Method::FiniteDifferences;
        }))
      fit -= QMarginsF(0, 17, 0, 19) * unit;
    // Spare height goes above the title, so that it stays with its shape.
    const double spare = fit.height() - (whole.width() - 28 * unit) * 1.1;
    if (const double drop = std::floor(spare / 2); drop > 0 && !titles.back().isEmpty()) {
      titles.back().translate(0, drop);
      whole.setTop(whole.top() + drop);
      fit.adjust(0, drop, 0, -drop);
    }
    panes.push_back({{whole.left(), whole.top(), whole.width(), whole.height()},
                     {fit.left(), fit.top(), fit.width(), fit.height()}});
  }
}

double Layout::shapeSize(const Scene& scene) const {
  double least = HUGE_VAL;
  for (std::size_t i = 0; i < panes.size(); ++i) {
    const Shape& shape = scene.runs[i].shape();
    const Framing home = framingOf(shape, styleFor(shape, scene.view.style));
    least = std::min(
        least, std::max(home.width, home.height) *
                   std::min(panes[i].fit.width / home.width, panes[i].fit.height / home.height));
  }
  return least;
}

}  // namespace sierpinski
