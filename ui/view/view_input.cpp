#include "ui/view/view_input.hpp"

#include <QApplication>
#include <QGestureEvent>
#include <QMouseEvent>
#include <algorithm>
#include <cmath>

#include "core/picture/picking.hpp"

namespace sierpinski {
namespace {

constexpr double zoomOfANotch = 1.3;

}  // namespace

ViewInput::ViewInput(Document& document, FractalView& view, ToolBox& tools)
    : QObject(&view),
      document_(document),
      view_(view),
      tools_(tools),
      instructions_(view.accessibleDescription()) {
  view.installEventFilter(this);
  view.grabGesture(Qt::PinchGesture);
  parking_.setSingleShot(true);
  parking_.setInterval(2500);
  connect(&parking_, &QTimer::timeout, this, [this] {
    if (!view_.isSlide() || drag_ != Drag::None) return;
    view_.setPointer(std::nullopt);
    view_.setCursor(Qt::BlankCursor);
  });
  connect(&document, &Document::opened, this, [this] { view_.setPointer(std::nullopt); });
  connect(&tools, &ToolBox::changed, this, [this] {
    if (view_.pointer() && view_.picture() != nullptr) pointAt(view_.pointer()->at);
  });
}

bool ViewInput::eventFilter(QObject* /*watched*/, QEvent* event) {
  switch (event->type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
      if (view_.picture() != nullptr) press(dynamic_cast<QMouseEvent&>(*event));
      return true;
    case QEvent::MouseMove:
      if (view_.picture() != nullptr) move(dynamic_cast<QMouseEvent&>(*event));
      return true;
    case QEvent::MouseButtonRelease:
      release();
      return true;
    case QEvent::Wheel: {
      const auto& wheel = dynamic_cast<QWheelEvent&>(*event);
      const double notches = wheel.angleDelta().y() / 120.0;
      if (view_.picture() != nullptr)
        zoom(std::pow(zoomOfANotch, notches), pixelOf(wheel.position()));
      return true;
    }
    case QEvent::Gesture: {
      const QGesture* gesture = dynamic_cast<QGestureEvent&>(*event).gesture(Qt::PinchGesture);
      if (gesture != nullptr && view_.picture() != nullptr)
        pinch(dynamic_cast<const QPinchGesture&>(*gesture));
      return true;
    }
    case QEvent::NativeGesture: {  // A touchpad's pinch.
      const auto& gesture = dynamic_cast<QNativeGestureEvent&>(*event);
      if (gesture.gestureType() == Qt::ZoomNativeGesture && view_.picture() != nullptr)
        zoom(1 + gesture.value(), pixelOf(gesture.position()));
      return true;
    }
    case QEvent::KeyPress:
      return view_.picture() != nullptr && key(dynamic_cast<QKeyEvent&>(*event));
    default:
      return false;
  }
}

void ViewInput::press(const QMouseEvent& event) {
  if (drag_ == Drag::Pinch) return;
  last_ = pixelOf(event.position());
  beforePress_ = document_.draft().history.current();
  const auto target = targetOf(*view_.picture(), pointerAt(last_));
  if (event.button() == Qt::MiddleButton || event.modifiers().testFlag(Qt::ShiftModifier)) {
    drag_ = Drag::Pan;
  } else if (event.button() == Qt::RightButton) {
    drag_ = tools_.tool() == Tool::Look ? Drag::Pan : Drag::Orbit;
  } else if (isBrush(tools_.tool())) {
    drag_ = Drag::Paint;
    stroke_ = Document::Merge::No;
    paintTo(last_);
  } else if (tools_.tool() == Tool::Pluck && target) {
    drag_ = Drag::Hold;
    tools_.apply(*view_.picture(), *target, Document::Merge::No);
  } else {
    drag_ = Drag::Undecided;
  }
}

void ViewInput::move(const QMouseEvent& event) {
  if (drag_ == Drag::Pinch) return;
  const Pixel at = pixelOf(event.position());
  parking_.start();
  if (event.buttons() == Qt::NoButton) drag_ = Drag::None;
  if (drag_ == Drag::Undecided) {
    if (distance(at, last_) < QApplication::startDragDistance() * view_.devicePixelRatioF() / 2)
      return;
    drag_ = Drag::Orbit;
  }
  if (drag_ == Drag::Orbit || drag_ == Drag::Pan) {
    view_.setPointer(std::nullopt);
    (this->*(drag_ == Drag::Orbit ? &ViewInput::orbit : &ViewInput::pan))(at.x - last_.x,
                                                                          at.y - last_.y);
  } else {
    if (drag_ == Drag::Paint) paintTo(at);
    if (pluckedAt_ && distance(at, *pluckedAt_) >
                          2 * QApplication::startDragDistance() * view_.devicePixelRatioF())
      pluckedAt_.reset();
    if (!pluckedAt_) pointAt(at);
  }
  last_ = at;
}

void ViewInput::pinch(const QPinchGesture& gesture) {
  // The first finger came down as a mouse, and what its tool did then was not meant.
  if (const Drag was = std::exchange(drag_, Drag::Pinch); was == Drag::Paint || was == Drag::Hold) {
    tools_.letGo();
    if (document_.draft().history.current() != beforePress_) document_.undo();
  }
  view_.setPointer(std::nullopt);
  if (gesture.state() == Qt::GestureFinished || gesture.state() == Qt::GestureCanceled) {
    drag_ = Drag::None;
    return;
  }
  last_ = pixelOf(view_.mapFromGlobal(gesture.centerPoint()));
  const Pixel before = pixelOf(view_.mapFromGlobal(gesture.lastCenterPoint()));
  if (gesture.state() == Qt::GestureUpdated) pan(last_.x - before.x, last_.y - before.y);
  zoom(gesture.scaleFactor(), last_);
}

void ViewInput::zoomBy(double notches) {
  if (view_.picture() == nullptr) return;
  zoom(std::pow(zoomOfANotch, notches),
       view_.picture()->drawings[0].projection().pane().fit.centre());
}

void ViewInput::release() {
  if (drag_ == Drag::Pinch) return;
  parking_.start();
  const Drag ended = std::exchange(drag_, Drag::None);
  if (ended == Drag::Undecided) click(last_);
  if (ended == Drag::Hold) {
    pluckedAt_ = last_;
    view_.setPointer(std::nullopt);
  }
  tools_.letGo();
}

bool ViewInput::key(const QKeyEvent& event) {
  const Pixel middle = view_.picture()->drawings[0].projection().pane().fit.centre();
  const Pixel at = view_.pointer() ? view_.pointer()->at : middle;
  const int key = event.key();
  if (key >= Qt::Key_Left && key <= Qt::Key_Down) parking_.stop();  // The keys' pointer stays.
  if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
    zoom(key == Qt::Key_Minus ? 1 / zoomOfANotch : zoomOfANotch, at);
    return true;
  }
  if (key == Qt::Key_Return || key == Qt::Key_Enter) {
    click(at);
    tools_.letGo();
    return true;
  }
  const double dx = static_cast<int>(key == Qt::Key_Right) - static_cast<int>(key == Qt::Key_Left);
  const double dy = static_cast<int>(key == Qt::Key_Down) - static_cast<int>(key == Qt::Key_Up);
  if (dx == 0 && dy == 0) return false;

