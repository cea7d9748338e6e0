#include "core/simulation/source_field.hpp"

#include <algorithm>

#include "core/domain/materials.hpp"
#include "core/domain/pieces.hpp"
#include "core/domain/simplex_problem.hpp"
#include "core/domain/solving.hpp"
#include "core/formula/integral.hpp"
#include "core/math/huge_pages.hpp"
#include "core/math/nested_cells.hpp"
#include "core/scene/choices.hpp"

namespace sierpinski {
namespace {

/// The integral of a field that is given on the unknowns of one piece.
double integralOver(const Piece& piece, const Problem& problem, const Field& values) {
  if (problem.method == Method::FiniteDifferences)
    return summarise(cellMeansOf(problem, values)).heat;
  return summarise(values).heat * static_cast<double>(piece.cells.size()) /
         static_cast<double>(problem.domain.cells());
}

/// Corrects a formula's `values` on a piece, given the exact `power` of the heaters there.
void correctTotal(Field& values, const Formula& formula, double power, const Piece& piece,
                  const Problem& problem, const ProgressToken& token) {
  const Domain& domain = problem.domain;
  const bool onVertices = problem.method == Method::FiniteDifferences;
  // Values at vertices are what finite differences ask for, unless heating and cooling may cancel.
  const Summary given = summarise(values);
  if (onVertices && (std::min(given.minimum, power) >= 0 || std::max(given.maximum, power) <= 0))
    return;
  const std::optional<Estimate> integral = formulaIntegral(
      domain, onVertices ? CellSet(domain.cells()) : piece.cells, formula, -power, token.stop);
  if (!integral) return;
  const auto mayBe = [&](double value) {
    return std::abs(integral->value - value) <= integral->error;
  };
  const double total = mayBe(0) ? 0 : mayBe(-power) ? -power : integral->value;

  // In proportion to each value's size, so that a cell without a source gets none.
  Field shares = values;
  for (double& share : shares) share = given.norm > 0 ? std::abs(share) : 1;
  const double factor =
      (total - integralOver(piece, problem, values)) / integralOver(piece, problem, shares);
  for (std::size_t i = 0; i < values.size(); ++i) values[i] += factor * shares[i];
}

}  // namespace

Field heaterField(const Domain& domain, const std::vector<Heater>& all) {
  Field heaters = zeroField(domain.cells());
  for (const Heater& heater : all) {
    const auto [cells, part] = overlap(domain.shape().children(), heaters, heater.address);
    double density =
        part * heater.power * static_cast<double>(domain.atLevel(heater.address.level).cells());
    if (heater.address.level < domain.level() && removesCells(domain))
      density *= static_cast<double>(cells.size()) /
                 std::max(remainingCounts(domain, heater.address.level)[heater.address.cell], 1.0);
    for (double& value : cells) value += density;
  }
  return heaters;
}

Field sourceField(const Run& run, const ProgressToken& token) {
  const Problem cold = withHomogeneousBoundary(run.problem);
  Field heaters = unknownsOf(cold, heaterField(run.domain(), run.experiment.heaters));
  constrain(cold, heaters);
  const std::optional<Start>& source = run.experiment.source;
  if (!source) return heaters;

  Field f = within("source", [&] { return startField(*source, cold, token); });
  if (const auto* typed = std::get_if<FormulaStart>(&*source)) {
    for (const Piece& piece : piecesOf(cold)) {
      if (piece.losesHeat) continue;
      Field values = piece.cells.gather(f);
      const double power = integralOver(piece, cold, piece.cells.gather(heaters));
      correctTotal(values, typed->formula, power, piece, cold, token);
      piece.cells.scatter(values, f);
    }
  }
  std::ranges::transform(heaters, f, f.begin(), std::plus());
  return f;
}

}  // namespace sierpinski
