#pragma once

#include <QScrollArea>

#include "ui/document/document.hpp"

class QComboBox;
class QFormLayout;
class QTabBar;
class QToolButton;

namespace sierpinski {

class RangeControls;

/// The column of controls beside the view.
class SideBar : public QScrollArea {
  Q_OBJECT

 public:
  explicit SideBar(Document& document);

  [[nodiscard]] bool isMoreShown() const;
  void setMoreShown(bool shown);

 signals:
  void presetChosen(const std::string& name);
  void lessonsWanted();

 private:
  QWidget* makeHeader();
  void addTimeRows();
  void addLookRows();
  void fitWidth();
  void refresh();

  Document& document_;
  QFormLayout* form_ = nullptr;
  QComboBox* preset_ = nullptr;
  std::vector<std::vector<Run>> presetRuns_;
  QTabBar* runs_ = nullptr;
  QToolButton* more_ = nullptr;
  std::vector<QWidget*> experiment_;
  RangeControls* range_ = nullptr;
};

}  // namespace sierpinski
