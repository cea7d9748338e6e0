#pragma once

#include <cstdint>
#include <memory>
#include <stop_token>

#include "sierpinski/problem.hpp"

namespace sierpinski {

enum class Scheme { Explicit, Implicit, CrankNicolson, Exact };

/// Advances fields of one problem in time. It holds work space only, and serves one thread at a
/// time. Its results do not depend on earlier calls or on the number of threads.
class Solver {
 public:
  explicit Solver(const Problem& problem);
  Solver(Solver&&) noexcept;
  Solver& operator=(Solver&&) noexcept;
  ~Solver();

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

/// A time as whole steps and a last, shorter one. A time within rounding of k·h has no rest.
struct StepCount {
  std::int64_t whole = 0;
  double rest = 0;
};

/// Throws InputError if the count would pass 2^62.
StepCount countSteps(double t, double h);

/// The solution at time `t` in one call, by a leap or a jump. `h` is needed by every scheme but the
/// exact one.
Field solve(const Problem& problem, Field start, double t, Scheme scheme = Scheme::Exact,
            double h = 0);

}  // namespace sierpinski
