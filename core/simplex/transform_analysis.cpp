#include <numeric>

#include "core/kernels/kernels.hpp"
#include "core/math/huge_pages.hpp"
#include "core/simplex/tiled_resolvent.hpp"
#include "core/simplex/topology.hpp"
#include "core/simplex/transform_plan.hpp"
#include "sierpinski/field.hpp"

namespace sierpinski {
namespace {

using Depth = TransformPlan::Depth;

/// Solves (z + L) y = z f for one field after another, and replaces f by `factor` · y.
class RowSolver {
 public:
  RowSolver(const Simplex& simplex, const Corners& corners, double z, double factor)
      : simplex_(simplex), corners_(corners), z_(z), factor_(factor) {
    // Below this size, planning the tiles costs more than vector lanes save.
    constexpr std::size_t fewestTiled = 2000;
    if (simplex.cells() >= fewestTiled) {
      tiled_.emplace(simplex);
    } else {
      weights_ = levelWeights(simplex, z);
      work_.resize(simplex.cells());
    }
  }

  void solve(std::span<double> f) {
    if (tiled_) return tiled_->step(corners_, f, z_, {.solved = factor_}, 1);
    smooth<double>(simplex_, corners_, weights_, f, work_);
    for (double& value : f) value *= factor_;
  }

 private:
  Simplex simplex_;
  Corners corners_;
  double z_;
  double factor_;
  std::optional<TiledResolvent> tiled_;
  std::vector<LevelWeights<double>> weights_;
  Field work_;
};

double meanOf(std::span<const double> u) {
  constexpr std::size_t fewestForLanes = 2000;
  return u.size() >= fewestForLanes
             ? summarise(u).heat
             : std::accumulate(u.begin(), u.end(), 0.0) / static_cast<double>(u.size());
}

/// Splits the fields of one depth. Field r gives the fields 2r and 2r + 1 of the next: its s and t.
template <int D>
class Split {
 public:
  Split(const TransformPlan& plan, std::size_t k, const double* stack, double* next,
        double* coefficients)
      : plan_(plan),
        depth_(plan.depths()[k]),
        coarser_(plan.problem().simplex.atLevel(plan.problem().simplex.level() -
                                                static_cast<int>(k) - 1)),
        parents_(depth_.cells / D),
        stack_(stack),
        next_(next),
        own_(coefficients + depth_.offset) {}

  void run() const {
    swapPartners();
    sumChildren();
    solve();
    TransformPlan::overChunks(depth_, [&](std::size_t begin, std::size_t end) {
      for (std::size_t chunk = begin; chunk < end; ++chunk) separate(chunk);
    });
  }

 private:
  /// Writes J u into the room for this depth's coefficients, which is free until separate().
  void swapPartners() const {
    TransformPlan::overChunks(depth_, [&](std::size_t begin, std::size_t end) {
      for (std::size_t chunk = begin; chunk < end; ++chunk) {
        for (std::size_t row = 0; row < depth_.rows; ++row) {
          const double* u = stack_ + row * depth_.cells;
          double* swapped = own_ + row * depth_.cells;
          for (const TransformPlan::Partners pair : plan_.pairsIn(depth_, chunk)) {
            const auto [a, b] = plan_.cellsOf(pair);
            swapped[a] = u[b];
            swapped[b] = u[a];
          }
        }
        plan_.forEachCorner(
            depth_, chunk, [&](std::size_t /*column*/, std::size_t cell, bool held) {
              for (std::size_t at = cell; at < depth_.rows * depth_.cells; at += depth_.cells)
                own_[at] = held ? -stack_[at] : stack_[at];
            });
      }
    });
  }

  /// Writes the right-hand sides d · mean(u + J u) and d · mean(u − J u) in the places of s and t.
  void sumChildren() const {
    parallelFor(depth_.rows * parents_, fieldGrain / 8, [&](std::size_t begin, std::size_t end) {
      const FlushSubnormals flush;
      for (std::size_t row = begin / parents_; row * parents_ < end; ++row) {
        for (std::size_t i = std::max(begin, row * parents_);
             i < std::min(end, (row + 1) * parents_); ++i) {
          double own = stack_[i * D];
          double swapped = own_[i * D];
          for (int child = 1; child < D; ++child) {
            own += stack_[i * D + child];
            swapped += own_[i * D + child];
          }
          next_[row * parents_ + i] = own + swapped;
          next_[(row + 1) * parents_ + i] = own - swapped;
        }
      }
    });
  }

