#include "core/scene/ready_equations.hpp"

#include <algorithm>

#include "core/scene/parameters.hpp"
#include "core/scene/values.hpp"

namespace sierpinski {
namespace {

const ReadyEquation* readyNamed(std::string_view name) {
  const auto found =
      std::ranges::find(readyEquations(), lowerCase(trimmed(name)), &ReadyEquation::name);
  return found == readyEquations().end() ? nullptr : &*found;
}

std::string formulaOf(const std::optional<Start>& field) {
  const auto* typed = field ? std::get_if<FormulaStart>(&*field) : nullptr;
  return typed != nullptr ? typed->formula.text() : field ? "?" : "";
}

/// Takes away the terms that make the run a reaction, and what a ready equation brought with them.
void endReaction(Run& run) {
  if (const ReadyEquation* ready = readyEquationOf(run)) {
    if (formulaOf(run.start) == ready->start) run.start = openingStart(run.domain());
    setDiffusivity(run, {1});
  }
  if (varyingFormula(run.experiment.source) != nullptr) run.experiment.source.reset();
  setField(run, Role::SourceOfV, std::nullopt);
}

void apply(const ReadyEquation& ready, Run& run) {
  clearSources(run);
  run.experiment.walkers = 0;
  run.experiment.purpose = Evolves();
  run.touches.clear();
  run.start = UniformStart{0};
  run.problem.setBoundary(insulated);
  run.problem.method = Method::FiniteVolumes;
  run.scheme = Scheme::Exact;
  setStep(run, std::nullopt);
  setDiffusivity(run, {1});
  for (const Parameter& old : Parameters(run.parameters)) {
    if (!usesParameter(run, old.name)) std::erase(run.parameters, old);
  }
  for (const std::string& text : ready.parameters) setParameter(run, parseParameter(text));
  const auto set = [&](Role role, const std::string& formula) {
    setField(run, role, parseField("formula:" + formula, run, role));
  };
  set(Role::Source, ready.f);
  set(Role::Initial, ready.start);
  setDiffusivity(run, parseNumberOrFormula(ready.diffusivity, run.parameters));
  if (ready.g.empty()) return;
  set(Role::SourceOfV, ready.g);
  set(Role::InitialOfV, ready.startOfV);
  setDiffusivityOfV(run, parseNumberOrFormula(ready.diffusivityOfV, run.parameters));
  const std::vector<FieldKind>& fields = run.traits().fields;
  run.field = std::ranges::find(fields, ready.field, &FieldKind::name) - fields.begin();
}

}  // namespace

const std::vector<ReadyEquation>& readyEquations() {
  // The sizes of the patterns suit the gasket at level 6.
  static const std::vector<ReadyEquation> all{
      {.name = "fisher-kpp",
       .title = Message::tr("Fisher–KPP"),
       .parameters = {"r=2000 in 0:5000"},
       .f = "r*u*(1-u)",
       .start = "exp(-400(x^2+y^2+z^2))",
       .end = 0.0055},
      {.name = "allen-cahn",
       .title = Message::tr("Allen–Cahn"),
       .parameters = {"r=3000 in 0:10000"},
       .f = "r*(u-u^3)",
       .start = "0.2noise",
       .end = 0.012},
      {.name = "turing",
       .title = Message::tr("Turing patterns"),
       .parameters = {"gamma=8000 in 0:20000", "d=20 in 1:40"},
       .f = "gamma*(0.1-u+u^2*v)",
       .start = "1+0.2noise",
       .end = 0.008,
       .g = "gamma*(0.9-u^2*v)",
       .startOfV = "0.9",
       .diffusivityOfV = "d"},
      {.name = "gray-scott",
       .title = Message::tr("Gray–Scott"),
       .parameters = {"F=0.03 in 0.01:0.06", "k=0.056 in 0.04:0.07"},
       .f = "F*(1-u)-u*v^2",
       .start = "1-0.7exp(-100((x-0.5)^2+y^2+z^2))",
       .end = 2000,
       .g = "u*v^2-(F+k)*v",
       .startOfV = "0.3exp(-100((x-0.5)^2+y^2+z^2))",
       .diffusivity = "1.5e-5",
       .diffusivityOfV = "6e-6",
       .field = "v"},
      // A pulse, with tired cells on one side of it, runs round the middle hole for ever.
      {.name = "fitzhugh-nagumo",
       .title = Message::tr("FitzHugh–Nagumo"),
       .parameters = {"a=0.05 in 0:0.2", "eps=0.008 in 0:0.02"},
       .f = "u*(1-u)*(u-a)-v",
       .start = "0.4<x<0.5 and y<0.2",
       .end = 640,
       .g = "eps*(0.5u-v)",
       .startOfV = "0.15(0.2<x<0.4 and y<0.3)",
       .diffusivity = "6e-5",
       .diffusivityOfV = "0"}};
  return all;
}

const ReadyEquation* readyEquationOf(const Run& run) {
  const auto found = std::ranges::find_if(readyEquations(), [&](const ReadyEquation& each) {
    return each.f == formulaOf(run.experiment.source) &&
           each.g == formulaOf(run.experiment.sourceOfV);
  });
  return found == readyEquations().end() ? nullptr : &*found;
}

const Choices& equationChoices() {
  static const Choices choices = [] {
    Choices all = choicesOf(Equation{});
    for (const ReadyEquation& ready : readyEquations()) all.push_back({ready.name, ready.title});
    return all;
  }();
  return choices;
}

void chooseEquation(Run& run, std::string_view name) {
  const std::size_t index = indexOfChoice(equationChoices(), name);
  const ReadyEquation* ready = readyNamed(name);
  endReaction(run);
  setEquation(run, ready != nullptr ? Equation::Heat : static_cast<Equation>(index));
  if (ready != nullptr) apply(*ready, run);
}

void suitTimeline(Scene& scene, std::string_view name) {
  if (const ReadyEquation* ready = readyNamed(name))
    scene.timeline = {.end = ready->end, .spacing = Spacing::Linear, .speed = 4};
}

}  // namespace sierpinski
