#include "core/scene/sweep.hpp"

#include <algorithm>

#include "core/domain/materials.hpp"
#include "core/io/number_labels.hpp"
#include "core/io/numbers.hpp"
#include "core/scene/parameters.hpp"
#include "core/scene/settings.hpp"

namespace sierpinski {
namespace {

struct NumberOption {
  std::string name;
  Message label;
  /// The setting that it is a form of, such as "initial" with "mode:", if it is none itself.
  std::string setting = name;
  std::string prefix{};
};

const std::vector<NumberOption>& numberOptions() {
  static const std::vector<NumberOption> all{{"level", Message::tr("Level m")},
                                             {"dt", Message::tr("Time step h")},
                                             {"diffusivity", Message::tr("Diffusivity D")},
                                             {"diffusivity-v", Message::tr("Diffusivity E")},
                                             {"corners", Message::tr("Corners")},
                                             {"sides", Message::tr("Sides")},
                                             {"speed-up", Message::tr("Speed-up")},
                                             {"walkers", Message::tr("Walkers")},
                                             {"seed", Message::tr("Seed")},
                                             {"mode", Message::tr("Mode"), "initial", "mode:"},
                                             {"time", Message::tr("Time t")},
                                             {"at", Message::tr("Time t")},
                                             {"steps", Message::tr("Steps k")},
                                             {"turn", Message::tr("Turn")},
                                             {"tilt", Message::tr("Tilt")},
                                             {"zoom", Message::tr("Zoom")}};
  return all;
}

/// The option that the scene's sweep varies, or null if it varies a parameter. Throws InputError if
/// it names neither.
const NumberOption* sweptOption(const Scene& scene) {
  const std::string& name = scene.view.sweep.value().name;
  std::vector<std::string> known;
  for (const Run& run : scene.runs) {
    for (const Parameter& parameter : run.parameters) {
      if (shownName(parameter.name) == shownName(name)) return nullptr;
      if (std::ranges::count(known, parameter.name) == 0) known.push_back(parameter.name);
    }
  }
  for (const NumberOption& option : numberOptions()) {
    if (option.name == lowerCase(name)) return &option;
    known.push_back(option.name);
  }
  throw unknownName(name, listed(known));
}

template <class Target>
const Setting<Target>* settingOf(const std::vector<Setting<Target>>& settings,
                                 const NumberOption* option) {
  if (option == nullptr) return nullptr;
  const auto found = std::ranges::find(settings, option->setting, &Setting<Target>::option);
  return found == settings.end() ? nullptr : &*found;
}

void setOption(Run& run, const Setting<Run>& setting, const std::string& value) {
  const Run was = run;
  setting.read(run, value);
  // Only one thing is to vary, so a chosen step holds on every level that can take it.
  if (setting.option == "level" && was.step == timeStep(was)) setStep(run, was.step);
  for (const Role role : allRoles) {
    const std::optional<Message> lost = lostMode(was, run, role);
    if (lost && setting.option != optionOf(role)) throw InputError(*lost);
  }
}

/// Whether two runs differ in what is swept. The second then stays as it is, to be compared with.
bool isComparedIn(const Scene& scene, const NumberOption* option) {
  const Run& first = scene.runs.front();
  const Run& last = scene.runs.back();
  if (option == nullptr) {
    const Parameter* a = findParameter(first.parameters, scene.view.sweep.value().name);
    const Parameter* b = findParameter(last.parameters, scene.view.sweep.value().name);
    return a != nullptr && b != nullptr && a->value != b->value;
  }
  const auto* setting = settingOf(runSettings(), option);
  return setting != nullptr && setting->write && setting->write(first) != setting->write(last);
}

/// The number that the scene itself has for what is swept, if it has one.
std::optional<double> ownValueOf(const Scene& scene) {
  const Run& run = scene.runs.front();
  const NumberOption* option = sweptOption(scene);
  if (const Parameter* parameter = findParameter(run.parameters, scene.view.sweep.value().name))
    return parameter->value;
  if (option != nullptr && option->name == "dt") return timeStep(run);
  const auto* setting = settingOf(runSettings(), option);
  if (setting == nullptr) return std::nullopt;
  const std::string text = option->prefix.empty() ? (setting->write ? setting->write(run) : "")
                                                  : toString(run.start, run.shape());
  const auto number = text.starts_with(option->prefix)
                          ? speltNumberIn(text.substr(option->prefix.size()))
                          : std::nullopt;
  return number ? std::optional(number->value) : std::nullopt;
}

std::vector<double> evenValues(const std::vector<std::string_view>& parts) {
  const double first = parseNumber(parts[0]);
  const double last = parseNumber(parts[1]);
  const std::int64_t count = parseInteger(parts[2], 2, maxSweepValues);
  std::vector<double> values{first};
  for (std::int64_t i = 1; i + 1 < count; ++i) {
    // Rounded so that 0:1:11 gives 0.3, and −0.1:0.2:4 gives 0.
    const double value =
        std::lerp(first, last, static_cast<double>(i) / static_cast<double>(count - 1));
    values.push_back(
        std::abs(value) < 1e-14 * std::abs(first) ? 0 : parseNumber(formatNumber(value, 14)));
  }
  values.push_back(last);
  return values;
}

}  // namespace

std::optional<Sweep> parseSweep(std::string_view text) {
  if (trimmed(text).empty()) return std::nullopt;
  const std::size_t equals = text.find('=');
  const std::string_view name = trimmed(text.substr(0, equals));
  const std::string_view rest = equals == std::string_view::npos ? "" : text.substr(equals + 1);
  const bool even = rest.find(':') != std::string_view::npos;
  const std::vector<std::string_view> parts = splitList(rest, even ? ':' : ',');
  if (name.empty() || (even ? parts.size() != 3 : parts.size() < 2)) {
    throw InputError(Message::tr("'%1' is not a sweep. Give a first value, a last and their count, "
                                 "as in r=0:100:21, or a list, as in level=3,4,5.")
                         .arg(excerpt(text)));
  }
  if (parts.size() > maxSweepValues)
    throw InputError(Message::tr("A sweep has at most %1 values.").arg(maxSweepValues));
  Sweep sweep{std::string(name), even ? evenValues(parts) : std::vector<double>(), even};
  for (std::size_t i = 0; i < parts.size() && !even; ++i)
    sweep.values.push_back(parseNumber(parts[i]));
  for (const double value : sweep.values) {
    if (std::ranges::count(sweep.values, value) > 1)
      throw InputError(Message::tr("The value %1 comes twice. In a list, a comma parts two values, "
                                   "so write decimals with a point.")
                           .arg(formatNumber(value)));
  }
  return sweep;
}

std::string toString(const std::optional<Sweep>& sweep) {
  if (!sweep) return {};
  const std::vector<double>& values = sweep->values;
  if (sweep->even)
    return sweep->name + "=" + formatNumber(values.front()) + ":" + formatNumber(values.back()) +
           ":" + std::to_string(values.size());
  std::string text;
  for (const double value : values) text += (text.empty() ? "" : ",") + formatNumber(value);
  return sweep->name + "=" + text;
}

Sweep usualSweep(const Scene& scene, int count) {
  const Run& run = scene.runs.front();
  for (const Parameter& parameter : run.parameters) {
    if (usesParameter(run, parameter.name))
      return parseSweep(parameter.name + "=" + formatNumber(parameter.range.low) + ":" +
                        formatNumber(parameter.range.high) + ":" + std::to_string(count))
          .value();
  }
  const double last = std::max(run.domain().level(), 3);
  return {"level", {last - 2, last - 1, last}};
}

Scene sweptScene(const Scene& scene, std::size_t index) {
  const Sweep& sweep = scene.view.sweep.value();
  const double value = sweep.values.at(index);
  const NumberOption* option = sweptOption(scene);
  Scene swept = scene;
  swept.view.sweep.reset();
  within(sweep.name + "=" + formatNumber(value), [&] {
    if (const auto* setting = settingOf(sceneSettings(), option))
      setting->read(swept, formatNumber(value));
    for (Run& run :
         std::span(swept.runs).first(isComparedIn(scene, option) ? 1 : scene.runs.size())) {
      if (const auto* setting = settingOf(runSettings(), option))
        setOption(run, *setting, option->prefix + formatNumber(value));
      if (option == nullptr && findParameter(run.parameters, sweep.name) != nullptr)
        setParameterValue(run, sweep.name, value);
      checkProblem(run.problem);
      if (option == nullptr || option->name != "dt") keepStable(run);
      if (swept.timeline.now == steadyTime) checkSteady(run);
    }
    checkScene(swept);
  });
  return swept;
}

void checkSweep(const Scene& scene) {
  const Sweep& sweep = scene.view.sweep.value();
  if (sweptOption(scene) == nullptr) checkIsUsed(scene.runs, sweep.name);
  for (std::size_t i = 0; i < sweep.values.size(); ++i) sweptScene(scene, i);
}

void checkSweepOfPage(const Scene& scene) {
  if (scene.view.sweep.value().values.size() > mostPageValues)
    throw InputError(Message::tr("A page holds at most %1 values of a sweep.").arg(mostPageValues));
  checkSweep(scene);
  if (sweepsTheView(scene))
    throw InputError(
        Message::tr("A page has its own timeline and camera, so sweep something else."));
}

bool sweepsTheView(const Scene& scene) {
  return settingOf(sceneSettings(), sweptOption(scene)) != nullptr;
}

std::size_t nearestSweepValue(const Scene& scene) {
  const std::vector<double>& values = scene.view.sweep.value().values;
  const double own = ownValueOf(scene).value_or(values.front());
  return std::ranges::min_element(values, {}, [&](double value) { return std::abs(value - own); }) -
         values.begin();
}

Scene withOwnValueSwept(Scene scene) {
  checkSweepOfPage(scene);
  const std::optional<double> own = ownValueOf(scene);
  if (!own)
    throw InputError(Message::tr("The stage itself has no value of %1.").arg(sweptQuantity(scene)));
  Sweep& sweep = scene.view.sweep.value();
  if (std::ranges::count(sweep.values, *own) > 0) return scene;
  sweep.values.push_back(*own);
  sweep.even = false;
  std::ranges::sort(sweep.values);
  return scene;
}

Message sweptQuantity(const Scene& scene) {
  const NumberOption* option = sweptOption(scene);
  return option != nullptr ? option->label
                           : Message::tr("%1").arg(shownName(scene.view.sweep.value().name));
}

Message sweptValue(const Scene& scene, std::size_t index) {
  const std::vector<double>& values = scene.view.sweep.value().values;
  const auto [low, high] = std::ranges::minmax(values);
  return Message::tr("%1 = %2")
      .arg(sweptQuantity(scene))
      .arg(numberLabel(values.at(index), digitsToTell(low, high, 5)));
}

}  // namespace sierpinski
