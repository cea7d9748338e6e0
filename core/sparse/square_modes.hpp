#pragma once

#include "core/sparse/matrix_functions.hpp"

namespace sierpinski {

/// The modes of a row of cells. Those of a full square are their products along x and along y.
class RowModes {
 public:
  /// `axis` is 0 for x and 1 for y.
  RowModes(const CellGraph::Square& square, int axis);

  /// Ascending in k, from 0.
  [[nodiscard]] double eigenvalue(int k) const;
  /// Mode k at cell i. Each mode has the norm 1.
  [[nodiscard]] double at(int k, int i) const;

 private:
  int cells_;
  int heldFirst_;
  int heldEnds_;
};

/// For a graph that is a full square. It goes through all of its modes, and needs no set-up.
std::unique_ptr<MatrixFunctions> makeSquareFunctions(const CellGraph::Square& square);

}  // namespace sierpinski
