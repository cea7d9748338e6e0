#include "core/simplex/transform_plan.hpp"

#include <algorithm>

#include "core/kernels/tile.hpp"
#include "core/math/huge_pages.hpp"
#include "core/simplex/decimation.hpp"
#include "core/simplex/topology.hpp"

namespace sierpinski {
namespace {

/// The descendants of an eigenvalue over so many levels: see kernels::separateModes().
Field eigenvalueTree(int d, double eigenvalue, int levels) {
  Field tree(std::size_t{2} << std::max(levels, 0));
  tree[1] = eigenvalue;
  for (std::size_t n = 1; 2 * n < tree.size(); n *= 2) {
    for (std::size_t r = 0; r < n; ++r) {
      tree[2 * n + r] = smallerRoot(d, tree[n + r]);
      tree[3 * n + r] = d + 2 - tree[2 * n + r];
    }
  }
  return tree;
}

}  // namespace

TransformPlan::TransformPlan(const SimplexProblem& problem)
    : problem_{problem.simplex, homogeneous(problem.corners)} {
  listPartners();
  const int d = problem.simplex.corners();
  const int m = problem.simplex.level();
  trees_ = {eigenvalueTree(d, d, m - 1), eigenvalueTree(d, d + 2, m - 1),
            eigenvalueTree(d, 2.0 * heldCount(d, problem.corners), m)};
  for (int k = 0; k <= m; ++k) {
    constexpr std::size_t cached = 8192;  // The numbers in one part of a chunk.
    constexpr std::size_t lanes = kernels::laneCount;
    Depth depth{.rows = std::size_t{1} << k,
                .cells = problem.simplex.atLevel(m - k).cells(),
                .offset = coefficients_};
    depth.pairs = k < m ? (depth.cells - d) / 2 : 0;
    const std::size_t columns = k < m ? depth.pairs + d : 1;
    depth.width = std::min(std::clamp<std::size_t>(cached / depth.rows, 2 * lanes, 1024),
                           (columns + lanes - 1) / lanes * lanes);
    depth.chunks = (columns + depth.width - 1) / depth.width;
    coefficients_ += depth.chunks * depth.chunkSize();
    depths_.push_back(depth);
  }
}

/// Each level has d copies of the pairs of the level before, and the pairs that join the copies.
void TransformPlan::listPartners() {
  const auto d = static_cast<Cell>(problem_.simplex.corners());
  pairs_.reserve(problem_.simplex.cells() / 2);
  const auto add = [this](Cell first, Cell distance) {
    pairs_.push_back({first & 0xffffffU, distance & 0xffU});
  };
  for (Cell child = d, known = 0; child < problem_.simplex.cells(); child *= d, known += d) {
    const std::size_t copied = pairs_.size();
    for (Cell shift = child; shift < d * child; shift += child) {
      for (std::size_t i = 0; i < copied; ++i) add(pairs_[i].first + shift, pairs_[i].distance);
    }
    // The cell XY…Y meets YX…X.
    const Cell stride = (child - 1) / (d - 1);
    for (Cell x = 0; x < d; ++x) {
      distances_.at(known + x) = x * (child - stride);
      for (Cell y = x + 1; y < d; ++y) add(x * child + y * stride, known + y - x);
    }
  }
}

Stacks::Stacks(const TransformPlan& plan) {
  // Each depth's stack is smaller than the one before.
  for (std::size_t k = 1; k <= 2 && k < plan.depths().size(); ++k)
    fields_.at(k % 2) = zeroField(plan.depths()[k].rows * plan.depths()[k].cells);
}

}  // namespace sierpinski
