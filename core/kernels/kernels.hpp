#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>

#include "core/kernels/smoothing_plan.hpp"
#include "core/kernels/tile.hpp"

/// The inner loops, each compiled for several instruction sets and chosen at run time. Every set
/// performs the same operations on each lane in the same order, and so gives the same bits.
namespace sierpinski::kernels {

/// Transposes `size` values from each source into one lane of `rows`.
void loadRows(const Lanes<const double*>& sources, std::size_t size, Row* rows);
void storeRows(const Row* rows, std::size_t size, const Lanes<double*>& targets);

/// An explicit Euler step next = u + ratio · (b − L u), with `ratio` = c·h, on the rows of
/// `partners`, whose ghost rows must be filled. With `moves` it is a leapfrog step, with
/// `ratio` = c·h²: moves += ratio · (b − L u), and next = u + moves.
void stepRows(int d, std::span<const RowIndex> partners, double ratio, const Row* rows, Row* next,
              Row* moves);

/// Reduces each subtree of one tile of `u` to its mean and its corner values, for every pole.
void condense(const TileShape& shape, std::size_t tile, const double* u,
              SmoothingPlan<double>& plan, Row* scratch);
void condense(const TileShape& shape, std::size_t tile, const double* u,
              SmoothingPlan<Complex>& plan, Row* scratch);

/// Replaces one tile of `u` by the sum over the poles, once the subtrees have been coupled.
void expand(const TileShape& shape, std::size_t tile, double* u, const SmoothingPlan<double>& plan,
            Row* scratch);
void expand(const TileShape& shape, std::size_t tile, double* u, const SmoothingPlan<Complex>& plan,
            Row* scratch);

/// The rows of `scratch` that condense() and expand() need: the cells, four real arrays of parents,
/// and complex numbers on every level above the cells.
inline std::size_t smoothingScratch(const TileShape& shape) { return 5 * shape.rows; }

/// Columns of a matrix, which lie `stride` numbers apart.
template <class Number>
struct Columns {
  Number* first;
  std::size_t stride;
  std::size_t count;

  Number* operator[](std::size_t column) const { return first + column * stride; }
  [[nodiscard]] Columns from(std::size_t row, std::size_t column) const {
    return {(*this)[column] + row, stride, count - column};
  }
};

/// out = aᵀ b, over so many `rows`.
void overlapColumns(std::size_t rows, Columns<const double> a, Columns<const double> b,
                    Columns<double> out);

/// b += a weights, over so many `rows`.
void addColumns(std::size_t rows, Columns<const double> a, Columns<const double> weights,
                Columns<double> b);

/// An array that enters a sum with a weight.
struct Weighted {
  double weight;
  const double* values;
};

/// Adds the `terms` to `sum` in their order, at the indices from `begin` to before `end`.
void addWeighted(std::span<const Weighted> terms, std::size_t begin, std::size_t end, double* sum);

/// A matrix whose rows follow each other without gaps. Its rows are a power of two in number, and
/// its columns a multiple of laneCount.
struct Stack {
  double* first;
  std::size_t rows;
  std::size_t columns;

  double* operator[](std::size_t row) const { return first + row * columns; }
};

/// Runs the butterflies (s, t) → (p, q) of core/simplex/transform.hpp across the rows, neighbouring
/// rows first. Row r then belongs to the eigenvalue tree[rows + r]. For each power of two n and
/// each r < n, the `tree` has the smaller root of tree[n + r] at 2n + r, and the larger one at 3n +
/// r.
void separateModes(const double* tree, Stack stack);
/// Undoes separateModes().
void mixModes(const double* tree, Stack stack);
/// Sets each row to its weight times that row of `given`, or with `adds` adds that to it.
void weighRows(const double* weights, const double* given, bool adds, Stack stack);

struct Moments {
  double minimum;
  double maximum;
  double sum;
  double squares;

  void add(const Moments& other) {
    minimum = std::min(minimum, other.minimum);
    maximum = std::max(maximum, other.maximum);
    sum += other.sum;
    squares += other.squares;
  }
};

/// The extremes, the sum and the sum of squares of `values`, which must not be empty.
Moments moments(std::span<const double> values);

}  // namespace sierpinski::kernels
