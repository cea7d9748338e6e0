#include "ui/render/renderer.hpp"

#include <QPainter>
#include <QtMath>
#include <algorithm>

#include "sierpinski/error.hpp"
#include "ui/platform/display.hpp"
#include "ui/render/overlay.hpp"
#include "ui/render/software_canvas.hpp"
#include "ui/render/vtk_canvas.hpp"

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

/// The length of the fewest equal parts of `length` that are at most `longest`.
int equalPart(int length, int longest) {
  const int parts = (length + longest - 1) / longest;
  return (length + parts - 1) / parts;
}

/// Around `box` and any GL point in it, with sides that seldom change while the shape moves.
QRect onCoarseGrid(const QRectF& box) {
  constexpr int grid = 64;
  const auto line = [](double at) { return qFloor(at / grid) * grid; };
  const int reach = Canvas::largestPoint / 2;
  return {QPoint(line(box.left() - reach), line(box.top() - reach)),
          QPoint(line(box.right() + reach) + grid - 1, line(box.bottom() + reach) + grid - 1)};
}

}  // namespace

Renderer::Renderer() : canvas_(std::make_unique<SoftwareCanvas>()) {}

Renderer::Renderer(GlSurface& surface) {
  try {
    canvas_ = std::make_unique<VtkCanvas>(surface);
  } catch (const Error&) {
    canvas_ = std::make_unique<SoftwareCanvas>();
    // OpenGL that was switched off is not missed.
    if (!isOpenGlSwitchedOff()) {
      note_ = Message::tr(
          "There is no working OpenGL 3.2 here, so pictures are drawn in software. Everything "
          "works, "
          "though large scenes may be slower.");
    }
  }
}

Renderer::~Renderer() = default;

Renderer::Grain Renderer::grainFor(const Shot& shot) const {
  if (shot.quality != Quality::Moving)
    return {shot.quality == Quality::Print && shot.size.height() <= 2400 ? 3 : 2};
  constexpr double mostMovingPixels = 2.5e6;  // Full HD, and a little more.
  const double pixels = 1.0 * shot.size.width() * shot.size.height();
  if (canvas_->isSoftware()) return {1, qCeil(std::sqrt(pixels / mostMovingPixels))};
  return {shot.size.height() > 1200 ? 1 : 2};
}

Budget Renderer::budgetFor(const Shot& shot, Grain grain) const {
  if (shot.quality == Quality::Print) return {smallestCell, printBudget};
  const bool sparing = shot.quality == Quality::Moving && canvas_->isSoftware();
  return {smallestCell * grain.shrink, sparing ? 70'000U : 300'000U};
}

Picture Renderer::render(const Shot& shot, const std::stop_token& stop) {
  try {
    return renderOnCanvas(shot, stop);
  } catch (const DriverFailure& failure) {
    canvas_ = std::make_unique<SoftwareCanvas>();
    note_ = Message::tr("%1 Pictures are now drawn in software.").arg(failure.message());
    return renderOnCanvas(shot, stop);
  }
}

Picture Renderer::renderOnCanvas(const Shot& shot, const std::stop_token& stop) {
  const Grain grain = grainFor(shot);
  Picture picture = compose(shot, budgetFor(shot, grain));
  picture.image = blankImage((shot.size / grain.shrink).expandedTo({1, 1}), shot.scene->view.theme,
                             shot.transparent);
  const QColor background = picture.image.pixelColor(0, 0);

  for (const Drawing& drawing : picture.drawings)
    drawPane(drawing, picture.drawings.size() == 1, grain, background, picture.image, stop);

  QPainter painter(&picture.image);
  painter.scale(1.0 / grain.shrink, 1.0 / grain.shrink);
  paintOverlay(painter, picture);
  painter.end();
  return picture;
}

void Renderer::drawPane(const Drawing& drawing, bool alone, Grain grain, const QColor& background,
                        QImage& image, const std::stop_token& stop) {
  const int samples = grain.samples;
  const QTransform toShot = QTransform::fromScale(grain.shrink, grain.shrink);
  const QRectF box = canvas_->load(drawing.primitives(), 1.0 * samples / grain.shrink);
  const QRectF whole = toQRect(drawing.projection().pane().whole);
  QRect pane = toShot.inverted().mapRect(whole).toRect() & image.rect();
  // Empty parts are skipped. A canvas that changes its size is slow, so two panes keep theirs.
  if (alone)
    pane &= onCoarseGrid(toShot.inverted().mapRect(box & whole.adjusted(-64, -64, 64, 64)));
  if (pane.isEmpty()) return;
  const int overlap = Canvas::largestPoint;
  const int longest = largestTile / samples - 2 * overlap;
  const QSize step(equalPart(pane.width(), longest), equalPart(pane.height(), longest));
  for (int top = pane.top(); top <= pane.bottom(); top += step.height()) {
    for (int left = pane.left(); left <= pane.right(); left += step.width()) {
      if (stop.stop_requested()) throw Cancelled();
      const QRect part({left, top}, step);
      const QRect tile = part.adjusted(-overlap, -overlap, overlap, overlap);

      const auto resolver = std::array{resolve<1>, resolve<2>, resolve<3>}.at(samples - 1);
      resolver(canvas_->draw(toShot.mapRect(QRectF(tile)), tile.size() * samples, background), tile,
               part & pane, image);
    }
  }
}

}  // namespace sierpinski
