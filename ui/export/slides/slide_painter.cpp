#include "ui/export/slides/slide_painter.hpp"

#include <QPainter>
#include <QScopeGuard>

#include "core/export/frame_source.hpp"
#include "core/plot/measure_plot.hpp"
#include "ui/render/labels.hpp"
#include "ui/render/lettering.hpp"

namespace sierpinski {
namespace {

/// Calls `paint` with the painter's origin at `corner` and its lengths magnified.
void paintAt(QPainter& painter, QPoint corner, double scale, const std::function<void()>& paint) {
  painter.save();
  const auto restore = qScopeGuard([&] { painter.restore(); });
  painter.translate(corner);
  painter.scale(scale, scale);
  paint();
}

}  // namespace

SlidePainter::SlidePainter(std::span<const Slide> slides, std::size_t index, QSize size,
                           const Task& task)
    : slide_(slides[index]),
      scene_(std::make_shared<const Scene>(slide_.scene)),
      size_(size),
      scale_(slideScale(size)),
      heading_(slides, qRound(size.width() / scale_)),
      picture_(QRect({}, size).adjusted(0, qRound(heading_.height() * scale_), 0, 0)),
      stop_(task.stop) {
  if (scene_->view.plot == Plot::None) return;
  // A question keeps the room of its plot, so that the picture stays where it is for the answer.
  const int edge = qRound(8 * scale_);
  plotBox_ = picture_.adjusted(qRound(0.6 * size.width()), edge, -edge, -edge);
  picture_.setRight(plotBox_.left() - 1);
  if (slide_.asking) return;
  if (auto data = measurePlotBeside(*scene_, task))
    plot_.emplace(*scene_, std::move(*data), plotSize(), stop_);
}

QSize SlidePainter::plotSize() const { return (plotBox_.size() / scale_).expandedTo({1, 1}); }

void SlidePainter::paint(QPainter& painter, const Frames& frames, Quality quality,
                         const ShotPainter& paintShot) {
  painter.setRenderHint(QPainter::Antialiasing);
  // To the very edge of a page that was rounded up.
  painter.fillRect(QRect({}, size_ + QSize(2, 2)), ThemeColours(scene_->view.theme).background);
  paintAt(painter, {}, scale_, [&] { heading_.paint(painter, slide_); });
  paintAt(painter, picture_.topLeft(), 1, [&] {
    paintShot(painter, {.scene = scene_,
                        .frames = frames,
                        .size = picture_.size(),
                        .quality = quality,
                        .leastUnit = scale_,
                        .slide = true,
                        .asking = slide_.asking});
  });
  if (scene_->view.plot == Plot::Profile && !slide_.asking)
    plot_.emplace(*scene_, Charts::profile(*scene_, frames), plotSize(), stop_);
  if (plot_)
    paintAt(painter, plotBox_.topLeft(), scale_,
            [&] { plot_->paint(painter, frames.front()->moment().time); });
}

void SlidePainter::paintAtRest(QPainter& painter, const ShotPainter& paintShot,
                               SimulationLimits limits, const Task& task) {
  std::vector<double> times{slide_.moment()};
  QRect column;
  // The small pictures have no colour bar, so they need that of the large one.
  if (slide_.plays() && scene_->runs.size() == 1 && plotBox_.isNull() &&
      hasSteadyRange(scene_->view, false) && size_.width() > 1.5 * size_.height()) {
    const std::vector<double> played = frameTimes(*scene_, {.frames = 5});
    times = {played[0], played[1], played.back()};
    column = picture_.adjusted(qRound(16 * scale_), 0, -qRound(0.76 * size_.width()),
                               -qRound(16 * scale_));
    picture_.setLeft(column.right() + 1);
  }
  std::vector<Frames> all;
  forEachFrame(
      *scene_, times, task, [&](std::size_t, const Frames& frames) { all.push_back(frames); },
      limits);
  paint(painter, all.back(), Quality::Print, paintShot);
  column.setHeight(column.height() / 2);
  for (std::size_t i = 0; i + 1 < all.size(); ++i)
    paintEarlier(painter, all[i], column.translated(0, static_cast<int>(i) * column.height()),
                 paintShot);
}

void SlidePainter::paintEarlier(QPainter& painter, const Frames& frames, const QRect& box,
                                const ShotPainter& paintShot) const {
  Scene bare = *scene_;
  bare.view.overlay = false;
  bare.view.caption.clear();
  const int line = qRound(34 * scale_);
  const Shot shot{.scene = std::make_shared<const Scene>(std::move(bare)),
                  .frames = frames,
                  .size = (box.size() - QSize(0, line)).expandedTo({1, 1}),
                  .slide = true};
  paintAt(painter, box.topLeft() + QPoint(0, line), 1, [&] { paintShot(painter, shot); });
  Lettering pen(painter, shot, scale_, QRectF(box.topLeft(), QSizeF(box.width(), line)),
                Lettering::Plates::No);
  pen.write("t = " + Labels::number(frames.front()->moment().time),
            pictureFont(20, QFont::DemiBold), pen.colours().text,
            {pen.area().center().x(), pen.area().bottom()}, {0.5, 1});
}

}  // namespace sierpinski
