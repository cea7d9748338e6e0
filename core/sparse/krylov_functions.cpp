// These graphs cannot be reduced level by level as a simplex can. So each start gets a rational
// Krylov basis of 50 to 100 columns, which then serves any time. From one touch of paint to the
// next a basis would serve only once, so the shift-and-invert Lanczos method is used instead.

#include <algorithm>
#include <list>
#include <map>

#include "core/sparse/krylov_basis.hpp"
#include "core/sparse/lanczos.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {
namespace {

class KrylovFunctions final : public MatrixFunctions {
 public:
  KrylovFunctions(const CellGraph& graph, const SpectrumBounds& bounds)
      : graph_(graph), bounds_(bounds) {}

  Inverse inverse(double z, const ProgressToken& token) override {
    return Cholesky::inverse(plan(), z, token);
  }

  void prepare(const Origin& origin, const Field& steady, const ProgressToken& token) override {
    if (!prefersLanczos() && !isTooWideForOneBasis()) basisFor(origin, steady, token);
  }

  void addTo(const OperatorFunction& f, const Origin& origin, Field& u,
             const ProgressToken& token) override {
    // Crank–Nicolson's ripple lives at the other end of the spectrum, which one shift cannot serve.
    const bool ripples =
        origin.scheme == Scheme::CrankNicolson && std::abs(f(bounds_.fastest)) > 1e-13;
    const bool byLanczos = origin.reuse == ExpectedReuse::None || isTooWideForOneBasis() ||
                           (origin.reuse == ExpectedReuse::Much && prefersLanczos());
    if (byLanczos && !ripples && addByLanczos(f, origin, u, token)) return;
    if (basisFor(origin, u, token).addTo(f, u)) return;
    if (!byLanczos && !ripples && addByLanczos(f, origin, u, token)) return;
    throw Error(
        origin.scheme == Scheme::Exact
            ? Message::tr(
                  "This time cannot be reached accurately on this level. Use a lower level.")
            : Message::tr("This time cannot be reached accurately on this level. Use the exact "
                          "scheme, a shorter step or a lower level."));
  }

 private:
  struct Kept {
    Field origin;
    Scheme scheme;
    double ratio;
    KrylovBasis basis;
  };

  struct Shifted {
    Shifted(const Cholesky::Plan& plan, double z, const ProgressToken& token)
        : factor(plan, z, token) {}

    Cholesky factor;
    Field origin;  ///< Of the basis.
    std::optional<LanczosBasis> basis;
  };

  const Cholesky::Plan& plan() { return plan_ ? *plan_ : plan_.emplace(graph_); }

  /// Where cells touch at points, a solve costs so little that orthogonalising is most of a basis.
  /// If the cells are few enough too, playing does not notice the solves that each new z takes.
  bool prefersLanczos() {
    constexpr std::size_t fewest = 10'000;
    constexpr std::size_t most = 70'000;
    return graph_.size() > fewest && graph_.size() <= most && plan().solvesPerFactor() < 2;
  }

  /// A KrylovBasis multiplies by L, whose rounding errors are in proportion to the fastest rate.
  /// Against the slowest rate of so wide a spectrum, they would keep the basis from settling.
  [[nodiscard]] bool isTooWideForOneBasis() const {
    return bounds_.fastest > 1e11 * bounds_.slowest;
  }

  bool addByLanczos(const OperatorFunction& f, const Origin& origin, Field& u,
                    const ProgressToken& token) {
    token.report(0);
    if (f(bounds_.slowest / 4) == 0) return true;  // Nothing is left of any mode.
    // Shifts are rounded so that factors serve again, and coarsely so where those are dear.
    const double octaves = plan().isCheap() ? 2 : 6;
    const double z = std::exp2(octaves * std::round(std::log2(bestShift(f, bounds_)) / octaves));
    if (!shifted_.contains(z) && shifted_.size() == (plan().isCheap() ? 4 : 1)) shifted_.clear();
    Shifted& shifted = shifted_.try_emplace(z, plan(), z, ProgressToken{token.stop}).first->second;
    if (origin.reuse == ExpectedReuse::None)
      return LanczosBasis(graph_, shifted.factor, z, minus(origin.field, u)).addTo(f, u, token);
    if (!shifted.basis || shifted.origin != origin.field) {
      shifted.basis.reset();
      shifted.origin = origin.field;
      shifted.basis.emplace(graph_, shifted.factor, z, minus(origin.field, u));
    }
    return shifted.basis->addTo(f, u, token);
  }

  /// The amplification factors of time intervals of every length that matters, each three times as
  /// long as the last.
  [[nodiscard]] std::vector<OperatorFunction> testsFor(Scheme scheme, double ratio) const {
    std::vector<OperatorFunction> tests;
    const auto add = [&](const TimeInterval& span) {
      tests.emplace_back([span](double lambda) { return span.factor(lambda); });
    };
    for (double tau = 1 / bounds_.fastest; tau * bounds_.slowest < 100; tau *= 3)
      add(intervalUpTo(Scheme::Exact, tau));
    for (std::int64_t k = 1; ratio > 0 && k < std::int64_t{1} << 61; k *= 3)
      add({scheme, ratio, {k}});
    return tests;
  }

  /// Makes the resolvents if need be. Returns the part of the set-up that this was.
  double factorise(const ProgressToken& token) {
    token.report(0);
    if (resolvents_) return 0;
    const double cost = Resolvents::cost(plan(), bounds_);
    const double part = cost / (cost + 2 * KrylovBasis::usualColumns);
    resolvents_.emplace(plan(), bounds_, token.part(0, part));
    return part;
  }

  const KrylovBasis& basisFor(const Origin& origin, const Field& steady,
                              const ProgressToken& token) {
    // Once its ripple has died, the explicit scheme asks no more of a basis than the exact one.
    const bool likeExact = origin.scheme == Scheme::Explicit || origin.scheme == Scheme::Exact;
    const Scheme scheme = likeExact ? Scheme::Exact : origin.scheme;
    const double ratio = likeExact ? 0 : origin.ratio;
    const auto known = std::ranges::find_if(kept_, [&](const Kept& each) {
      return each.scheme == scheme && each.ratio == ratio && each.origin == origin.field;
    });
    if (known != kept_.end()) {
      kept_.splice(kept_.begin(), kept_, known);
      return kept_.front().basis;
    }
    constexpr std::size_t mostKeptCells = 300'000;
    constexpr std::size_t mostKept = 8;
    while (kept_.size() >= std::clamp<std::size_t>(mostKeptCells / steady.size(), 1, mostKept))
      kept_.pop_back();

    const double factored = factorise(token);
    if (!plan().isCheap()) shifted_.clear();  // To make room.
    kept_.push_front({origin.field, scheme, ratio,
                      KrylovBasis(graph_, bounds_, *resolvents_, minus(origin.field, steady),
                                  testsFor(scheme, ratio), token.part(factored, 1))});
    return kept_.front().basis;
  }

  const CellGraph& graph_;
  const SpectrumBounds& bounds_;
  std::optional<Cholesky::Plan> plan_;
  std::optional<Resolvents> resolvents_;
  std::map<double, Shifted> shifted_;  // By z.
  std::list<Kept> kept_;               // The last used first.
};

}  // namespace

std::unique_ptr<MatrixFunctions> makeKrylovFunctions(const CellGraph& graph,
                                                     const SpectrumBounds& bounds) {
  return std::make_unique<KrylovFunctions>(graph, bounds);
}

}  // namespace sierpinski
