#pragma once

#include <array>

#include "ui/document/document.hpp"
#include "ui/platform/worker.hpp"

class QComboBox;
class QFormLayout;
class QLabel;

namespace sierpinski {

class Entry;
class MarkedSlider;

/// The rows of the side bar that say what is solved: shape, level, start and boundary.
class ProblemControls : public QObject {
  Q_OBJECT

 public:
  ProblemControls(Document& document, QFormLayout& form);

 private:
  struct BoundaryRow {
    QWidget* row = nullptr;
    QComboBox* condition = nullptr;
    Entry* temperature = nullptr;
  };

  void addShapeAndLevel();
  void addStart();
  void addBoundaryRow(int part);
  void nameBoundaryRows(const Shape& shape);
  void chooseStart(int index);
  void enterStart(const std::string& value);
  void readStart(const std::string& path);
  void setStart(const Start& start);
  void refresh();

  Document& document_;
  QFormLayout& form_;

  MarkedSlider* level_ = nullptr;
  QLabel* levelText_ = nullptr;
  QLabel* cellCount_ = nullptr;
  QComboBox* startKind_ = nullptr;
  Entry* startValue_ = nullptr;
  std::array<BoundaryRow, maxCorners> boundary_;
  const Shape* named_ = nullptr;  // The shape that those rows are named for.
  Worker fileReader_;
};

}  // namespace sierpinski
