#include "ui/render/renderer.hpp"

#include <algorithm>
#include <new>

#include <vtkRenderer.h>

#include "sierpinski/error.hpp"
#include "ui/render/canvas.hpp"
#include "ui/render/inks.hpp"
#include "ui/render/overlay.hpp"
#include "ui/render/stage.hpp"

namespace sierpinski {
namespace {

constexpr int largestTile = 4096;  // In rendered pixels. Every OpenGL 3.2 driver in use has this.

/// Averages each square of `samples` × `samples` rendered pixels into a pixel of `part`. The
/// background of a transparent picture is rendered as zeros, so the mean is premultiplied.
template <int samples>
void resolve(std::span<const std::uint8_t> rendered, const QRect& tile, const QRect& part,
             QImage& image) {
  const std::size_t stride = std::size_t{4} * samples * tile.width();
  const int width = part.width();
  for (int y = part.top(); y <= part.bottom(); ++y) {
    const std::uint8_t* source = rendered.data() + stride * samples * (tile.bottom() - y) +
                                 std::size_t{4} * samples * (part.left() - tile.left());
    QRgb* target = reinterpret_cast<QRgb*>(image.scanLine(y)) + part.left();
    for (int x = 0; x < width; ++x) {
      const auto channel = [&](std::size_t index) {
        int sum = samples * samples / 2;
        for (int row = 0; row < samples; ++row) {
          for (int column = 0; column < samples; ++column) {
            sum += source[row * stride + std::size_t{4} * (x * samples + column) + index];
          }
        }
        return sum / (samples * samples);
      };
      target[x] = qRgba(channel(0), channel(1), channel(2), channel(3));
    }
  }
}

/// Beside a stable run, an unstable one is left out: it would turn the other into one colour.
Frames framesForRange(const Shot& shot) {
  Frames stable;
  for (std::size_t i = 0; i < shot.frames.size(); ++i) {
    if (!isUnstable(shot.scene->runs.at(i))) stable.push_back(shot.frames[i]);
  }
  return stable.empty() ? shot.frames : stable;
}

/// The length of the fewest equal parts of `length` that are at most `longest`.
int equalPart(int length, int longest) {
  const int parts = (length + longest - 1) / longest;
  return (length + parts - 1) / parts;
}

}  // namespace

Renderer::Renderer(GlSurface& surface)
    : canvas_(std::make_unique<Canvas>(surface)),
      stage_(std::make_unique<Stage>(canvas_->renderer())) {}

Renderer::~Renderer() = default;

int Renderer::samplesFor(const Shot& shot) const {
  if (shot.quality == Quality::Moving)
    return canvas_->isSoftware() || shot.size.height() > 1200 ? 1 : 2;
  return shot.quality == Quality::Print && shot.size.height() <= 2400 ? 3 : 2;
}

Budget Renderer::budgetFor(const Shot& shot) const {
  constexpr double smallestCell = 1.2;
  if (shot.quality == Quality::Print) return {smallestCell, 1'100'000};
  const bool sparing = shot.quality == Quality::Moving && canvas_->isSoftware();
  return {smallestCell, (sparing ? 70'000U : 300'000U) / shot.frames.size()};
}

Picture Renderer::render(const Shot& shot, const std::stop_token& stop) {
  const View& view = shot.scene->view;
  const Layout layout(shot);
  const QColor background = shot.transparent ? QColor(0, 0, 0, 0) : Inks(view.theme).background;
  Picture picture{shot,
                  QImage(shot.size, shot.transparent ? QImage::Format_ARGB32_Premultiplied
                                                     : QImage::Format_RGB32),
                  layout.unit};
  if (picture.image.isNull()) throw std::bad_alloc();
  picture.image.fill(background);
  canvas_->renderer().SetBackground(background.redF(), background.greenF(), background.blueF());
  canvas_->renderer().SetBackgroundAlpha(background.alphaF());

  const ColourScale scale(view, framesForRange(shot));
  const int samples = samplesFor(shot);
  for (std::size_t i = 0; i < shot.frames.size(); ++i) {
    const Drawing& drawing = picture.drawings.emplace_back(shot.frames[i], view, scale,
                                                           layout.panes[i], budgetFor(shot));
    stage_->build(drawing, view.theme, layout.unit, samples);
    drawPane(drawing, samples, picture.image, stop);
  }
  if (view.overlay) paintOverlay(picture, layout);
  return picture;
}

void Renderer::drawPane(const Drawing& drawing, int samples, QImage& image,
                        const std::stop_token& stop) {
  const QRect pane = toQRect(drawing.projection().pane().whole).toRect() & image.rect();
  if (pane.isEmpty()) return;
  const int overlap = Stage::largestPoint;
  const int longest = largestTile / samples - 2 * overlap;
  const QSize step(equalPart(pane.width(), longest), equalPart(pane.height(), longest));
  for (int top = pane.top(); top <= pane.bottom(); top += step.height()) {
    for (int left = pane.left(); left <= pane.right(); left += step.width()) {
      if (stop.stop_requested()) throw Cancelled();
      const QRect part({left, top}, step);
      const QRect tile = part.adjusted(-overlap, -overlap, overlap, overlap);
      stage_->aim(drawing, tile);
      const auto resolver = std::array{resolve<1>, resolve<2>, resolve<3>}.at(samples - 1);
      resolver(canvas_->draw(tile.size() * samples), tile, part & pane, image);
    }
  }
}

}  // namespace sierpinski
