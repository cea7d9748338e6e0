#pragma once

#include <array>
#include <vector>

#include "core/math/field_solver.hpp"
#include "core/math/flush_subnormals.hpp"
#include "core/math/parallel.hpp"
#include "core/simplex/problem.hpp"

namespace sierpinski {

/// Where the transform of transform.hpp keeps its coefficients, and which eigenvalue each has.
class TransformPlan {
 public:
  /// Two partners in four bytes, as the table of them is a good part of a deep level's memory. They
  /// are the cell `first`, and the cell that lies the plan's distance number `distance` after it.
  struct Partners {
    Cell first : 24;
    Cell distance : 8;
  };
  static_assert(maxCells <= 1 << 24);

  /// The stack of one depth k, with its 2^k fields as rows.
  ///
  /// Its coefficients have a column for each pair of partners and then one for each corner. The
  /// columns are cut into chunks that fit the cache. A chunk holds all rows of the e's, and then
  /// all rows of the o's. The stack of level 0 has one column, which holds the fields themselves.
  struct Depth {
    std::size_t rows;
    std::size_t cells;  ///< The cells of each field.
    std::size_t pairs;
    std::size_t width;  ///< The columns of a chunk.
    std::size_t chunks;
    std::size_t offset;  ///< Where this depth begins among a field's coefficients.

    [[nodiscard]] bool isLevelZero() const { return cells == 1; }
    [[nodiscard]] std::size_t parts() const { return isLevelZero() ? 1 : 2; }
    [[nodiscard]] std::size_t partSize() const { return rows * width; }
    [[nodiscard]] std::size_t chunkSize() const { return parts() * partSize(); }
  };

  explicit TransformPlan(const SimplexProblem& problem);

  [[nodiscard]] const SimplexProblem& problem() const { return problem_; }
  [[nodiscard]] const std::vector<Depth>& depths() const { return depths_; }
  [[nodiscard]] std::size_t coefficients() const { return coefficients_; }

  /// The eigenvalues of a depth's e's, for `part` 0, or of its o's: see kernels::separateModes().
  [[nodiscard]] const double* tree(const Depth& depth, std::size_t part) const {
    return trees_.at(depth.isLevelZero() ? 2 : part).data();
  }

  /// The pairs of partners in the first columns of a chunk.
  [[nodiscard]] std::span<const Partners> pairsIn(const Depth& depth, std::size_t chunk) const {
    const std::size_t first = std::min(chunk * depth.width, depth.pairs);
    return std::span(pairs_).subspan(first, std::min(depth.width, depth.pairs - first));
  }

  [[nodiscard]] std::array<Cell, 2> cellsOf(Partners pair) const {
    return {pair.first, pair.first + distances_[pair.distance]};
  }

  /// Calls `visit(column, cell, held)` for each corner in a chunk.
  template <class Visit>
  void forEachCorner(const Depth& depth, std::size_t chunk, const Visit& visit) const {
    const int d = problem_.simplex.corners();
    for (int i = 0; i < d; ++i) {
      const std::size_t column = depth.pairs + i;
      if (column / depth.width == chunk)
        visit(column % depth.width, i * (depth.cells - 1) / (d - 1),
              problem_.corners[i].has_value());
    }
  }

  /// Calls `work(begin, end)` on ranges that tile a depth's chunks, on several threads. No two
  /// chunks have a cell in common.
  static void overChunks(const Depth& depth, const RangeWork& work) {
    constexpr std::size_t grain = 1 << 16;
    parallelFor(depth.chunks, grain / depth.chunkSize(), [&](std::size_t begin, std::size_t end) {
      const FlushSubnormals flush;
      work(begin, end);
    });
  }

 private:
  void listPartners();

  SimplexProblem problem_;
  std::vector<Depth> depths_;
  std::size_t coefficients_ = 0;
  // Those of a coarser level come first, as it is wired like the first cell of a finer one.
  std::vector<Partners> pairs_;
  std::array<Cell, 256> distances_{};
  std::array<Field, 3> trees_;  // The descendants of d, of d + 2 and of level 0's eigenvalue.
};

/// Room for the stacks of the depths from 1 on. Those of odd and of even depths take turns.
class Stacks {
 public:
  explicit Stacks(const TransformPlan& plan);

  double* at(std::size_t depth) { return fields_.at(depth % 2).data(); }

 private:
  std::array<Field, 2> fields_;
};

/// The coefficients of `u`. Throws Cancelled when asked to stop.
Field analyse(const TransformPlan& plan, std::span<const double> u, Stacks& stacks,
              const ProgressToken& token);

}  // namespace sierpinski
