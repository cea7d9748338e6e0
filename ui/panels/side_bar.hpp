#pragma once

#include <QScrollArea>

#include "ui/document/document.hpp"

class QFormLayout;
class QTabBar;
class QToolButton;

namespace sierpinski {

class RangeControls;
class ShapePicker;
class StepControls;

/// The column of controls beside the view.
class SideBar : public QScrollArea {
  Q_OBJECT

 public:
  explicit SideBar(Document& document);

  /// Opens the pictures of the shapes.
  void askForShape();
  /// Brings the control with this object name into sight, ready to be changed.
  void goTo(const QString& id);

  [[nodiscard]] StepControls& step() const { return *step_; }
  [[nodiscard]] bool isMoreShown() const;
  void setMoreShown(bool shown);

 signals:
  void galleryWanted();
  void lessonsWanted();
  void exportWanted();
  void placeWanted(sierpinski::Role role);

 private:
  QWidget* makeHeader();
  QWidget* makeFoldedRows();
  void fitWidth();
  void refresh();

  Document& document_;
  QFormLayout* form_ = nullptr;
  QTabBar* runs_ = nullptr;
  QToolButton* more_ = nullptr;

  ShapePicker* shape_ = nullptr;
  StepControls* step_ = nullptr;
  RangeControls* range_ = nullptr;
};

}  // namespace sierpinski
