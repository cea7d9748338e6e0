#include "ui/view/fractal_view.hpp"

#include <QPainter>

#include "ui/render/theme_colours.hpp"
#include "ui/widgets/controls.hpp"

namespace sierpinski {

FractalView::FractalView(Document& document, Player& player)
    : document_(document), player_(player) {
  setDescription(*this, "view", tr("Picture of the heat"), {});
  setAccessibleDescription(tr("Arrow keys turn the view, or move the tool; + and - zoom."));
  setAttribute(Qt::WA_OpaquePaintEvent);
  setFocusPolicy(Qt::StrongFocus);
  setMouseTracking(true);
  setMinimumSize(240, 160);

  rest_.setSingleShot(true);
  rest_.setInterval(150);
  connect(&rest_, &QTimer::timeout, this, [this] {
    if (player_.isPlaying() || !player_.isSettled()) {
      rest_.start();
    } else if (!rendering_) {
      startRendering(Quality::Still);
    }
  });
  connect(&player, &Player::framesChanged, this, &FractalView::request);
  connect(&player, &Player::askingChanged, this, &FractalView::request);
  connect(&player, &Player::framesOutdated, this, &FractalView::abandon);
  connect(renderer_.worker(), &Worker::failed, this, [this](const QString& reason) {
    abandon();
    emit failed(reason);
  });
}

bool FractalView::isCurrent() const {
  return picture_ && drawn_ == player_.frames() && picture_->shot.asking == player_.isAsking() &&
         picture_->shot.scene == document_.shared() && picture_->shot.size == pixelSize() &&
         picture_->shot.slide == slide_.has_value();
}

void FractalView::setSlide(std::optional<double> scale) {
  if (std::exchange(slide_, scale) == scale) return;
  setPointer(std::nullopt);
  unsetCursor();
  request();
}

void FractalView::setPointer(std::optional<Pointer> pointer) {
  pointer_ = std::move(pointer);
  update();
}

void FractalView::request() {
  if (rendering_ == Quality::Moving) {
    requested_ = true;
    player_.hold(true);
  } else {
    startRendering(Quality::Moving);
  }
}

void FractalView::startRendering(Quality quality) {
  rest_.stop();
  requested_ = false;
  player_.hold(false);
  if (player_.frames().empty() || !isVisible()) return;
  rendering_ = quality;
  const Shot shot{.scene = player_.scene(),
                  .frames = player_.frames(),
                  .size = pixelSize(),
                  .quality = quality,
                  .leastUnit = std::max(0.62, slide_.value_or(0)) * devicePixelRatioF(),
                  .slide = slide_.has_value(),
                  .asking = player_.isAsking()};
  const auto job = [this, shot](Renderer& renderer, const auto& stop, const auto& deliver) {
    deliver([this, picture = std::make_shared<const Picture>(renderer.render(shot, stop)),
             note = renderer.note(), frames = shot.frames] {
      drawn_ = frames;
      present(picture);
      if (note) emit noted(*note);
    });
  };
  picture_ ? renderer_.submit(job) : renderer_.submitWithoutDriver(job);
}

void FractalView::present(std::shared_ptr<const Picture> picture) {
  // The second picture loads the driver, which holds this thread up.
  if (std::exchange(picture_, std::move(picture)) == nullptr) repaint();
  rendering_.reset();
  if (requested_) {
    startRendering(Quality::Moving);
  } else if (picture_->shot.quality == Quality::Moving) {
    rest_.start();
  }
  update();
  emit pictureChanged();
}

void FractalView::abandon() {
  renderer_.cancel();
  rendering_.reset();
  requested_ = false;
  rest_.stop();
  player_.hold(false);
}

void FractalView::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  if (!picture_ || picture_->shot.size != pixelSize()) {
    painter.fillRect(rect(), ThemeColours(document_.scene().view.theme).background);
    // Nothing else tells of being shown, or of a move to a screen of another scale.
    if (!rendering_) request();
  }
  if (!picture_) return;
  painter.scale(1 / devicePixelRatioF(), 1 / devicePixelRatioF());
  painter.drawImage(QRect({}, picture_->shot.size), picture_->image);
  if (pointer_) paintPointer(painter, *picture_, *pointer_);
}

void FractalView::leaveEvent(QEvent* /*event*/) { setPointer(std::nullopt); }

void FractalView::resizeEvent(QResizeEvent* /*event*/) { request(); }

}  // namespace sierpinski
