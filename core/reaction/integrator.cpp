#include "core/reaction/integrator.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "core/domain/materials.hpp"
#include "core/domain/solving.hpp"
#include "core/kernels/kernels.hpp"
#include "core/math/huge_pages.hpp"
#include "core/math/time_interval.hpp"

namespace sierpinski {

Integrator::Integrator(ReactionSystem system)
    : system_(std::move(system)), remaining_(remainingCells(system_.problem.domain)) {
  diffusions_.emplace_back(system_.problem);
  if (system_.diffusivityOfV)
    diffusions_.emplace_back(problemOfV(system_.problem, *system_.diffusivityOfV));
}

void Integrator::restart(double time, FieldSet fields, std::vector<Interval> reached) {
  reached.resize(fields.size(), emptyInterval);
  for (std::size_t k = 0; k < fields.size(); ++k) reached[k] = hull(reached[k], rangeOf(fields[k]));
  if (!diffusions_[0].setTime(time)) reached[0] = hull(reached[0], diffusions_[0].outside());
  resume({time, std::move(reached), stepsAt(time)}, std::move(fields));
}

void Integrator::resume(Progress progress, FieldSet fields) {
  progress_ = std::move(progress);
  fields_ = std::move(fields);
}

std::optional<Integrator::Fault> Integrator::evaluate(const FieldSet& state, double time,
                                                      Interval step, FieldSet& terms) {
  system_.terms(state, time, step, terms);
  for (Field& term : terms) {
    auto from = term.begin();
    for (const auto [first, count] : remaining_.runs()) {
      std::fill(from, term.begin() + first, 0);
      from = term.begin() + first + count;
    }
    std::fill(from, term.end(), 0);
  }
  const std::optional<Cell> cell = diffusions_[0].setTime(time);
  return cell ? std::optional(Fault{*cell, true}) : std::nullopt;
}

Interval Integrator::rangeOf(const Field& values) const {
  Interval range = emptyInterval;
  for (const auto [first, count] : remaining_.runs()) {
    const kernels::Moments moments = kernels::moments(std::span(values).subspan(first, count));
    if (std::isnan(moments.squares)) return {NAN, NAN};
    range = hull(range, {moments.minimum, moments.maximum});
  }
  return range;
}

std::optional<Integrator::Fault> Integrator::faultIn(const FieldSet& fields) {
  for (const Field& values : fields) {
    const auto size = [](double value) { return std::abs(value); };
    auto worst = std::ranges::find_if(values, [](double value) { return std::isnan(value); });
    if (worst == values.end()) worst = std::ranges::max_element(values, {}, size);
    if (!(size(*worst) <= 1e100))
      return Fault{static_cast<Cell>(worst - values.begin()), std::isnan(*worst)};
  }
  return std::nullopt;
}

Breakdown Integrator::breakdownAt(Fault fault) const {
  const bool undefined = fault.undefined || progress_.time == 0;
  const Interval range = rangeOf(fields_[0]);
  const bool uniform = fields_.size() == 1 && range.high - range.low < 1e-3 * magnitudeOf(range);
  const Message what =
      undefined
          ? Message::tr(
                "A formula has no finite value in the cell %2 just after t = %1, where u = %3.")
      : uniform ? Message::tr(
                      "The solution blows up at t = %1, with u = %3 in %2 and in every other cell.")
                : Message::tr("The solution blows up in the cell %2 at t = %1, where u = %3.");
  return {what.arg(rounded(progress_.time, 6))
              .arg(system_.problem.domain.address(fault.cell))
              .arg(rounded(fields_[0][fault.cell], 3)),
          undefined ? Breakdown::Cause::Undefined : Breakdown::Cause::BlowUp, progress_.time};
}

std::string Integrator::rounded(double number, int digits) {
  std::array<char, 32> text{};
  return {text.data(), std::to_chars(text.data(), text.data() + text.size(), number,
                                     std::chars_format::general, digits)
                           .ptr};
}

FieldSet Integrator::blankFields() const {
  FieldSet fields(system_.fieldCount());
  for (Field& values : fields) values = zeroField(system_.problem.domain.cells());
  return fields;
}

std::unique_ptr<Integrator> makeIntegrator(ReactionSystem system, Scheme scheme, double h) {
  requireScheme(scheme);
  checkProblem(system.problem);
  if (system.problem.method != Method::FiniteVolumes) {
    throw InputError(Message::tr(
        "A reaction or a boundary that changes with time is solved by finite volumes."));
  }
  if (scheme == Scheme::Exact) return makeAdaptiveSteps(std::move(system));
  requireStep(h);
  return makeFixedSteps(std::move(system), scheme, h);
}

}  // namespace sierpinski
