#include "core/sparse/sparse_solver.hpp"

#include <algorithm>
#include <list>
#include <optional>
#include <utility>

#include "core/math/chebyshev.hpp"
#include "core/math/flush_subnormals.hpp"
#include "core/math/nested_cells.hpp"
#include "core/sparse/modes.hpp"
#include "core/sparse/square_modes.hpp"
#include "sierpinski/error.hpp"
#include "sierpinski/field.hpp"

namespace sierpinski {
namespace {

class SparseSolver final : public FieldSolver {
 public:
  SparseSolver(CellGraph graph, double rate, SpectrumBounds bounds)
      : graph_(std::move(graph)),
        rate_(rate),
        bounds_(bounds),
        change_(graph_.size()),
        functions_(graph_.square ? makeSquareFunctions(*graph_.square)
                                 : makeKrylovFunctions(graph_, bounds_)) {}

  void step(Field& u, Scheme scheme, double h, std::int64_t count) override {
    requireSize(u, graph_.size());
    if (count <= 0 || h == 0) return;
    const FlushSubnormals flush;
    const double ratio = rate_ * h;
    for (std::int64_t k = 0; k < count; ++k) {
      if (scheme == Scheme::Exact) {
        u = leap(u, intervalUpTo(scheme, h), ExpectedReuse::Little, {});
      } else if (scheme == Scheme::Explicit) {
        graph_.apply(u, 1, -ratio, change_);
        graph_.addSource(ratio, change_);
        u.swap(change_);
      } else {
        // (1 + θ c h L) δ = c h (b − L u)
        correct(u, stepInverse(1 / (thetaOf(scheme) * ratio)), 1 / thetaOf(scheme));
      }
    }
  }

  void keepFactors(std::size_t count) override { mostStepInverses_ = count; }

  [[nodiscard]] bool leaps(const TimeInterval& span) const override {
    if (span.scheme != Scheme::Explicit) return true;
    // Until the ripple that each step turns over has died, the steps are taken.
    constexpr double dead = 1e-15;
    const double highest = rate_ * span.h * bounds_.fastest;
    return span.steps.whole >= fewestLeapt &&
           (highest <= 1 ||
            (highest < 2 && std::abs(stepFactor(0, highest, span.steps.whole)) < dead));
  }

  Field leap(const Field& origin, const TimeInterval& span, ExpectedReuse reuse,
             const ProgressToken& token) override {
    requireSize(origin, graph_.size());
    token.check();
    if (span.steps.whole == 0 && span.steps.rest == 0) return origin;
    if (!leaps(span)) return march(origin, span, token);

    completeBounds(token);
    const OperatorFunction f = amplificationOf(span);
    // A series is right to 1e-14 of the origin, and so only while much of that is left.
    constexpr double much = 0.1;
    const Field series = f(bounds_.slowest) > much
                             ? chebyshevWeights(f, bounds_.fastest, mostTerms(reuse))
                             : Field();
    const double steadied = series.empty() ? steadyShare() : 1;
    Field u = steadyStateFrom(origin, token.part(0, steadied));
    if (series.empty()) {
      functions_->addTo(f, {origin, span.scheme, rate_ * span.h, reuse}, u,
                        token.part(steadied, 1));
    } else {
      addSeries(series, minus(origin, u), u, token);
    }
    if (rate_ * span.h * (1 - thetaOf(span.scheme)) * bounds_.fastest <= 1) keepWithin(origin, u);
    return u;
  }

  void prepare(const Field& origin, Scheme scheme, double h, const ProgressToken& token) override {
    completeBounds(token);
    const double steadied = steadyShare();
    functions_->prepare({origin, scheme, rate_ * h, ExpectedReuse::Much},
                        steadyStateFrom(origin, token.part(0, steadied)), token.part(steadied, 1));
  }

  Field steadyStateFrom(const Field& origin, const ProgressToken& token) override {
    if (graph_.holds.empty()) {
      constexpr double rounding = 1e-13;
      const Summary summary = summarise(origin);
      return Field(origin.size(),
                   std::abs(summary.heat) > rounding * summary.norm ? summary.heat : 0);
    }
    if (lacksSteadyState()) {
      token.report(0);
      const MatrixFunctions::Inverse inverse = functions_->inverse(0, token);
      Field u(origin.size());
      // L is ill-conditioned, and the later passes give back the digits that the first loses.
      refine(u, 3, [&] { correct(u, inverse, 1); });
      steady_ = std::move(u);
    }
    return steady_.empty() ? Field(origin.size(), graph_.holds.front().temperature) : steady_;
  }

  Field response(Field f, const ProgressToken& token) override {
    token.report(0);
    // Where L has no inverse, each pass leaves about a ten-thousandth of the error.
    const bool free = graph_.holds.empty();
    if (free) {
      completeBounds(token);
      // Rounding leaves f a mean. Beside a uniform source that is all there is, and no pass could
      // then make its own rounding errors small against w = 0.
      const double first = f.front();
      for (double& value : f) value -= first;
      withoutMean(f);
    }
    const MatrixFunctions::Inverse inverse =
        functions_->inverse(free ? 1e-4 * bounds_.slowest : 0, token);
    Field w(f.size());
    refine(w, free ? 5 : 3, [&] {
      graph_.apply(w, 0, -1, change_);
      for (std::size_t i = 0; i < w.size(); ++i) change_[i] += f[i] / rate_;
      if (free) withoutMean(change_);
      inverse(change_);
      if (free) withoutMean(change_);
      std::ranges::transform(w, change_, w.begin(), std::plus());
    });
    return w;
  }

