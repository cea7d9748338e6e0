#include "core/sparse/parallel_solve.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "core/math/flush_subnormals.hpp"
#include "core/math/parallel.hpp"

namespace sierpinski {

// CHOLMOD's triangular solves run on one thread. With them, 20 touches of paint on carpet 6 took
// 4.9 set-ups in shapes_bench, against 3.2 with this class on two threads.
ParallelSolve::ParallelSolve(Factor factor) : factor_(factor) {
  const auto columns = static_cast<int>(factor.counts.size());
  const auto parentOf = [&](int j) {
    return factor.counts[j] > 1 ? factor.rows[factor.starts[j] + 1] : -1;
  };
  // The entries and the first column of the subtree under each column.
  Field work(factor.counts.begin(), factor.counts.end());
  std::vector<int> first(columns);
  std::iota(first.begin(), first.end(), 0);
  const double largest =
      std::reduce(work.begin(), work.end()) / (2.0 * static_cast<double>(parts_.size()));
  for (int j = 0; j < columns; ++j) {
    if (const int parent = parentOf(j); parent >= 0) {
      work[parent] += work[j];
      first[parent] = std::min(first[parent], first[j]);
    }
  }
  std::vector<int> roots;
  for (int j = 0; j < columns; ++j) {
    if (work[j] > largest) {
      top_.push_back(j);
    } else if (parentOf(j) < 0 || work[parentOf(j)] > largest) {
      roots.push_back(j);
    }
  }
  std::ranges::stable_sort(roots, std::greater(), [&](int root) { return work[root]; });
  for (const int root : roots) {
    Part& lightest = *std::ranges::min_element(parts_, {}, &Part::work);
    lightest.subtrees.push_back({first[root], root});
    lightest.work += work[root];
  }
  for (Part& part : parts_) part.above.resize(columns);
}

void ParallelSolve::forward(int column, int last, double* x, double* above) const {
  const double own = x[column];
  int entry = factor_.starts[column] + factor_.counts[column] - 1;
  const int diagonal = factor_.starts[column];
  for (; factor_.rows[entry] > last; --entry)
    above[factor_.rows[entry]] -= factor_.values[entry] * own;
  for (int i = diagonal + 1; i <= entry; ++i) x[factor_.rows[i]] -= factor_.values[i] * own;
}

void ParallelSolve::backward(int column, double* x) const {
  const int diagonal = factor_.starts[column];
  // Two sums, and the nearest rows last, so that little waits for the result before.
  std::array<double, 2> sums{};
  int entry = diagonal + factor_.counts[column] - 1;
  for (; entry > diagonal + 1; entry -= 2) {
    sums[0] += factor_.values[entry] * x[factor_.rows[entry]];
    sums[1] += factor_.values[entry - 1] * x[factor_.rows[entry - 1]];
  }
  if (entry > diagonal) sums[0] += factor_.values[entry] * x[factor_.rows[entry]];
  x[column] = x[column] / factor_.values[diagonal] - sums[0] - sums[1];
}

void ParallelSolve::solve(std::span<double> x) {
  const auto inEachSubtree = [&](const auto& visit) {
    constexpr std::size_t worthAThread = 10'000;
    parallelFor(parts_.size(), x.size() < worthAThread ? parts_.size() : 1,
                [&](std::size_t begin, std::size_t end) {
                  const FlushSubnormals flush;
                  for (Part& part : std::span(parts_).subspan(begin, end - begin)) {
                    for (const Subtree subtree : part.subtrees) visit(subtree, part);
                  }
                });
  };
  inEachSubtree([&](Subtree subtree, Part& part) {
    for (int j = subtree.first; j <= subtree.root; ++j)
      forward(j, subtree.root, x.data(), part.above.data());
  });
  const FlushSubnormals flush;
  for (const int j : top_) {
    for (Part& part : parts_) x[j] += std::exchange(part.above[j], 0);
    forward(j, static_cast<int>(x.size()), x.data(), nullptr);
  }
  std::for_each(top_.rbegin(), top_.rend(), [&](int j) { backward(j, x.data()); });
  inEachSubtree([&](Subtree subtree, Part& /*part*/) {
    for (int j = subtree.root; j >= subtree.first; --j) backward(j, x.data());
  });
}

}  // namespace sierpinski
