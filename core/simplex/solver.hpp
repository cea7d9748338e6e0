#pragma once

#include <cstdint>
#include <memory>
#include <stop_token>

#include "core/simplex/problem.hpp"

namespace sierpinski {

/// Advances fields of one problem in time. It holds work space only, and serves one thread at a
/// time. Its results do not depend on earlier calls or on the number of threads.
class SimplexSolver {
 public:
  explicit SimplexSolver(const SimplexProblem& problem);
  SimplexSolver(SimplexSolver&&) noexcept;
  SimplexSolver& operator=(SimplexSolver&&) noexcept;
  ~SimplexSolver();

  /// Takes `count` steps of length `h`. Splitting them over several calls gives the same bits.
  /// Nothing checks that an explicit step is stable: see stepLimits().
  void step(Field& u, Scheme scheme, double h, std::int64_t count = 1);

  /// The exact solution a time `t` ≥ 0 after `u`. Throws Cancelled when asked to stop.
  [[nodiscard]] Field jump(const Field& u, double t, const std::stop_token& stop = {});

  /// What step() makes of `u`, to 1e-10 of its largest magnitude, at the cost of a jump or two
  /// however large `count` is. Only unstable steps, and those within 0.02% of the limit, are all
  /// taken. Throws Cancelled when asked to stop.
  [[nodiscard]] Field leap(const Field& u, Scheme scheme, double h, std::int64_t count,
                           const std::stop_token& stop = {});

 private:
  class Implementation;
  std::unique_ptr<Implementation> implementation_;
};

}  // namespace sierpinski
