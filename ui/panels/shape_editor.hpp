#pragma once

#include <QDialog>

#include "core/domain/pattern.hpp"
#include "core/scene/scene.hpp"
#include "ui/platform/worker.hpp"

class QCheckBox;
class QComboBox;
class QLabel;
class QSpinBox;

namespace sierpinski {

class Entry;
class PatternGrid;
class UndoSteps;

/// Lets the user draw a pattern, and meanwhile shows a deep level of it and its figures.
class ShapeEditor : public QDialog {
  Q_OBJECT

 public:
  /// Begins with the pattern of `shape`, if that is a drawn one.
  ShapeEditor(const Shape& shape, Theme theme, QWidget* parent);

  /// Closes the editor, but asks first if something has been drawn.
  void reject() override;

 signals:
  void chosen(const sierpinski::Shape& shape);

 private:
  QWidget* makeDrawingSide();
  QWidget* makeResultSide();
  void startAnew(Pattern::Grid grid, int size);
  void toggle(Pattern::Place place);
  /// Goes to another pattern, as one step to undo.
  void redraw(const Pattern& pattern);
  /// Shows the pattern, and has the worker make all that follows from it.
  void follow();
  void showPicture(QImage picture, const QString& caption);
  void showFigures();

  Theme theme_;
  Pattern pattern_;
  UndoSteps* steps_;
  std::optional<double> typedSpeedUp_;
  /// The pattern's shape, with its measured speed-up. Null until that is known, and for a pattern
  /// with a fault.
  std::shared_ptr<const Shape> measured_;
  SpeedUps speedUps_;  ///< The speed-ups of `measured_`.
  std::optional<Message> fault_;

  QComboBox* kind_ = nullptr;
  QSpinBox* size_ = nullptr;
  QCheckBox* mirrored_ = nullptr;
  PatternGrid* grid_ = nullptr;
  QLabel* picture_ = nullptr;
  QLabel* caption_ = nullptr;
  QLabel* children_ = nullptr;
  QLabel* dimension_ = nullptr;
  Entry* speedUp_ = nullptr;
  QLabel* walkDimension_ = nullptr;
  QLabel* remark_ = nullptr;
  QPushButton* use_ = nullptr;
  Worker worker_;
};

}  // namespace sierpinski