  void solve() const {
    const Corners& corners = plan_.problem().corners;
    const int held = heldCount(D, corners);
    // If nothing is held, L′ has no inverse. Holding one corner then changes only the mean.
    Corners pinned = corners;
    if (held == 0) pinned[0] = 0.0;
    constexpr std::size_t grain = 1 << 14;
    parallelFor(depth_.rows, grain / parents_, [&](std::size_t begin, std::size_t end) {
      const FlushSubnormals flush;
      // Each gives half of its solution. For so small a z, z (z + L′)⁻¹ is z L′⁻¹.
      constexpr double z = 1e-40;
      RowSolver ofSum(coarser_, corners, -2 * D, 0.25 / D);
      RowSolver ofDifference(coarser_, pinned, z, 0.5 / z);
      for (std::size_t row = begin; row < end; ++row) {
        const std::span<double> s(next_ + 2 * row * parents_, parents_);
        const std::span<double> t(s.data() + parents_, parents_);
        // On level 0 with every corner held, 2d − L′ is 0, and so is u + J u.
        if (parents_ > 1 || held < D) ofSum.solve(s);
        ofDifference.solve(t);
        // A large mean would cost the rest of the field its digits.
        const double mean = held == 0 ? meanOf(t) : 0;
        for (std::size_t i = 0; i < parents_; ++i) {
          const double halfDifference = t[i] - mean;
          t[i] = s[i] - halfDifference;
          s[i] += halfDifference;
        }
      }
    });
  }

  /// Writes one chunk of e and o, and runs its butterflies.
  void separate(std::size_t chunk) const {
    const kernels::Stack even{own_ + chunk * depth_.chunkSize(), depth_.rows, depth_.width};
    const kernels::Stack odd{even[depth_.rows], depth_.rows, depth_.width};
    const std::span<const TransformPlan::Partners> pairs = plan_.pairsIn(depth_, chunk);
    if (pairs.size() < depth_.width) std::fill_n(even.first, depth_.chunkSize(), 0.0);
    for (std::size_t row = 0; row < depth_.rows; ++row) {
      const double* u = stack_ + row * depth_.cells;
      const double* s = next_ + 2 * row * parents_;
      const double* t = s + parents_;
      for (std::size_t column = 0; column < pairs.size(); ++column) {
        const auto [a, b] = plan_.cellsOf(pairs[column]);
        const double atA = u[a] - (s[a / D] + t[b / D]);
        const double atB = u[b] - (s[b / D] + t[a / D]);
        even[row][column] = (atA + atB) / 2;
        odd[row][column] = (atA - atB) / 2;
      }
    }
    plan_.forEachCorner(depth_, chunk, [&](std::size_t column, std::size_t cell, bool held) {
      for (std::size_t row = 0; row < depth_.rows; ++row) {
        const double s = next_[2 * row * parents_ + cell / D];
        const double t = next_[(2 * row + 1) * parents_ + cell / D];
        (held ? odd : even)[row][column] =
            stack_[row * depth_.cells + cell] - (held ? s - t : s + t);
      }
    });
    kernels::separateModes(plan_.tree(depth_, 0), even);
    kernels::separateModes(plan_.tree(depth_, 1), odd);
  }

  const TransformPlan& plan_;
  const Depth& depth_;
  Simplex coarser_;
  std::size_t parents_;
  const double* stack_;
  double* next_;
  double* own_;  // This depth's coefficients.
};

}  // namespace

Field analyse(const TransformPlan& plan, std::span<const double> u, Stacks& stacks,
              const ProgressToken& token) {
  const FlushSubnormals flush;
  Field coefficients = zeroField(plan.coefficients());
  const double* stack = u.data();
  for (std::size_t k = 0; k + 1 < plan.depths().size(); stack = stacks.at(++k)) {
    token.check();
    withCorners(plan.problem().simplex.corners(), [&](auto d) {
      Split<d()>(plan, k, stack, stacks.at(k + 1), coefficients.data()).run();
    });
  }
  const Depth& last = plan.depths().back();
  const kernels::Stack ofLevelZero{coefficients.data() + last.offset, last.rows, last.width};
  for (std::size_t row = 0; row < last.rows; ++row) ofLevelZero[row][0] = stack[row];
  kernels::separateModes(plan.tree(last, 0), ofLevelZero);
  return coefficients;
}

}  // namespace sierpinski
