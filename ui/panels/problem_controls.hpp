#pragma once

#include <array>

#include "ui/document/document.hpp"

class QComboBox;
class QFormLayout;
class QLabel;

namespace sierpinski {

class Entry;
class MarkedSlider;

/// The rows of the side bar that say what is solved: shape, level, start and boundary, and in the
/// laboratory the equation and the source.
class ProblemControls : public QObject {
  Q_OBJECT

 public:
  ProblemControls(Document& document, QFormLayout& form);

 signals:
  void placeWanted(sierpinski::Role role);

 private:
  struct BoundaryRow {
    QWidget* row = nullptr;
    QComboBox* condition = nullptr;
    Entry* temperature = nullptr;
    QWidget* conductanceRow = nullptr;
    Entry* conductance = nullptr;
  };

  void addShapeAndLevel();

  void addBoundaryRow(int part);
  void nameBoundaryRows(const Shape& shape);

  void refresh();

  Document& document_;
  QFormLayout& form_;

  MarkedSlider* level_ = nullptr;
  QLabel* levelText_ = nullptr;
  QLabel* cellCount_ = nullptr;
  QWidget* equation_ = nullptr;
  std::array<BoundaryRow, maxCorners> boundary_;
  std::string named_;  // The name of the shape that the boundary's rows are labelled for.
};

}  // namespace sierpinski
