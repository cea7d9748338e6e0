#include "core/simulation/reaction_terms.hpp"

#include <algorithm>

#include "core/formula/evaluator.hpp"
#include "core/reaction/combination.hpp"
#include "core/scene/choices.hpp"
#include "core/simulation/source_field.hpp"

namespace sierpinski {
namespace {

/// Both formulas in one evaluator, so that a part which they share is computed once. A source that
/// does not vary counts as 0 here.
formula::Evaluator evaluatorOf(const Run& run) {
  formula::Expression expression;
  std::vector<formula::Expression::Term> results;
  bool usesSpace = false;
  for (const Role role : {Role::Source, Role::SourceOfV}) {
    const std::optional<Start> source = fieldOf(run, role);
    if (role == Role::SourceOfV && !source) continue;
    const Formula* varying = varyingFormula(source);
    results.push_back(varying != nullptr ? varying->addTo(expression) : expression.constant(0));
    usesSpace = usesSpace || (varying != nullptr && varying->uses(formula::Space));
  }
  return {std::move(expression), std::move(results),
          usesSpace ? centresOf(run.domain()) : std::vector<Point>()};
}

class RunTerms {
 public:
  RunTerms(const Run& run, const ProgressToken& token) : run_(run), evaluator_(evaluatorOf(run)) {
    Run alone = run;
    alone.experiment.heaters.clear();
    for (const Role role : {Role::Source, Role::SourceOfV}) {
      alone.experiment.source = fieldOf(run, role);
      if (role == Role::SourceOfV) alone.problem.setBoundary(insulated);
      const bool constant =
          alone.experiment.source && varyingFormula(alone.experiment.source) == nullptr;
      constant_.push_back(constant ? sourceField(alone, token) : Field());
    }
  }

  void evaluate(const FieldSet& state, double time, Interval step, FieldSet& terms) {
    evaluator_.evaluate(time, state, terms);
    for (std::size_t k = 0; k < terms.size(); ++k) {
      if (!constant_[k].empty()) addMultiples(terms[k], {{1, &constant_[k]}});
    }
    if (!run_.experiment.heaters.empty()) addMultiples(terms[0], {{1, &heatersDuring(step)}});
  }

 private:
  /// The heaters' mean over a time interval.
  const Field& heatersDuring(Interval step) {
    std::vector<Heater> means = run_.experiment.heaters;
    for (Heater& heater : means) {
      const double overlap = std::min(heater.off, step.high) - std::max(heater.on, step.low);
      heater.power *= std::clamp(overlap / (step.high - step.low), 0.0, 1.0);
    }
    if (means != means_) heaters_ = heaterField(run_.domain(), means);
    means_ = std::move(means);
    return heaters_;
  }

  Run run_;
  formula::Evaluator evaluator_;
  FieldSet constant_;  // For u and for v, the source that does not vary, or nothing.
  std::vector<Heater> means_;
  Field heaters_;  // The field of `means_`.
};

}  // namespace

ReactionSystem reactionSystemOf(const Run& run, double horizon, const ProgressToken& token) {
  const Experiment& experiment = run.experiment;
  const auto usesTime = [](const std::optional<Start>& source) {
    const Formula* varying = varyingFormula(source);
    return varying != nullptr && varying->uses(formula::Time);
  };
  return {run.problem,
          run.hasV() ? std::optional(experiment.diffusivityOfV.value) : std::nullopt,
          std::bind_front(&RunTerms::evaluate, std::make_shared<RunTerms>(run, token)),
          usesTime(experiment.source) || usesTime(experiment.sourceOfV),
          experiment.switchTimes(),
          horizon};
}

}  // namespace sierpinski
