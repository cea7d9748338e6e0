#pragma once

#include <QTimer>
#include <QWidget>
#include <memory>
#include <optional>

#include "ui/playback/player.hpp"
#include "ui/render/render_worker.hpp"
#include "ui/view/pointer.hpp"

namespace sierpinski {

/// Shows the player's frames. Pictures are rendered on another thread: quickly while anything
/// moves, and once more, antialiased, when it rests.
class FractalView : public QWidget {
  Q_OBJECT

 public:
  FractalView(Document& document, Player& player);

  /// The picture on screen, or null before the first one.
  [[nodiscard]] const Picture* picture() const { return picture_.get(); }
  /// True when the picture is of the player's frames and the scene's view, at this size.
  [[nodiscard]] bool isCurrent() const;
  /// The size in the screen's own pixels, in which pictures are measured.
  [[nodiscard]] QSize pixelSize() const { return size() * devicePixelRatioF(); }

  /// Makes the picture part of a slide of this slideScale(), or with none an ordinary one again.
  void setSlide(std::optional<double> scale);
  [[nodiscard]] bool isSlide() const { return slide_.has_value(); }

  void setPointer(std::optional<Pointer> pointer);
  [[nodiscard]] const std::optional<Pointer>& pointer() const { return pointer_; }

 signals:
  void pictureChanged();
  void failed(const QString& reason);
  /// Emitted with each picture, if the renderer has a note for the user.
  void noted(const sierpinski::Message& note);

 protected:
  void paintEvent(QPaintEvent* event) override;
  void leaveEvent(QEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;

 private:
  void request();
  void startRendering(Quality quality);
  void present(std::shared_ptr<const Picture> picture);
  void abandon();

  Document& document_;
  Player& player_;
  std::shared_ptr<const Picture> picture_;
  Frames drawn_;  // The frames that picture_ was made from.
  std::optional<Pointer> pointer_;

  std::optional<double> slide_;
  std::optional<Quality> rendering_;
  bool requested_ = false;
  QTimer rest_;
  RenderWorker renderer_;
};

}  // namespace sierpinski
