#include <algorithm>

#include "core/domain/simplex_problem.hpp"
#include "core/io/numbers.hpp"
#include "core/scene/settings.hpp"
#include "core/scene/values.hpp"

namespace sierpinski {
namespace {

void readShape(Run& run, std::string_view text) {
  const std::string name = lowerCase(excerpt(trimmed(text)));
  const std::string_view prefix = "simplex:";
  setShape(run, name.starts_with(prefix) ? simplexShape(static_cast<int>(parseInteger(
                                               name.substr(prefix.size()), minCorners, maxCorners)))
                                         : shapeNamed(name));
}

/// The named shapes, each as `describe` has it.
std::string ofEachShape(const std::function<std::string(const Shape&)>& describe) {
  std::vector<std::string> texts;
  for (const Shape& shape : allShapes()) {
    if (shape.dimension <= 3) texts.push_back(describe(shape));
  }
  return listed(texts);
}

void readMethod(Run& run, std::string_view text) {
  const auto method = parseChoice<Method>(text);
  requireMethod(method, run.shape());
  run.problem.method = method;
}

Setting<Run> methodSetting() {
  auto setting = choiceSetting<Run>(
      "method", "method", "In space", [](auto& run) -> auto& { return run.problem.method; });
  setting.read = readMethod;
  return setting;
}

Setting<Run> wholeBoundary(Contacts kind, const char* option, const char* help) {
  return {option, "", "V", help, [kind](Run& run, std::string_view text) {
            requireBoundaryOf(kind, run.shape());
            std::fill_n(run.problem.boundary.begin(), run.shape().legCount(), parseCondition(text));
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
              const Message fault = kind == Contacts::AtFaces
                                        ? Message::tr(
                                              "'%1' is not a side and its condition. Use x0 to %2, "
                                              "as in x0=1 or y1=insulated.")
                                        : Message::tr(
                                              "'%1' is not a corner and its condition. Use A to "
                                              "%2, as in A=1 or B=insulated.");
              throw InputError(fault.arg(excerpt(text)).arg(parts.back()));
            }
            run.problem.boundary.at(part - parts.begin()) = parseCondition(text.substr(equals + 1));
          }};
}

}  // namespace

void requireBoundaryOf(Contacts kind, const Shape& shape) {
  if (kind == shape.contacts) return;
  const Message fault =
      shape.hasSides() ? Message::tr("The boundary of '%1' is not its corners but its sides: %2.")
                       : Message::tr("The boundary of '%1' is not its sides but its corners: %2.");
  throw InputError(fault.arg(shape.name).arg(listed(shape.boundaryParts)));
}

const std::vector<Setting<Run>>& runSettings() {
  static const std::vector<Setting<Run>> settings{
      {"shape", "shape", "NAME", ofEachShape([](const Shape& shape) {
                                   return shape.name;
                                 }) + ", or simplex:D with 2 to 8 corners",
       readShape, [](const Run& run) { return run.shape().name; }},
      {"level", "level", "M", "From 1, up to: " + ofEachShape([](const Shape& shape) {
                                return shape.name + " " + std::to_string(shape.deepestLevel);
                              }),
       [](Run& run, std::string_view text) {
         setLevel(run, static_cast<int>(parseInteger(text, 1, run.shape().deepestLevel)));
       },
       [](const Run& run) { return std::to_string(run.domain().level()); }},
      methodSetting().shown({Control::Group::More, Message::tr("Method"),
                             Message::tr("Finite volumes keep a mean for each cell, finite "
                                         "differences a value for each vertex."),
                             Message::tr("Change the method")},
                            [](const Run& run, const std::string& name) {
                              requireMethod(parseChoice<Method>(name), run.shape());
                            }),
      choiceSetting<Run>(
          "scheme", "scheme", "In time", [](auto& run) -> auto& { return run.scheme; })
          .shown({Control::Group::Time, Message::tr("Scheme"),
                  Message::tr(
                      "How time advances. “Exact” takes no steps, and so has no error in time."),
                  Message::tr("Change the scheme")}),
      wholeBoundary(Contacts::AtCorners, "corners", "Every corner: a temperature, or insulated"),
      boundaryPart(Contacts::AtCorners, "corner", "A=V",
                   "One corner; repeatable; wins over --corners"),
      wholeBoundary(Contacts::AtFaces, "sides",
                    "Every side of the square, the carpet or the sponge"),
      boundaryPart(Contacts::AtFaces, "side", "x0=V",
                   "One side, x0 to z1; repeatable; wins over --sides"),
      {"initial", "", "START",
       "spline:ABB.B, cell:AB, uniform:V, random:SEED, formula:EXPR, mode:K or file:PATH",
       [](Run& run, std::string_view text) { run.start = parseStart(text, run.domain()); }},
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
