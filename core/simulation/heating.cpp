#include "core/simulation/heating.hpp"

#include <algorithm>

#include "core/domain/simplex_problem.hpp"
#include "core/domain/solving.hpp"
#include "core/io/numbers.hpp"
#include "core/math/huge_pages.hpp"
#include "core/math/parallel.hpp"
#include "core/simulation/source_field.hpp"

namespace sierpinski {
namespace {

Field responseTo(Field source, const Problem& cold, FieldSolver& solver,
                 const ProgressToken& token) {
  if (cold.method == Method::FiniteVolumes) return solver.response(std::move(source), token);
  Field w = unknownsOf(cold, solver.response(cellMeansOf(cold, source), token));
  // A vertex exceeds the mean of its cells by its own source, over 2 d c.
  const double own = 0.5 / (cold.domain.shape().cornerCount() * cold.domain.rate());
  for (std::size_t i = 0; i < w.size(); ++i) w[i] += own * source[i];
  constrain(cold, w);
  return w;
}

}  // namespace

Heating::Heating(const Run& run, const ProgressToken& token) : run_(run) {
  const Problem cold = withHomogeneousBoundary(run.problem);
  Field f = sourceField(run, token);
  const Summary given = summarise(f);
  const Summary ofCells =
      cold.method == Method::FiniteVolumes ? given : summarise(cellMeansOf(cold, f));
  density_ = {given.minimum, given.maximum};
  double gross = ofCells.norm;  // What cancels within a cell leaves its rounding too.
  for (const Heater& heater : run.experiment.heaters) gross += std::abs(heater.power);
  for (Piece& piece : piecesOf(cold)) {
    constexpr double rounding = 1e-12;
    const double share = static_cast<double>(piece.cells.size()) / static_cast<double>(f.size());
    const double mean = share == 1 ? ofCells.heat : summarise(piece.cells.gather(f)).heat;
    const bool cancels = std::abs(share * mean) <= rounding * gross;
    power_ += cancels ? 0 : share * mean;
    if (piece.losesHeat) continue;
    piece.cells.raise(f, -mean);
    closed_.push_back({std::move(piece.cells), share, mean, cancels ? 0 : mean});
  }

  const auto solver = makeSolver(onCells(cold));
  const bool heatsAndCools = closed_.empty() && given.minimum < 0 && given.maximum > 0;
  Field warm = heatsAndCools ? copiedField(f) : Field();
  response_ = responseTo(std::move(f), cold, *solver, token);
  const Summary w = summarise(response_);
  size_ = std::max(w.maximum, -w.minimum);
  if (!(std::max(size_, std::abs(power_)) <= largestTemperature))
    throw InputError(
        Message::tr("The source would bring temperatures beyond ±1e100. Scale it down."));

  // By comparison with a steady state: no cell gains more than all heaters without the coolers
  // could give it, nor loses more than the coolers alone could take.
  gain_ = closed_.empty() ? Interval{w.minimum, w.maximum}
                          : Interval{w.minimum - w.maximum, w.maximum - w.minimum};
  if (heatsAndCools) {
    for (double& value : warm) value = std::max(value, 0.0);
    warm = responseTo(std::move(warm), cold, *solver, token);
    gain_.high = summarise(warm).maximum;
    std::ranges::transform(response_, warm, warm.begin(), std::minus());
    gain_.low = summarise(warm).minimum;
  }
  if (given.minimum >= 0) gain_.low = 0;
  if (given.maximum <= 0) gain_.high = 0;
}

void Heating::shift(std::span<double> state, double time, double sign) const {
  parallelFor(response_.size(), fieldGrain,
              [sign, u = state.data(), w = response_.data()](std::size_t first, std::size_t end) {
                for (std::size_t i = first; i < end; ++i) u[i] += sign * w[i];
              });
  for (const Closed& piece : closed_) {
    if (piece.drift == 0) continue;
    const double speed = sign * piece.drift * time;
    piece.cells.raise(state, run_.traits().order == 2 ? speed * time / 2 : speed);
    if (state.size() > response_.size()) piece.cells.raise(state.subspan(response_.size()), speed);
  }
}

Field Heating::source(const ProgressToken& token) const {
  Field f = sourceField(run_, token);
  for (const Closed& piece : closed_) piece.cells.raise(f, piece.drift - piece.mean);
  return f;
}

Interval Heating::drift() const {
  Interval range{0, 0};
  for (const Closed& piece : closed_) range = hull(range, {piece.drift, piece.drift});
  return range;
}

ValueRange withSources(ValueRange values, Interval gain, Interval drift, double size,
                       const Run& run) {
  const double swing = run.traits().oscillates ? 2 : 1;
  // A spike keeps its logarithmic scale, with fewer decades beneath what the sources sustain.
  if (values.spikeHeat)
    values.spikeHeat = std::max({*values.spikeHeat, size / 10, drift.high / 10, -drift.low / 10});
  values.interval = {values.interval.low + swing * gain.low,
                     values.interval.high + swing * gain.high};
  values.drift = drift;
  return values;
}

void Heating::checkSteady() const {
  for (const Closed& piece : closed_) {
    if (piece.drift == 0) continue;
    const std::string power = formatNumber(piece.share * piece.drift, 4);
    if (piece.share == 1)
      throw InputError(Message::tr("There is no steady state: nothing is held, and the sources' "
                                   "total power is %1, not 0.")
                           .arg(power));
    throw InputError(Message::tr("There is no steady state: no heat can leave the piece with the "
                                 "cell %1, and the sources' power there is %2, not 0.")
                         .arg(run_.domain().address(piece.cells.runs().front().first))
                         .arg(power));
  }
}

}  // namespace sierpinski
