// The properties that are numbers of the equation: its parameters and its diffusivities.

#include <algorithm>

#include <nlohmann/json.hpp>

#include "core/io/number_labels.hpp"
#include "core/scene/parameters.hpp"
#include "core/scene/property.hpp"
#include "core/scene/values.hpp"

namespace sierpinski {
namespace {

/// Empty text takes all parameters away.
void readParameter(Run& run, std::string_view text) {
  if (!trimmed(text).empty()) return setParameter(run, parseParameter(text, run.parameters));
  run.parameters.clear();
  bindParameters(run);
}

/// The formulas that a second run has from the first are bound once all of its keys are read, as
/// those may replace them.
void readParameters(JsonSection& section, Run& run, const SceneSource& /*source*/) {
  section.read("parameters", [&](const Json& list) {
    run.parameters.clear();
    for (const Json& item : jsonList(list, maxParameters)) {
      Parameter parameter = parseParameter(jsonToText(item));
      if (findParameter(run.parameters, parameter.name) != nullptr)
        throw InputError(Message::tr("The parameter '%1' is given twice.").arg(parameter.name));
      run.parameters.push_back(std::move(parameter));
    }
  });
}

void shareParameters(const Run& before, const Run& from, Run& to) {
  for (const Parameter& parameter : from.parameters) {
    if (std::ranges::count(before.parameters, parameter) > 0) continue;
    const auto old = std::ranges::find(to.parameters, parameter.name, &Parameter::name);
    (old != to.parameters.end() ? *old : to.parameters.emplace_back()) = parameter;
  }
}

std::optional<Message> wordsOfParameters(const Described& it) {
  std::optional<Message> list;
  for (const Parameter& parameter : it.run.parameters) {
    const Parameter* other = findParameter(it.other.parameters, parameter.name);
    if (it.contrasted && other != nullptr && other->value == parameter.value) continue;
    const Message one =
        Message::tr("%1 = %2").arg(shownName(parameter.name)).arg(numberLabel(parameter.value, 6));
    list = list ? Message::tr("%1, %2").arg(*list).arg(one) : one;
  }
  return list;
}

Property parametersRow() {
  return {.id = "parameters",
          .settings = {{"parameter", "", "NAME=V",
                        "A name for formulas and numbers of the problem to use, with a slider; "
                        "repeatable. 'r=50 in 0:200' also gives the slider's ends",
                        readParameter}},
          .readKeys = readParameters,
          .writeKeys =
              [](Json& json, const Run& run, const std::filesystem::path& /*folder*/) {
                json["parameters"] = Json::array();
                for (const Parameter& each : run.parameters)
                  json["parameters"].push_back(toString(each));
              },
          .isAlike = [](const Run& a, const Run& b) { return a.parameters == b.parameters; },
          .share = shareParameters,
          .words = wordsOfParameters,
          .contrast = Contrast{12, Message::tr("The parameters"),
                               [](Run& run) {
                                 if (run.parameters.empty())
                                   throw InputError(Message::tr("There are no parameters."));
                                 const Parameter first = run.parameters.front();
                                 const Interval ends = first.range;
                                 setParameterValue(run, first.name,
                                                   first.value < ends.high ? ends.high : ends.low);
                               }},
          .namesTheDomain = true,
          .appliesToResistance = true};
}

Property diffusivityRow() {
  Setting<Run> setting{"diffusivity",
                       "diffusivity",
                       "D",
                       "The D of du/dt = D Laplacian(u) + f; 1 by default",
                       [](Run& run, std::string_view text) {
                         setDiffusivity(run, parseNumberOrFormula(text, run.parameters));
                       },
                       [](const Run& run) { return toString(diffusivityOf(run)); }};
  return {.id = "diffusivity",
          .settings = {std::move(setting).shown(
              {Control::Group::Diffusivity, Message::tr("Diffusivity"),
               Message::tr("The D of ∂u/∂t = D Δu + f: a number, or a formula in parameters."),
               Message::tr("Change the diffusivity")})},
          .words = [](const Described& it) {
            const Number d = diffusivityOf(it.run);
            return sayIf(it.contrasted || (d.value != 1 && d.formula.empty() && !it.run.hasV()),
                         Message::tr("%1 = %2").arg("D").arg(numberLabel(d.value, 6)));
          }};
}

Property diffusivityOfVRow() {
  Setting<Run> setting{"diffusivity-v",
                       "diffusivity-v",
                       "E",
                       "The diffusivity of v, which may be 0; 1 by default",
                       [](Run& run, std::string_view text) {
                         setDiffusivityOfV(run, parseNumberOrFormula(text, run.parameters));
                       },
                       [](const Run& run) { return toString(run.experiment.diffusivityOfV); }};
  setting.isOffered = &Run::hasV;
  return {.id = "diffusivity-v",
          .settings = {std::move(setting).shown(
              {Control::Group::DiffusivityOfV, Message::tr("Diffusivity of v"),
               Message::tr("The E of ∂v/∂t = E Δv + g: a number, which may be 0, or a formula in "
                           "parameters."),
               Message::tr("Change the diffusivity")})},
          .share =
              [](const Run& /*before*/, const Run& from, Run& to) {
                if (to.hasV()) to.experiment.diffusivityOfV = from.experiment.diffusivityOfV;
              },
          .words =
              [](const Described& it) {
                const double e = it.run.experiment.diffusivityOfV.value;
                return sayIf(it.contrasted && it.run.hasV(),
                             Message::tr("%1 = %2").arg("E").arg(numberLabel(e, 6)));
              }};
}

}  // namespace

Property parametersProperty() { return parametersRow(); }

std::vector<Property> diffusivityProperties() { return {diffusivityRow(), diffusivityOfVRow()}; }

}  // namespace sierpinski
