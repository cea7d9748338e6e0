#include "core/plot/unstable_band.hpp"

#include <algorithm>

#include <Eigen/LU>

#include "core/domain/solving.hpp"
#include "core/io/numbers.hpp"

namespace sierpinski {
namespace {

using State = Eigen::Vector2d;  // u and v.

/// A source as a formula in u and v alone, if it is one.
std::optional<Formula> kineticsOf(const std::optional<Start>& source) {
  if (!source) return Formula("0");
  if (const auto* uniform = std::get_if<UniformStart>(&*source))
    return Formula(formatNumber(uniform->temperature));
  const auto* typed = std::get_if<FormulaStart>(&*source);
  if (typed == nullptr || typed->formula.uses(formula::Space) || typed->formula.uses(formula::Time))
    return {};
  return typed->formula;
}

/// Roughly, and 0 for a start that would take time to make.
double meanOf(const std::optional<Start>& start, const Problem& problem) {
  if (!start || !(std::holds_alternative<FormulaStart>(*start) ||
                  std::holds_alternative<UniformStart>(*start)))
    return 0;
  int level = problem.domain.level();
  while (level > 1 && problem.domain.atLevel(level).cells() > 1000) --level;
  try {
    return summarise(startField(*start, {Domain(problem.domain.shape(), level)}, {})).heat;
  } catch (const InputError&) {
    return 0;
  }
}

struct Kinetics {
  Formula f;
  Formula g;

  [[nodiscard]] State at(const State& s) const {
    return {f.at({}, 0, s[0], s[1]), g.at({}, 0, s[0], s[1])};
  }

  [[nodiscard]] Eigen::Matrix2d jacobian(const State& s) const {
    Eigen::Matrix2d slopes;
    for (const int k : {0, 1}) {
      const State step = State::Unit(k) * 1e-5 * std::max(std::abs(s[k]), 1e-3);
      slopes.col(k) = (at(s + step) - at(s - step)) / (2 * step[k]);
    }
    return slopes;
  }

  [[nodiscard]] std::optional<State> steadyNear(State s) const {
    for (int i = 0; i < 50 && s.allFinite(); ++i) {
      if (at(s).isZero(0)) return s;
      const State change = jacobian(s).inverse() * at(s);
      s -= change;
      if (change.norm() <= 1e-12 * (1 + s.norm()))
        return s.allFinite() ? std::optional(s) : std::nullopt;
    }
    return {};
  }
};

/// The λ for which J − diag(λ, ratio · λ) has a positive trace or a negative determinant.
std::vector<Interval> bandsOf(const Eigen::Matrix2d& j, double ratio) {
  std::vector<Interval> bands{{-HUGE_VAL, j.trace() / (1 + ratio)}};
  // The determinant is ratio · λ² − b λ + c.
  const double b = ratio * j(0, 0) + j(1, 1);
  const double c = j.determinant();
  if (const double square = b * b - 4 * ratio * c; ratio > 0 && square > 0) {
    bands.push_back({(b - std::sqrt(square)) / (2 * ratio), (b + std::sqrt(square)) / (2 * ratio)});
  } else if (ratio == 0 && (b != 0 || c < 0)) {
    bands.push_back({b > 0 ? c / b : -HUGE_VAL, b < 0 ? c / b : HUGE_VAL});
  }
  if (bands.size() == 2 && bands[1].low <= bands[0].high) bands = {hull(bands[0], bands[1])};
  return bands;
}

}  // namespace

std::optional<Instability> instabilityOf(const Run& run) {
  if (!run.evolves() || !reacts(run) || hasDrivenBoundary(run.problem) ||
      !run.experiment.heaters.empty())
    return {};
  const std::optional<Formula> f = kineticsOf(run.experiment.source);
  // Without a second field, v decays and plays no part.
  const std::optional<Formula> g =
      run.hasV() ? kineticsOf(run.experiment.sourceOfV) : Formula("-v", {}, formula::State);
  const std::vector<double> outside = outsideTemperatures(run.problem);
  if (!f || !g || (run.hasV() && !outside.empty())) return {};

  const Kinetics kinetics{*f, *g};
  const std::optional<State> steady =
      kinetics.steadyNear({outside.empty() ? meanOf(run.start, run.problem) : outside.front(),
                           run.hasV() ? meanOf(fieldOf(run, Role::InitialOfV), run.problem) : 0});
  const auto fits = [&](double held) {
    return std::abs(held - steady.value()[0]) <= 1e-9 * std::abs(held);
  };
  if (!steady || !std::ranges::all_of(outside, fits)) return {};
  const Eigen::Matrix2d j = kinetics.jacobian(*steady);
  if (!j.allFinite()) return {};

  const auto tidy = [](double value) { return std::abs(value) < 1e-12 ? 0 : value; };
  Instability found{tidy((*steady)[0]), tidy((*steady)[1]),
                    run.hasV()
                        ? bandsOf(j, run.experiment.diffusivityOfV.value / diffusivityOf(run).value)
                        : std::vector<Interval>{{-HUGE_VAL, j(0, 0)}}};
  std::erase_if(found.bands, [](Interval band) { return band.high <= 0; });
  return found;
}

}  // namespace sierpinski
