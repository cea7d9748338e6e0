#pragma once

#include <QSlider>
#include <optional>
#include <vector>

namespace sierpinski {

/// A horizontal slider that jumps to where it is clicked, and can carry labelled marks.
class MarkedSlider : public QSlider {
  Q_OBJECT

 public:
  struct Mark {
    double value = 0;
    QString label;
    Qt::Alignment side = Qt::AlignHCenter;  ///< Where the label stands from the mark.
    bool operator==(const Mark&) const = default;
  };

  /// With `marked`, the slider keeps room for labels.
  explicit MarkedSlider(bool marked = false);

  void setMarked(bool marked);
  void setMarks(std::vector<Mark> marks);
  [[nodiscard]] const std::vector<Mark>& marks() const { return marks_; }
  /// Paints the groove red from this value on.
  void setDanger(std::optional<double> from);
  /// Shows that the work behind the slider has come only as far as `value`. The handle is hollow
  /// until the work catches up with it.
  void setReached(std::optional<double> value);
  /// Changes the value without emitting a signal.
  void display(int value);

  /// True while a drag makes its second or a later change.
  [[nodiscard]] bool continuesDrag() const { return dragged_; }

  /// The labels that there is room for, and where they are written.
  [[nodiscard]] std::vector<std::pair<QString, QRectF>> labels() const;
  /// Where the handle stands at a value.
  [[nodiscard]] QPointF placeOf(double value) const;
  [[nodiscard]] QSize sizeHint() const override;
  [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

 protected:
  void paintEvent(QPaintEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;

 private:
  [[nodiscard]] double handleRadius() const {
    return std::min(fontMetrics().height() * 0.45, height() / 2.0);
  }
  void paintMarks(QPainter& painter) const;

  bool marked_;
  bool dragged_ = false;
  std::vector<Mark> marks_;
  std::optional<double> danger_;
  std::optional<double> reached_;
};

}  // namespace sierpinski