  const double stride = 8 * view_.picture()->layout.unit;
  if (event.modifiers().testFlag(Qt::ShiftModifier)) {
    pan(3 * stride * dx, 3 * stride * dy);
  } else if (tools_.tool() != Tool::Look || event.modifiers().testFlag(Qt::ControlModifier)) {
    const QSize size = view_.pixelSize();
    pointAt({std::clamp<double>(at.x + stride * dx, 0, size.width()),
             std::clamp<double>(at.y + stride * dy, 0, size.height())});
  } else {
    orbit(2 * stride * dx, 2 * stride * dy);
  }
  return true;
}

void ViewInput::orbit(double dx, double dy) {
  const double degreesPerPixel = 200.0 / view_.pixelSize().height();
  setCamera(projectionAt(last_).orbited(-dx * degreesPerPixel, dy * degreesPerPixel));
}

void ViewInput::pan(double dx, double dy) { setCamera(projectionAt(last_).panned(dx, dy)); }

void ViewInput::zoom(double factor, Pixel around) {
  // Almost every point is in a hole, so zooming in on the pointer itself would end in emptiness.
  const Projection projection = projectionAt(around);
  const Drawing& drawing = drawingAt(around);
  const auto nearest = factor > 1 ? pick(drawing, around, HUGE_VAL) : std::nullopt;
  setCamera(projection.zoomed(factor, nearest ? drawing.domain().centre(nearest->address.cell)
                                              : projection.unproject(around)));
}

void ViewInput::paintTo(Pixel to) {
  // A quick stroke reports few positions. Touches between them leave no gaps.
  const Picture& picture = *view_.picture();
  const double spacing = std::max(pointerAt(to).brushRadius * 0.6, 2.0);
  const int touches = std::clamp(static_cast<int>(std::ceil(distance(last_, to) / spacing)), 1, 64);
  for (int touch = 1; touch <= touches; ++touch) {
    const double part = static_cast<double>(touch) / touches;
    const Pixel at{std::lerp(last_.x, to.x, part), std::lerp(last_.y, to.y, part)};
    if (const auto target =
            targetOf(picture, pointerAt(at), stroke_ == Document::Merge::WithLast)) {
      tools_.apply(picture, *target, std::exchange(stroke_, Document::Merge::WithLast));
    }
  }
}

void ViewInput::click(Pixel at) {
  if (const auto target = targetOf(*view_.picture(), pointerAt(at))) {
    tools_.apply(*view_.picture(), *target, Document::Merge::No);
  }
}

void ViewInput::pointAt(Pixel at) {
  view_.setPointer(pointerAt(at));
  const auto target = targetOf(*view_.picture(), pointerAt(at));
  const Qt::CursorShape usual = tools_.tool() == Tool::Look ? Qt::ArrowCursor : Qt::CrossCursor;
  view_.setCursor(target && target->part ? Qt::PointingHandCursor : usual);
  view_.setAccessibleDescription(
      target ? describeTarget(*view_.picture(), *target, pointerAt(at)).join(", ") : instructions_);
}

Pixel ViewInput::pixelOf(QPointF position) const {
  position *= view_.devicePixelRatioF();
  return {position.x(), position.y()};
}

Pointer ViewInput::pointerAt(Pixel at) const {
  return tools_.pointerAt(at, view_.picture()->layout.unit);
}

const Drawing& ViewInput::drawingAt(Pixel at) const {
  const std::vector<Drawing>& drawings = view_.picture()->drawings;
  const bool second = drawings.back().projection().pane().whole.contains(at);
  return second ? drawings.back() : drawings.front();
}

Projection ViewInput::projectionAt(Pixel at) const {
  const Drawing& drawing = drawingAt(at);
  const View& view = document_.scene().view;
  return {drawing.frame().domain(), view.style, view.camera, drawing.projection().pane()};
}

void ViewInput::setCamera(const Camera& camera) {
  document_.adjust([&](View& view) { view.camera = camera; });
}

}  // namespace sierpinski
