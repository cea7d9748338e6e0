#include "core/scene/values.hpp"

#include <algorithm>

#include "core/domain/materials.hpp"
#include "core/io/numbers.hpp"
#include "core/scene/choices.hpp"

namespace sierpinski {
namespace {

constexpr std::int64_t mostSteps = std::int64_t{1} << 53;

}  // namespace

double parseBetween(std::string_view text, double lowest, double highest) {
  const double number = parseNumber(text);
  if (number < lowest || number > highest) {
    throw InputError(Message::tr("'%1' is out of range. Use a number from %2 to %3.")
                         .arg(excerpt(text))
                         .arg(formatNumber(lowest))
                         .arg(formatNumber(highest)));
  }
  return number;
}

std::optional<double> parseStep(std::string_view text) {
  if (lowerCase(trimmed(text)) == "auto") return std::nullopt;
  return parseBetween(text, shortestStep, latestTime);
}

std::string toString(const Condition& condition) {
  if (condition.kind() == Condition::Kind::Robin)
    return "robin:" + formatNumber(condition.conductance()) + ":" +
           formatNumber(*condition.outside());
  return condition.held() ? formatNumber(*condition.held()) : "insulated";
}

Condition parseCondition(std::string_view text) {
  if (lowerCase(trimmed(text)) == "insulated") return insulated;
  if (lowerCase(trimmed(text)).starts_with("robin")) {
    const std::vector<std::string_view> parts = splitList(text, ':');
    if (parts.size() != 3 || lowerCase(parts[0]) != "robin") {
      throw InputError(Message::tr("'%1' is not a Robin condition. Give the conductance and the "
                                   "outside temperature, as in robin:2:0.")
                           .arg(excerpt(text)));
    }
    return Condition::robin(parseNumber(parts[1]), parseTemperature(parts[2]));
  }
  try {
    return parseTemperature(text);
  } catch (const InputError& error) {
    throw InputError(
        Message::tr("%1 It may also be 'insulated', or robin:H:V.").arg(error.message()));
  }
}

std::vector<std::int64_t> parseSteps(std::string_view text, std::size_t most) {
  std::vector<std::int64_t> steps;
  for (const std::string_view part : splitList(text, ',')) {
    steps.push_back(parseInteger(part, 0, mostSteps));
  }
  if (steps.size() > most) throw InputError(Message::tr("Give at most %1 values.").arg(most));
  return steps;
}

double parseMoment(const Scene& scene, std::string_view text) {
  text = trimmed(text);
  const std::string letter = lowerCase(text.substr(0, 1));
  if (letter == "t" || letter == "k") text = trimmed(text.substr(1));
  if (text.starts_with('=')) text.remove_prefix(1);
  if (letter != "k") return parseBetween(text, 0, latestTime);
  const std::optional<double> h = clockStep(scene);
  if (!h)
    throw InputError(Message::tr("The exact scheme takes no steps. Give a time, such as 0.01."));
  return parseTimeOfStep(text, *h);
}

std::string formatSteps(const std::vector<std::int64_t>& steps) {
  std::vector<std::string> texts;
  texts.reserve(steps.size());
  for (const std::int64_t step : steps) texts.push_back(std::to_string(step));
  return listed(texts);
}

Material parseMaterial(std::string_view text, const Shape& shape) {
  const std::size_t equals = text.find('=');
  if (equals == std::string_view::npos)
    throw InputError(Message::tr("'%1' is not a cell and its conductivity. Write it as in AB=0.1.")
                         .arg(excerpt(text)));
  // Adding 0 turns −0 into 0.
  const Material material{parseAddress(trimmed(text.substr(0, equals)), shape),
                          parseNumber(text.substr(equals + 1)) + 0.0};
  requireConductivity(material.conductivity);
  return material;
}

std::string toString(const Material& material, const Shape& shape) {
  return toString(material.address, shape) + "=" + formatNumber(material.conductivity);
}

Heater parseHeater(std::string_view text, const Shape& shape) {
  const std::size_t equals = text.find('=');
  if (equals == std::string_view::npos)
    throw InputError(
        Message::tr("'%1' is not a cell and its power. Write it as in AB=0.5.").arg(excerpt(text)));
  const std::size_t at = std::min(text.find('@', equals), text.size());
  Heater heater{parseAddress(trimmed(text.substr(0, equals)), shape),
                parseBetween(text.substr(equals + 1, at - equals - 1), -largestTemperature,
                             largestTemperature)};
  if (at == text.size()) return heater;
  const std::vector<std::string_view> times = splitList(text.substr(at + 1), ':');
  if (!times.empty()) heater.on = parseBetween(times[0], 0, latestTime) + 0.0;
  if (times.size() > 1) heater.off = parseBetween(times[1], 0, latestTime);
  if (times.empty() || times.size() > 2 || heater.off <= heater.on) {
    throw InputError(Message::tr("'%1' is not a span of time for a heater. Give when it goes on, "
                                 "or on and later off, as in AB=1@0.1:0.3.")
                         .arg(excerpt(text.substr(at))));
  }
  return heater;
}

std::string toString(const Heater& heater, const Shape& shape) {
  std::string text = toString(heater.address, shape) + "=" + formatNumber(heater.power);
  if (heater.on > 0 || std::isfinite(heater.off)) text += "@" + formatNumber(heater.on);
  return std::isfinite(heater.off) ? text + ":" + formatNumber(heater.off) : text;
}

Purpose parseTerminals(const std::vector<std::string_view>& names, const Shape& shape) {
  if (names.empty()) return Evolves();
  if (names.size() != 2) throw InputError(Message::tr("Give two places, as in .A,.B or x0,x1."));
  const Terminals terminals{parseTerminal(trimmed(names[0]), shape),
                            parseTerminal(trimmed(names[1]), shape)};
  checkTerminals(terminals, shape);
  return MeasuresResistance{terminals};
}

std::string parseCaption(std::string_view text) {
  std::string line(trimmed(oneLine(text)));
  if (characterCount(line) > longestCaption) {
    throw InputError(Message::tr("The caption has %1 characters. The limit is %2.")
                         .arg(characterCount(line))
                         .arg(longestCaption));
  }
  return line;
}

double parseTimeOfStep(std::string_view text, double h) {
  const double most = std::min(latestTime / h, static_cast<double>(mostSteps));
  return h * static_cast<double>(parseInteger(text, 0, static_cast<std::int64_t>(most)));
}

}  // namespace sierpinski
