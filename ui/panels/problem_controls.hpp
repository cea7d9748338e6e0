#pragma once

#include <array>

#include "ui/document/document.hpp"

class QComboBox;
class QFormLayout;

namespace sierpinski {

class Entry;
class StartControls;

/// The rows of the side bar that say what is solved: the start and the boundary, and in the
/// laboratory the equation and the source.
class ProblemControls : public QObject {
  Q_OBJECT

 public:
  ProblemControls(Document& document, QFormLayout& form);

  [[nodiscard]] StartControls& start() const { return *start_; }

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

  void addBoundaryRow(int part);
  void nameBoundaryRows(const Shape& shape);

  void refresh();

  Document& document_;
  QFormLayout& form_;

  StartControls* start_ = nullptr;
  QWidget* equation_ = nullptr;
  std::array<BoundaryRow, maxCorners> boundary_;
  std::string named_;  // The name of the shape that the boundary's rows are labelled for.
};

}  // namespace sierpinski
