#include <algorithm>

#include "core/math/flush_subnormals.hpp"
#include "core/math/time_interval.hpp"
#include "core/reaction/combination.hpp"
#include "core/reaction/integrator.hpp"

namespace sierpinski {
namespace {

class FixedSteps final : public Integrator {
 public:
  FixedSteps(ReactionSystem system, Scheme scheme, double h)
      : Integrator(std::move(system)),
        scheme_(scheme),
        h_(h),
        terms_(blankFields()),
        next_(blankFields()) {}

  bool stepTowards(double time) override {
    if (progress_.steps >= stepsAt(time)) return false;
    const double end = static_cast<double>(progress_.steps + 1) * h_;
    progress_.reached = step(h_, end);
    fields_.swap(next_);
    progress_.time = end;
    ++progress_.steps;
    return true;
  }

  /// A time between two steps is reached by a last, shorter one.
  FieldSet fieldsAt(double time) override {
    const double rest = countSteps(time, h_).rest;
    if (rest == 0) return fields_;
    step(rest, time);
    return next_;
  }

 private:
  [[nodiscard]] std::int64_t stepsAt(double time) const override {
    return countSteps(time, h_).whole;
  }

  /// Computes the fields after a step in `next_`, and returns the range of each so far.
  std::vector<Interval> step(double h, double end) {
    const FlushSubnormals flush;
    const Interval span{progress_.time, end};
    const FieldSet& now = fields_;
    evaluateOrStop(now, scheme_ == Scheme::Implicit ? end : span.low, span, terms_);
    if (scheme_ == Scheme::CrankNicolson) {
      takeTrapezoid(h, span);
    } else {
      for (std::size_t k = 0; k < now.size(); ++k) {
        next_[k] = now[k];
        if (scheme_ == Scheme::Explicit) diffusions_[k].stepExplicitly(next_[k], h);
        addMultiples(next_[k], {{h, &terms_[k]}});
        diffusions_[k].addInflow(next_[k], h);
        if (scheme_ == Scheme::Implicit) diffusions_[k].solve(next_[k], h);
      }
    }
    std::vector<Interval> reached = progress_.reached;
    for (std::size_t k = 0; k < now.size(); ++k) {
      const Interval range = rangeOf(next_[k]);
      if (!(magnitudeOf(range) <= 1e100)) stop();
      reached[k] = hull(hull(reached[k], range), diffusions_[k].outside());
    }
    return reached;
  }

  /// `terms_` and the boundary are those of the step's beginning.
  void takeTrapezoid(double h, Interval span) {
    // All of the right-hand side that is known before the guess.
    known_ = fields_;
    for (std::size_t k = 0; k < known_.size(); ++k) {
      diffusions_[k].stepExplicitly(known_[k], h / 2);
      diffusions_[k].addInflow(known_[k], h / 2);
      addMultiples(known_[k], {{h / 2, &terms_[k]}});
    }
    if (const auto cell = diffusions_[0].setTime(span.high)) throw breakdownAt({*cell, true});
    for (const bool guessed : {false, true}) {
      if (guessed && faultIn(next_)) return;
      if (guessed) evaluateOrStop(next_, span.high, span, terms_);
      for (std::size_t k = 0; k < known_.size(); ++k) {
        next_[k] = known_[k];
        addMultiples(next_[k], {{h / 2, &terms_[k]}});
        diffusions_[k].addInflow(next_[k], h / 2);
        diffusions_[k].solve(next_[k], h / 2);
      }
    }
  }

  void evaluateOrStop(const FieldSet& state, double time, Interval span, FieldSet& terms) {
    if (const auto fault = evaluate(state, time, span, terms)) throw breakdownAt(*fault);
  }

  /// A solve spreads a bad value to every cell, so the terms tell best where it began.
  [[noreturn]] void stop() const {
    const Fault overflow{faultIn(next_).value_or(Fault()).cell, false};
    throw breakdownAt(faultIn(terms_).value_or(overflow));
  }

  Scheme scheme_;
  double h_;
  FieldSet terms_;
  FieldSet next_;
  FieldSet known_;
};

}  // namespace

std::unique_ptr<Integrator> makeFixedSteps(ReactionSystem system, Scheme scheme, double h) {
  return std::make_unique<FixedSteps>(std::move(system), scheme, h);
}

}  // namespace sierpinski
