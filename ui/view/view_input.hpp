#pragma once

#include <QTimer>
#include <optional>

#include "ui/view/fractal_view.hpp"
#include "ui/view/tool_box.hpp"

class QKeyEvent;
class QMouseEvent;
class QPinchGesture;

namespace sierpinski {

/// Turns the mouse, the fingers and the keys over the view into moves of the camera and uses of the
/// tools.
class ViewInput : public QObject {
  Q_OBJECT

 public:
  ViewInput(Document& document, FractalView& view, ToolBox& tools);

  /// Zooms about the middle of the picture, by so many notches of a wheel.
  void zoomBy(double notches);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  enum class Drag { None, Hold, Undecided, Orbit, Pan, Paint, Pinch };

  void press(const QMouseEvent& event);
  void move(const QMouseEvent& event);
  void release();
  void pinch(const QPinchGesture& gesture);
  bool key(const QKeyEvent& event);

  void orbit(double dx, double dy);
  void pan(double dx, double dy);
  void zoom(double factor, Pixel around);
  void paintTo(Pixel to);
  void click(Pixel at);
  void pointAt(Pixel at);

  [[nodiscard]] Pixel pixelOf(QPointF position) const;
  [[nodiscard]] Pointer pointerAt(Pixel at) const;
  [[nodiscard]] const Drawing& drawingAt(Pixel at) const;
  /// The scene's present camera, which may be ahead of the picture, in the pane at `at`.
  [[nodiscard]] Projection projectionAt(Pixel at) const;
  void setCamera(const Camera& camera);

  Document& document_;
  FractalView& view_;
  ToolBox& tools_;
  QString instructions_;  // What a screen reader says of the view while it points at nothing.
  Drag drag_ = Drag::None;
  // Where a pluck was let go. Until the mouse leaves that place, no circle hides the wave.
  std::optional<Pixel> pluckedAt_;
  // When it runs out, a mouse that has not moved leaves a slide, with its rings and its reading.
  QTimer parking_;
  Pixel last_;
  std::shared_ptr<const Scene> beforePress_;  // The last edit when the button went down.
  Document::Merge stroke_ = Document::Merge::No;
};

}  // namespace sierpinski
