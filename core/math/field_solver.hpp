#pragma once

#include <functional>
#include <span>
#include <stop_token>

#include "core/math/span.hpp"

namespace sierpinski {

/// How long work is stopped and watched.
struct Watch {
  std::stop_token stop;
  /// Gets the part done of a set-up: work that comes before any result, and serves many.
  std::function<void(double)> settingUp;

  /// Throws Cancelled when asked to stop.
  void check() const;
  void report(double done) const;

  /// For the stage of the set-up that lies between two parts done. It refers to this.
  [[nodiscard]] Watch part(double from, double to) const;
};

/// How many further times will be asked for from one field, and so how much set-up it is worth.
enum class Reuse { None, Little, Much };

/// Advances fields of one problem in time, on one thread at a time. Its results do not depend on
/// earlier calls or on the number of threads.
class FieldSolver {
 public:
  virtual ~FieldSolver() = default;

  /// Takes `count` steps of length `h`. Splitting them over several calls gives the same bits.
  virtual void step(Field& u, Scheme scheme, double h, std::int64_t count) = 0;

  /// Whether leap() crosses the span at once, at a cost that does not grow with it.
  [[nodiscard]] virtual bool leaps(const Span& span) const = 0;

  /// The field that lies the span after `origin`. Throws Cancelled when asked to stop.
  virtual Field leap(const Field& origin, const Span& span, Reuse reuse, const Watch& watch) = 0;

  /// Does now whatever set-up leaps from `origin` will need.
  virtual void prepare(const Field& origin, Scheme scheme, double h, const Watch& watch) = 0;

  /// The steady state that `origin` tends to. It depends on `origin` only where nothing is held.
  virtual Field steadyStateFrom(const Field& origin, const Watch& watch) = 0;

  /// The cell means w with c L w = f. Where nothing is held, f must have the mean 0, and w has too.
  virtual Field response(Field f, const Watch& watch) = 0;

  /// Takes `count` leapfrog steps of length `h` on cells: each adds h² c (b − L u) to `moves`, and
  /// then those to `u`. Splitting them over several calls gives the same bits.
  virtual void leapfrog(std::span<double> u, std::span<double> moves, double h,
                        std::int64_t count) = 0;

  /// The slowest rate of decay above 0. Beyond the simplices it is an estimate.
  virtual double slowestRate(const Watch& watch) = 0;

  /// A leap's error, which reaches even the coldest cells, in parts of the largest magnitude.
  [[nodiscard]] virtual double noise() const = 0;
};

}  // namespace sierpinski