  void leapfrog(std::span<double> u, std::span<double> moves, double h,
                std::int64_t count) override {
    const FlushSubnormals flush;
    for (std::int64_t k = 0; k < count; ++k) {
      graph_.apply(u, 0, -rate_ * h * h, change_);
      graph_.addSource(rate_ * h * h, change_);
      for (std::size_t i = 0; i < u.size(); ++i) u[i] += moves[i] += change_[i];
    }
  }

  std::unique_ptr<Expansion> expand(Expansion::Fields fields, const ProgressToken& token) override {
    token.check();
    return functions_->expand(fields, rate_);
  }

  double slowestRate(const ProgressToken& token) override {
    completeBounds(token);
    return rate_ * bounds_.slowest;
  }

  [[nodiscard]] double noise() const override { return 1e-9; }

 private:
  using Shifted = std::pair<double, MatrixFunctions::Inverse>;

  /// The function that applies (z + L)⁻¹.
  const MatrixFunctions::Inverse& stepInverse(double z) {
    const auto kept = std::ranges::find(stepInverses_, z, &Shifted::first);
    if (kept != stepInverses_.end()) {
      stepInverses_.splice(stepInverses_.begin(), stepInverses_, kept);
    } else {
      // Before the new factor is made, so that it has room.
      while (stepInverses_.size() >= mostStepInverses_) stepInverses_.pop_back();
      stepInverses_.emplace_front(z, functions_->inverse(z, {}));
    }
    return stepInverses_.front().second;
  }

  void completeBounds(const ProgressToken& token) {
    if (bounds_.slowest > 0) return;
    token.report(0);
    bounds_.slowest = smallestEigenvalue(
        graph_, bounds_.fastest, [&](double z) { return functions_->inverse(z, {token.stop}); });
  }

  /// Past so many, a series costs more than the other way to the same result.
  static int mostTerms(ExpectedReuse reuse) {
    return reuse == ExpectedReuse::Much ? 16 : reuse == ExpectedReuse::None ? 256 : 512;
  }

  [[nodiscard]] OperatorFunction amplificationOf(const TimeInterval& span) const {
    return [span, rate = rate_](double lambda) { return span.factor(rate * lambda); };
  }

  /// About what part of a set-up the steady state is.
  [[nodiscard]] double steadyShare() const { return lacksSteadyState() ? 0.2 : 0; }

  static void withoutMean(Field& u) {
    const double mean = summarise(u).heat;
    for (double& value : u) value -= mean;
  }

  /// Repeats a pass that adds `change_` to `u`, so many times at least, until that is negligible.
  void refine(const Field& u, int least, const std::function<void()>& pass) const {
    constexpr int mostPasses = 40;
    constexpr double negligible = 1e-10;
    for (int done = 1; done <= mostPasses; ++done) {
      pass();
      if (done >= least && summarise(change_).norm <= negligible * summarise(u).norm) return;
    }
    throw Error(
        Message::tr("The conductivities are too far apart to be solved accurately on this level. "
                    "Bring them closer together, or use a lower level."));
  }

  /// u += weight (z + L)⁻¹ (b − L u)
  void correct(Field& u, const MatrixFunctions::Inverse& inverse, double weight) {
    graph_.apply(u, 0, -weight, change_);
    graph_.addSource(weight, change_);
    inverse(change_);
    std::ranges::transform(u, change_, u.begin(), std::plus());
  }

  /// u += f(L) v, by one product with L for each of the Chebyshev weights of f. It needs no set-up.
  void addSeries(const Field& weights, Field v, Field& u, const ProgressToken& token) const {
    const double top = bounds_.fastest;
    // With X = 1 − 2 L / top: T₀ = 1, T₁ = X, and T_{k+1} = 2 X T_k − T_{k−1}.
    const FlushSubnormals flush;
    Field before(v.size());
    Field image(v.size());
    for (std::size_t k = 0; k < weights.size(); ++k) {
      token.check();
      const double factor = k == 0 ? 1 : 2;
      const double weight = weights[k];
      graph_.apply(v, factor, -2 * factor / top, image);
      for (std::size_t i = 0; i < v.size(); ++i) {
        u[i] += weight * v[i];
        before[i] = image[i] - before[i];
      }
      v.swap(before);
    }
  }

  Field march(Field u, const TimeInterval& span, const ProgressToken& token) {
    for (std::int64_t k = 0; k < span.steps.whole; ++k) {
      token.check();
      step(u, span.scheme, span.h, 1);
    }
    step(u, span.scheme, span.steps.rest, 1);
    return u;
  }

  /// Whether the steady state has to be solved for: else it is constant.
  [[nodiscard]] bool lacksSteadyState() const {
    return steady_.empty() && std::ranges::any_of(graph_.holds, [&](const CellGraph::Hold& hold) {
             return hold.temperature != graph_.holds.front().temperature;
           });
  }

  /// Takes the noise off the ends of the range, for a scheme that has the maximum principle.
  void keepWithin(const Field& origin, Field& u) const {
    const Summary summary = summarise(origin);
    double low = summary.minimum;
    double high = summary.maximum;
    for (const CellGraph::Hold& hold : graph_.holds) {
      low = std::min(low, hold.temperature);
      high = std::max(high, hold.temperature);
    }
    for (double& value : u) value = std::min(std::max(value, low), high);
  }

  CellGraph graph_;
  double rate_;
  SpectrumBounds bounds_;
  Field change_;
  Field steady_;
  std::unique_ptr<MatrixFunctions> functions_;
  std::list<Shifted> stepInverses_;  // The last used first.
  std::size_t mostStepInverses_ = 1;
};

}  // namespace

std::unique_ptr<FieldSolver> makeSparseSolver(CellGraph graph, double rate, SpectrumBounds bounds) {
  return std::make_unique<SparseSolver>(std::move(graph), rate, bounds);
}

}  // namespace sierpinski
