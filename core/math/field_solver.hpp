#pragma once

#include <functional>
#include <memory>
#include <span>
#include <stop_token>

#include "core/math/time_interval.hpp"
#include "sierpinski/transform.hpp"

namespace sierpinski {

/// The cancellation token and progress callback of a long computation.
struct ProgressToken {
  std::stop_token stop;
  /// Is called with the fraction done of a set-up: work that comes before any result, and serves
  /// many.
  std::function<void(double)> settingUp;

  /// Throws Cancelled when asked to stop.
  void check() const;
  void report(double done) const;

  /// The ProgressToken for one stage of the set-up, whose progress is mapped onto [from, to]. This
  /// ProgressToken must outlive it.
  [[nodiscard]] ProgressToken part(double from, double to) const;
};

/// How many further times will be asked for from one field, and so how much set-up it is worth.
enum class ExpectedReuse { None, Little, Much };

/// Fields of cell means that have been analysed into the modes of A = c L, with a homogeneous
/// boundary.
class Expansion {
 public:
  using Fields = std::span<const std::span<const double>>;

  /// Gives the field to add to. It is called once, perhaps on another thread, so that filling a
  /// large field can go on beside the work that does not need it yet.
  using Sum = std::function<std::span<double>()>;

  virtual ~Expansion() = default;

  /// sum += f₁(A) u₁ + f₂(A) u₂ + …, with one of the `functions` for each field. Throws Cancelled
  /// when asked to stop, and then leaves `sum` undefined.
  virtual void addTo(std::span<const OperatorFunction> functions, const Sum& sum,
                     const ProgressToken& token) = 0;
};

/// Advances fields of one problem in time, on one thread at a time. Its results do not depend on
/// earlier calls or on the number of threads.
class FieldSolver {
 public:
  virtual ~FieldSolver() = default;

  /// Takes `count` steps of length `h`. Splitting them over several calls gives the same bits.
  virtual void step(Field& u, Scheme scheme, double h, std::int64_t count) = 0;

  /// Makes a solver that factorises keep the factors of so many lengths of an implicit step, and
  /// not only those of the last.
  virtual void keepFactors(std::size_t /*count*/) {}

  /// Whether leap() crosses the time interval at once, at a cost that does not grow with its
  /// length.
  [[nodiscard]] virtual bool leaps(const TimeInterval& span) const = 0;

  /// The field that `origin` becomes over the time interval `span`. Throws Cancelled when asked to
  /// stop.
  virtual Field leap(const Field& origin, const TimeInterval& span, ExpectedReuse reuse,
                     const ProgressToken& token) = 0;

  /// Does now whatever set-up leaps from `origin` will need.
  virtual void prepare(const Field& origin, Scheme scheme, double h,
                       const ProgressToken& token) = 0;

  /// The steady state that `origin` tends to. It depends on `origin` only where nothing is held.
  virtual Field steadyStateFrom(const Field& origin, const ProgressToken& token) = 0;

  /// The cell means w with c L w = f. Where nothing is held, f must have the mean 0, and w has too.
  virtual Field response(Field f, const ProgressToken& token) = 0;

  /// Takes `count` leapfrog steps of length `h` on cells: moves += h² c (b − L u), then u += moves.
  /// Splitting them over several calls gives the same bits.
  virtual void leapfrog(std::span<double> u, std::span<double> moves, double h,
                        std::int64_t count) = 0;

  /// Analyses fields of cell means into modes. The problem must have a transform: see
  /// hasTransform(). This solver must outlive the result.
  virtual std::unique_ptr<Expansion> expand(Expansion::Fields /*fields*/,
                                            const ProgressToken& /*token*/) {
    return nullptr;
  }

  /// The slowest rate of decay above 0. Beyond the simplices it is an estimate.
  virtual double slowestRate(const ProgressToken& token) = 0;

  /// The error of a leap, relative to the field's largest magnitude. It reaches even the coldest
  /// cells.
  [[nodiscard]] virtual double noise() const = 0;
};

}  // namespace sierpinski
