// The properties that say which equation is solved, and how.

#include <algorithm>

#include "core/domain/solving.hpp"
#include "core/io/number_labels.hpp"
#include "core/io/numbers.hpp"
#include "core/io/text.hpp"
#include "core/scene/property.hpp"
#include "core/scene/ready_equations.hpp"
#include "core/scene/values.hpp"

namespace sierpinski {
namespace {

void setScheme(Run& run, Scheme scheme) { run.scheme = scheme; }

Setting<Run> methodSetting() {
  auto setting = choiceSetting<Run>(
      "method", "method", "In space", [](auto& run) -> auto& { return run.problem.method; });
  // Materials and conditions are read later, so only the shape can be judged yet.
  setting.read = [](Run& run, std::string_view text) {
    run.problem.method = parseChoice<Method>(text);
    checkProblem({Domain(run.shape(), 0), insulated, run.problem.method});
  };
  return setting;
}

Setting<Run> schemeSetting() {
  auto setting = choiceSetting<Run>(
      "scheme", "scheme", "In time", [](auto& run) -> auto& { return run.scheme; });
  setting.labelOf = [](const Run& run, const std::string& name) {
    return schemeName(parseChoice<Scheme>(name), run.traits());
  };
  return setting;
}

Setting<Run> timeUnitSetting() {
  return {.option = "time-unit",
          .key = "time-unit",
          .valueName = "NAME",
          .help = "own, in which a shape's levels converge; or material, in which shapes compare",
          .read =
              [](Run& run, std::string_view text) {
                setTimeUnit(run, parseChoice<TimeUnit>(text));
                run.unitNamed = {true};
              },
          .write = [](const Run& run) { return nameOf(run.domain().timeUnit()); },
          .choices = choicesOf(TimeUnit{})};
}

/// A ready equation is stored as the options that it is made of, so the key names only the others.
Setting<Run> equationSetting() {
  return {.option = "equation",
          .key = "equation",
          .valueName = "NAME",
          .help = "What is solved: " + listedNames(equationChoices()),
          .read = chooseEquation,
          .write = [](const Run& run) { return nameOf(run.experiment.equation); }};
}

/// Throws InputError if the run could not have this value.
template <class Value>
Setting<Run>::Check worksWith(void (*set)(Run&, Value)) {
  return [set](Run run, const std::string& name) {
    set(run, parseChoice<Value>(name));
    checkExperiment(run);
  };
}

void otherScheme(Run& run) {
  run.scheme = run.scheme == Scheme::Exact
                   ? (run.traits().offers(Scheme::Implicit) ? Scheme::Implicit : Scheme::Explicit)
                   : Scheme::Exact;
}

void otherStep(Run& run) {
  if (run.scheme == Scheme::Exact)
    throw InputError(Message::tr("The exact scheme takes no steps."));
  setStep(run, timeStep(run) * (run.scheme == Scheme::Explicit ? 0.1 : 10));
}

void otherMethod(Run& run) {
  const Method other = run.problem.method == Method::FiniteVolumes ? Method::FiniteDifferences
                                                                   : Method::FiniteVolumes;
  setMethod(run, other);
  checkExperiment(run);
}

void otherEquation(Run& run) {
  const bool plainHeat = run.experiment.equation == Equation::Heat && !run.hasVaryingTerms();
  chooseEquation(run, nameOf(plainHeat ? Equation::Wave : Equation::Heat));
}

Property equationRow() {
  return {.id = "equation",
          .settings = {equationSetting()},
          .share = [](const Run& /*before*/, const Run& from,
                      Run& to) { setEquation(to, from.experiment.equation); },
          .words = [](const Described& it) -> std::optional<Message> {
            if (const ReadyEquation* ready = readyEquationOf(it.run)) return ready->title;
            return sayIf(it.contrasted || it.run.experiment.equation != Equation::Heat,
                         it.run.traits().title);
          },
          .contrast = Contrast{10, Message::tr("The equation"), otherEquation}};
}

/// The traits of every equation that has several fields.
std::vector<const EquationTraits*> withSeveralFields() {
  std::vector<const EquationTraits*> all;
  for (const EquationTraits& each : equations()) {
    if (each.fields.size() > 1) all.push_back(&each);
  }
  all.push_back(&reactionTraits(true));
  return all;
}

void readShownField(Run& run, std::string_view text) {
  Choices own;
  for (const FieldKind& kind : run.traits().fields) own.push_back({kind.name, kind.title});
  const std::string name = lowerCase(trimmed(text));
  const auto has = [&](const EquationTraits& traits) {
    return std::ranges::count(traits.fields, name, &FieldKind::name) > 0;
  };
  if (!has(run.traits()) && has(reactionTraits(true)) && run.experiment.equation == Equation::Heat)
    throw InputError(
        Message::tr("There is no field v until it has a source. Give it one, if only uniform:0, "
                    "with --source-v."));
  for (const EquationTraits* other : withSeveralFields()) {
    if (!has(run.traits()) && has(*other))
      throw InputError(Message::tr("%1 has no such field. %2 has.")
                           .arg(run.traits().subject)
                           .arg(other->subject));
  }
  run.field = indexOfChoice(own, text);
}

Property methodRow() {
  return {.id = "method",
          .settings = {methodSetting().shown(
              {Control::Group::Method, Message::tr("Method"),
               Message::tr("Finite volumes keep a mean for each cell, finite "
                           "differences a value for each vertex."),
               Message::tr("Change the method")},
              worksWith(setMethod))},
          .share =
              [](const Run& /*before*/, const Run& from, Run& to) {
                const Method method = from.problem.method;
                if (to.traits().offers(method) &&
                    (method == Method::FiniteVolumes || !obstacleToFiniteDifferences(to.problem)))
                  to.problem.method = method;
              },
          .words =
              [](const Described& it) {
                const Method method = it.run.problem.method;
                return sayIf(it.contrasted || method != Method::FiniteVolumes,
                             choiceOf(method).label);
              },
          .contrast = Contrast{9, Message::tr("The method"), otherMethod}};
}

Property schemeRow() {
  return {.id = "scheme",
          .settings = {schemeSetting().shown(
              {Control::Group::Scheme, Message::tr("Scheme"),
               Message::tr("How time advances. “Exact” takes no steps, and so has no error in "
                           "time. “Adaptive” chooses its own steps, for an error of about 1e-5."),
               Message::tr("Change the scheme")},
              worksWith(setScheme))},
          .share =
              [](const Run& /*before*/, const Run& from, Run& to) {
                if (to.traits().offers(from.scheme)) to.scheme = from.scheme;
              },
          .words =
              [](const Described& it) {
                // A histogram is made by no scheme, so beside one the scheme is named only if it
                // differs.
                const bool idle =
                    it.run.experiment.showsHistogram() ||
                    (it.other.experiment.showsHistogram() && it.run.scheme == it.other.scheme);
                return sayIf(!idle, schemeName(it.run.scheme, it.run.traits()));
              },
          .contrast = Contrast{7, Message::tr("The scheme"), otherScheme}};
}

Property stepRow() {
  return {.id = "step",
          .settings = {choiceSetting<Run>(
                           "allow-unstable", "allow-unstable",
                           "Let an explicit step past the stability limit run",
                           [](auto& run) -> auto& { return run.allowUnstable; }),
                       {"dt", "dt", "H", "The time step, or auto for a safe one",
                        [](Run& run, std::string_view text) { setStep(run, parseStep(text)); },
                        [](const Run& run) { return run.step ? formatNumber(*run.step) : "auto"; }},
                       {"", "dt-level", "", "",
                        [](Run& run, std::string_view text) {
                          const auto level = static_cast<int>(parseInteger(text, 1, deepestOfAll));
                          if (run.step) run.stepLevel = level;
                        },
                        [](const Run& run) {
                          return run.step && run.stepLevel != run.domain().level()
                                     ? std::to_string(run.stepLevel)
                                     : "";
                        }}},
          .isAlike =
              [](const Run& a, const Run& b) {
                return a.step == b.step && a.allowUnstable == b.allowUnstable;
              },
          .share =
              [](const Run& /*before*/, const Run& from, Run& to) {
                to.allowUnstable = from.allowUnstable;
                setStep(to, from.step);
              },
          .words =
              [](const Described& it) {
                return it.contrasted && it.run.scheme != Scheme::Exact
                           ? std::optional(Message::tr("h = %1").arg(numberLabel(timeStep(it.run))))
                           : std::nullopt;
              },
          .contrast = Contrast{8, Message::tr("The time step h"), otherStep}};
}

Property timeUnitRow() {
  return {
      .id = "time-unit",
      .settings = {timeUnitSetting().shown(
          {Control::Group::Method, Message::tr("Unit of time"),
           Message::tr("In the material's unit all shapes are cut from one plate, so their speeds "
                       "can be compared. In a shape's own unit its levels converge."),
           Message::tr("Change the unit of time")})},
      .words =
          [](const Described& it) {
            return sayIf(it.contrasted && it.run.evolves() && it.other.evolves(),
                         it.run.domain().timeUnit() == TimeUnit::Own
                             ? Message::tr("Own unit of time")
                             : Message::tr("Material's unit of time"));
          },
      .appliesToResistance = true};
}

}  // namespace

Property shownFieldProperty() {
  const auto hasChoice = [](const Run& run) { return run.traits().fields.size() > 1; };
  Choices choices;
  for (const EquationTraits* equation : withSeveralFields()) {
    for (const FieldKind& kind : equation->fields) {
      if (std::ranges::count(choices, kind.name, &Choice::name) == 0)
        choices.push_back({kind.name, kind.title});
    }
  }
  Setting<Run> setting{
      .option = "field",
      .key = "field",
      .valueName = "NAME",
      .help = "What is shown, of an equation with several fields: " + listedNames(choices),
      .read = readShownField,
      .write = [=](const Run& run) { return hasChoice(run) ? run.shownField().name : ""; },
      .choices = choices,
      .labelOf =
          [choices](const Run& run, const std::string& name) {
            const std::vector<FieldKind>& own = run.traits().fields;
            const auto kind = std::ranges::find(own, name, &FieldKind::name);
            return kind != own.end() ? kind->title : choices[indexOfChoice(choices, name)].label;
          },
      .isOffered = hasChoice};
  const auto isAlike = [](const Run& a, const Run& b) {
    return a.field == b.field ||
           (a.experiment.equation != b.experiment.equation && !a.hasV() && !b.hasV());
  };
  return {
      .id = "field",
      .settings = {std::move(setting).shown(
          {Control::Group::ShownField, Message::tr("Field"),
           Message::tr("What the picture, the probes and the plots show."),
           Message::tr("Change the field")},
          [](Run run, const std::string& name) {
            if (!name.empty()) readShownField(run, name);
          })},
      .isAlike = isAlike,
      .share =
          [](const Run& /*before*/, const Run& from, Run& to) {
            if (&from.traits() == &to.traits()) to.field = from.field;
          },
      .words = [](const Described& it) { return sayIf(it.contrasted, it.run.shownField().title); }};
}

std::vector<Property> solvingProperties() {
  return {equationRow(), parametersProperty(), methodRow(), schemeRow(), stepRow(), timeUnitRow()};
}

}  // namespace sierpinski
