#include <algorithm>

#include "core/domain/drawn_shape.hpp"
#include "core/domain/simplex_problem.hpp"
#include "core/domain/solving.hpp"
#include "core/io/numbers.hpp"
#include "core/scene/settings.hpp"
#include "core/scene/values.hpp"

namespace sierpinski {
namespace {

void readShape(Run& run, std::string_view text) {
  const std::string name = lowerCase(trimmed(oneLine(text)));
  const std::string_view prefix = "simplex:";
  if (name.starts_with(prefix))
    return void(setShape(run, simplexShape(static_cast<int>(parseInteger(
                                  name.substr(prefix.size()), minCorners, maxCorners)))));
  // The shape that the run has already keeps its speed-up.
  if (const auto shape = parseShape(name); shape->name != run.shape().name) setShape(run, *shape);
}

void readSpeedUp(Run& run, std::string_view text) {
  const bool measured = lowerCase(trimmed(text)) == "auto";
  if (measured && !run.shape().drawn) return;
  run.problem.domain =
      run.domain().withSpeedUp(measured ? std::nullopt : std::optional(parseNumber(text)));
}

/// The named shapes, each as `describe` has it.
std::string ofEachShape(const std::function<std::string(const Shape&)>& describe) {
  std::vector<std::string> texts;
  for (const Shape& shape : allShapes()) {
    if (shape.dimension <= 3) texts.push_back(describe(shape));
  }
  return listed(texts);
}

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
    return schemeName(parseChoice<Scheme>(name), run.experiment.equation);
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

Setting<Run> wholeBoundary(Contacts kind, const char* option, const char* help) {
  return {option, "", "V", help, [kind](Run& run, std::string_view text) {
            requireBoundaryOf(kind, run.shape());
            run.problem.setBoundary(parseCondition(text));
          }};
}

Setting<Run> boundaryPart(Contacts kind, const char* option, const char* value, const char* help) {
  return {option, "", value, help, [kind](Run& run, std::string_view text) {
            requireBoundaryOf(kind, run.shape());
            const std::vector<std::string>& parts = run.shape().boundaryParts;
            const std::size_t equals = text.find('=');
            const auto part =
                std::ranges::find(parts, lowerCase(trimmed(text.substr(0, equals))), lowerCase);
            if (equals == std::string_view::npos || part == parts.end()) {
              throw InputError(wordsFor(kind).unknownPart.arg(excerpt(text)).arg(parts.back()));
            }
            run.problem.boundary.at(static_cast<int>(part - parts.begin())) =
                parseCondition(text.substr(equals + 1));
          }};
}

Setting<Run> equationSetting() {
  auto setting = choiceSetting<Run>(
      "equation", "equation", "What is solved",
      [](auto& run) -> auto& { return run.experiment.equation; });
  setting.read = [](Run& run, std::string_view text) {
    setEquation(run, parseChoice<Equation>(text));
  };
  return setting;
}

/// Throws InputError if the run could not have this value.
template <class Value>
Setting<Run>::Check worksWith(void (*set)(Run&, Value)) {
  return [set](Run run, const std::string& name) {
    set(run, parseChoice<Value>(name));
    checkExperiment(run);
  };
}

void readSource(Run& run, std::string_view text) {
  const std::string word = lowerCase(trimmed(text));
  run.experiment.source =
      word.empty() || word == "none" ? std::nullopt : std::optional(parseStart(text, run.domain()));
}

/// Empty text takes all heaters away.
void readHeater(Run& run, std::string_view text) {
  if (trimmed(text).empty()) return run.experiment.heaters.clear();
  addHeater(run, parseHeater(text, run.shape()));
}

/// Empty text takes all materials away.
void readMaterial(Run& run, std::string_view text) {
  if (trimmed(text).empty())
    return eraseMaterials(run, [](const Material& /*each*/) { return true; });
  setMaterial(run, parseMaterial(text, run.shape()));
}

void readTerminals(Run& run, std::string_view text) {
  run.experiment.terminals = parseTerminals(splitList(text, ','), run.shape());
}

void needsWalkers(const Run& run, const std::string& /*value*/) {
  if (run.experiment.walkers == 0) throw InputError(Message::tr("There are no walkers."));
}

Control experimentControl(Message label, Message tip,
                          Control::Group group = Control::Group::Walkers) {
  return {group, std::move(label), std::move(tip), Message::tr("Change the experiment")};
}

}  // namespace

void requireBoundaryOf(Contacts kind, const Shape& shape) {
  if (kind == shape.contacts) return;
  throw InputError(shape.words().otherKind.arg(shape.name).arg(listed(shape.boundaryParts)));
}

const std::vector<Setting<Run>>& runSettings() {
  static const std::vector<Setting<Run>> settings{
      {"shape", "shape", "NAME",
       ofEachShape([](const Shape& shape) { return shape.name; }) +
           ", simplex:D with 2 to 8 corners, or a pattern such as triangle:#/##/#.#, "
           "square:.#./###/.#. or cube:##/##|#./##",
       readShape, [](const Run& run) { return run.shape().name; }},
      {"speed-up", "speed-up", "S",
       "How many times faster heat crosses a child of a drawn shape; or auto, to measure it",
       readSpeedUp,
       [](const Run& run) { return run.shape().drawn ? formatNumber(run.shape().speedUp()) : ""; }},
      {"level", "level", "M", "From 1, up to: " + ofEachShape([](const Shape& shape) {
                                return shape.name + " " + std::to_string(shape.deepestLevel);
                              }),
       [](Run& run, std::string_view text) {
         setLevel(run, static_cast<int>(parseInteger(text, 1, run.shape().deepestLevel)));
       },
       [](const Run& run) { return std::to_string(run.domain().level()); }},
      equationSetting().shown(experimentControl(
          Message::tr("Equation"),
          Message::tr("Heat spreads and fades. A wave starts from rest, and keeps its energy."),
          Control::Group::Equation)),
      methodSetting().shown({Control::Group::More, Message::tr("Method"),
                             Message::tr("Finite volumes keep a mean for each cell, finite "
                                         "differences a value for each vertex."),
                             Message::tr("Change the method")},
                            worksWith(setMethod)),
      timeUnitSetting().shown(
          {Control::Group::More, Message::tr("Unit of time"),
           Message::tr("In the material's unit all shapes are cut from one plate, so their speeds "
                       "can be compared. In a shape's own unit its levels converge."),
           Message::tr("Change the unit of time")}),
      schemeSetting().shown(
          {Control::Group::Time, Message::tr("Scheme"),
           Message::tr("How time advances. “Exact” takes no steps, and so has no error in time."),
           Message::tr("Change the scheme")},
          worksWith(setScheme)),
      wholeBoundary(Contacts::AtCorners, "corners",
                    "Every corner: a temperature, insulated, or robin:H:V, which joins it to the "
                    "temperature V by the conductance H"),
      boundaryPart(Contacts::AtCorners, "corner", "A=V",
                   "One corner; repeatable; wins over --corners"),
      wholeBoundary(Contacts::AtFaces, "sides",
                    "Every side of a shape whose cells touch at faces, as for --corners"),
      boundaryPart(Contacts::AtFaces, "side", "x0=V",
                   "One side, x0 to z1; repeatable; wins over --sides"),
      {"material", "", "ADDRESS=K",
       "The conductivity in that cell of any level, from 0.001 to 1000; 0 removes the cell; "
       "repeatable",
       readMaterial},
      {"initial", "", "START",
       "spline:ABB.B, cell:AB, uniform:V, random:SEED, formula:EXPR, mode:K or file:PATH",
       [](Run& run, std::string_view text) { run.start = parseStart(text, run.domain()); }},
      {"source", "", "SOURCE",
       "The heat added in a unit of time, in any form of --initial; or none", readSource},
      {"heater", "", "ADDRESS=P",
       "The power P, spread over that cell; repeatable; may be negative. P@T is on from the time "
       "T, and P@T1:T2 until T2",
       readHeater},
      Setting<Run>{"walkers", "walkers", "N", "Random walkers, up to a million",
                   [](Run& run, std::string_view text) {
                     run.experiment.walkers = static_cast<int>(parseInteger(text, 0, maxWalkers));
                   },
                   [](const Run& run) { return std::to_string(run.experiment.walkers); }}
          .shown(experimentControl(
              Message::tr("Number"),
              Message::tr("How many random walkers start where the heat is, up to a million."))),
      Setting<Run>{"seed", "seed", "S", "Chooses the walkers' paths",
                   [](Run& run, std::string_view text) {
                     run.experiment.seed =
                         parseInteger(text, 0, std::numeric_limits<std::int64_t>::max());
                   },
                   [](const Run& run) { return std::to_string(run.experiment.seed); }}
          .shown(experimentControl(Message::tr("Seed"),
                                   Message::tr("Another number gives the walkers other paths.")),
                 needsWalkers),
      choiceSetting<Run>(
          "histogram", "histogram", "Show the walkers' count in place of the solution",
          [](auto& run) -> auto& { return run.experiment.histogram; })
          .shown(
              experimentControl(
                  Message::tr("Histogram of the walkers"),
                  Message::tr("Colour each cell by the walkers in it, scaled as a temperature.")),
              needsWalkers),
      {"resistance", "", "FROM,TO", "Show the potential between two vertices, corners or sides",
       readTerminals},
      choiceSetting<Run>(
          "allow-unstable", "allow-unstable", "Let an explicit step past the stability limit run",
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
         return run.step && run.stepLevel != run.domain().level() ? std::to_string(run.stepLevel)
                                                                  : "";
       }},
  };
  return settings;
}

}  // namespace sierpinski
