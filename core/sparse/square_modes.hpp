#pragma once

#include "core/sparse/matrix_functions.hpp"

namespace sierpinski {

/// The modes of a row of cells. Those of a full square are their products along x and along y.
class RowModes {
 public:
  /// `axis` is 0 for x and 1 for y.
  RowModes(const CellGraph::Square& square, int axis);

  /// The eigenvalue of mode k. They ascend with k, from k = 0.
  [[nodiscard]] double eigenvalue(int k) const;
  /// Mode k at cell i. Each mode has the norm 1.
  [[nodiscard]] double at(int k, int i) const;

 private:
  int cells_;
  int heldFirst_;
  int heldEnds_;
};

/// Matrix functions for a graph that is a full square. They expand a field in all its modes, and
/// need no set-up.
std::unique_ptr<MatrixFunctions> makeSquareFunctions(const CellGraph::Square& square);

}  // namespace sierpinski
