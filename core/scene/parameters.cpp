#include "core/scene/parameters.hpp"

#include <algorithm>

#include "core/scene/choices.hpp"
#include "core/scene/values.hpp"

namespace sierpinski {

void bindParameters(Run& run) {
  const Parameters& parameters = run.parameters;
  for (const Role role : allRoles) {
    const std::optional<Start> field = fieldOf(run, role);
    if (const auto* typed = field ? std::get_if<FormulaStart>(&*field) : nullptr)
      setField(run, role, FormulaStart{typed->formula.with(parameters)});
  }
  // The numbers are read again from their text, which also checks their limits.
  for (Condition& part : run.problem.boundary) {
    if (part.formulas() != ConditionFormulas()) part = parseCondition(toString(part), parameters);
  }
  for (Heater& heater : run.experiment.heaters) {
    if (!heater.formula.empty())
      heater = parseHeater(toString(heater, run.shape()), run.shape(), parameters);
  }
  std::vector<Material> materials(run.domain().materials().begin(), run.domain().materials().end());
  for (Material& material : materials) {
    if (!material.formula.empty())
      material = parseMaterial(toString(material, run.shape()), run.shape(), parameters);
  }
  run.problem.domain = run.domain().withMaterials(std::move(materials));
  setDiffusivity(run, parseNumberOrFormula(toString(diffusivityOf(run)), parameters));
  setDiffusivityOfV(run, parseNumberOrFormula(toString(run.experiment.diffusivityOfV), parameters));
}

void setParameter(Run& run, const Parameter& parameter) {
  if (const Parameter* old = findParameter(run.parameters, parameter.name)) {
    run.parameters[old - run.parameters.data()] = {old->name, parameter.value, parameter.range};
  } else if (run.parameters.size() < maxParameters) {
    run.parameters.push_back(parameter);
  } else {
    throw InputError(Message::tr("A run holds at most %1 parameters.").arg(maxParameters));
  }
  bindParameters(run);
}

void setParameterValue(Run& run, const std::string& name, double value) {
  const Interval range = findParameter(run.parameters, name)->range;
  setParameter(run, {name, value, hull(range, {value, value})});
}

bool usesParameter(const Run& run, const std::string& name) {
  Run without = run;
  std::erase_if(without.parameters,
                [&](const Parameter& each) { return shownName(each.name) == shownName(name); });
  try {
    bindParameters(without);
  } catch (const InputError&) {
    return true;
  }
  without.parameters = run.parameters;
  return without != run;  // Without "ab", the text ab may still be read, as a times b.
}

void checkIsUsed(std::span<const Run> runs, const std::string& name) {
  if (std::ranges::none_of(runs, [&](const Run& run) { return usesParameter(run, name); }))
    throw InputError(Message::tr("No formula uses '%1'. Upper and lower case differ.").arg(name));
}

}  // namespace sierpinski
