// The library's two functions solve().

#include <algorithm>

#include "core/domain/simplex_problem.hpp"
#include "core/domain/solving.hpp"
#include "core/math/nested_cells.hpp"
#include "core/math/parallel.hpp"
#include "core/reaction/integrator.hpp"

namespace sierpinski {
namespace {

Field checkedStart(const Problem& problem, Field start) {
  requireSize(start, problem.unknowns());
  if (!std::ranges::all_of(start, [](double u) { return std::isfinite(u); }))
    throw InputError(Message::tr("The start has values that are not finite."));
  constrain(problem, start);
  return start;
}

ReactionSystem::Terms termsOf(const Reaction& reaction, const Domain& domain) {
  return [reaction, centres = centresOf(domain)](const FieldSet& state, double time,
                                                 Interval /*step*/, FieldSet& terms) {
    parallelFor(centres.size(), fieldGrain / 16, [&](std::size_t begin, std::size_t end) {
      for (std::size_t i = begin; i < end; ++i) {
        const double u = state[0][i];
        const double v = reaction.g ? state[1][i] : 0;
        terms[0][i] = reaction.f ? reaction.f(u, v, centres[i], time) : 0;
        if (reaction.g) terms[1][i] = reaction.g(u, v, centres[i], time);
      }
    });
  };
}

}  // namespace

Field solve(const Problem& problem, Field start, double t, Scheme scheme, double h) {
  if (hasDrivenBoundary(problem))
    return solve(problem, Reaction(), {std::move(start)}, t, scheme, h).u;
  start = checkedStart(problem, std::move(start));
  return makeSolver(problem)->leap(start, intervalUpTo(scheme, t, h), ExpectedReuse::Much, {});
}

Fields solve(const Problem& problem, const Reaction& reaction, Fields start, double t,
             Scheme scheme, double h, const std::stop_token& stop) {
  requireTime(t);
  FieldSet fields{checkedStart(problem, std::move(start.u))};
  ReactionSystem system{problem, std::nullopt, termsOf(reaction, problem.domain),
                        reaction.usesTime};
  system.horizon = t > 0 ? t : 1;
  if (reaction.g) {
    system.diffusivityOfV = reaction.diffusivityOfV;
    if (start.v.empty()) start.v.resize(problem.unknowns());
    fields.push_back(checkedStart(problem, std::move(start.v)));
  } else if (!start.v.empty()) {
    throw InputError(
        Message::tr("The field v has a start, but no term g. Give it one, if only 0."));
  }
  const auto integrator = makeIntegrator(std::move(system), scheme, h);
  integrator->restart(0, std::move(fields));
  while (integrator->stepTowards(t)) ProgressToken{stop}.check();
  fields = integrator->fieldsAt(t);
  fields.resize(2);
  return {std::move(fields[0]), std::move(fields[1])};
}

}  // namespace sierpinski
