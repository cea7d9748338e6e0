#include "core/scene/values.hpp"

#include <algorithm>

#include "core/domain/materials.hpp"
#include "core/io/numbers.hpp"
#include "core/scene/choices.hpp"

namespace sierpinski {
namespace {

constexpr std::int64_t mostSteps = std::int64_t{1} << 53;

double finiteValueOf(const Formula& typed) {
  const double value = typed.at() + 0.0;
  if (!(std::abs(value) <= largestTemperature))
    throw InputError(
        Message::tr("'%1' has no value from -1e100 to 1e100.").arg(excerpt(typed.text())));
  return value;
}

/// The condition that joins the boundary to the temperature `text`. It is held if the conductance
/// is infinite.
Condition withOutside(const Number& conductance, std::string_view text,
                      const Parameters& parameters) {
  const auto joinedTo = [&](double outside) {
    return std::isinf(conductance.value) ? Condition(outside)
                                         : Condition::robin(conductance.value, outside);
  };
  const auto typed = formulaUnlessNumber(text, parameters, formula::SpaceAndTime);
  if (!typed) return joinedTo(parseTemperature(text)).withFormulas({conductance.formula});
  ConditionFormulas formulas{conductance.formula, typed->text()};
  for (const Parameter& each : typed->parameters()) formulas.parameters.push_back(each.value);
  const bool inSpace = typed->uses(formula::Space);
  Condition condition = joinedTo(inSpace ? 0 : finiteValueOf(*typed));
  if (condition.outside() && typed->uses(formula::SpaceAndTime)) {
    condition = condition.varying({[f = *typed](Point place, double t) { return f.at(place, t); },
                                   typed->uses(formula::Time), inSpace});
  }
  return condition.withFormulas(std::move(formulas));
}

}  // namespace

Number parseNumberOrFormula(std::string_view text, const Parameters& parameters) {
  const auto typed = formulaUnlessNumber(text, parameters, formula::NoVariables);
  // Adding 0 turns −0 into 0.
  return typed ? Number{finiteValueOf(*typed), typed->text()} : Number{parseNumber(text) + 0.0};
}

std::string toString(const Number& number) {
  return number.formula.empty() ? formatNumber(number.value) : number.formula;
}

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

Condition::Kind typedKind(const Condition& condition) {
  return condition.formulas().conductance.empty() ? condition.kind() : Condition::Kind::Robin;
}

std::string outsideText(const Condition& condition) {
  return toString(Number{condition.outside().value_or(0), condition.formulas().outside});
}

std::string conductanceText(const Condition& condition) {
  return toString(Number{condition.conductance(), condition.formulas().conductance});
}

std::string toString(const Condition& condition) {
  if (typedKind(condition) == Condition::Kind::Robin)
    return "robin:" + conductanceText(condition) + ":" + outsideText(condition);
  return condition.held() ? outsideText(condition) : "insulated";
}

Condition parseHeld(std::string_view text, const Parameters& parameters) {
  return withOutside({HUGE_VAL}, trimmed(text), parameters);
}

Condition parseCondition(std::string_view text, const Parameters& parameters) {
  text = trimmed(text);
  if (lowerCase(text) == "insulated") return insulated;
  if (lowerCase(text).starts_with("robin")) {
    const std::vector<std::string_view> parts = splitList(text, ':');
    const bool choice = text.find('?') != std::string_view::npos;  // As in t<1 ? 1 : 0.
    if (parts.size() < 3 || (parts.size() > 3 && !choice) || lowerCase(parts[0]) != "robin") {
      throw InputError(Message::tr("'%1' is not a Robin condition. Give the conductance and the "
                                   "outside temperature, as in robin:2:0.")
                           .arg(excerpt(text)));
    }
    const Number conductance = parseNumberOrFormula(parts[1], parameters);
    const std::string_view outside = text.substr(text.find(':', text.find(':') + 1) + 1);
    Condition condition = withOutside(conductance, outside, parameters);
    if (condition.outside()) return condition;
    // A part that a parameter has made insulated keeps its formulas, for when that changes.
    return conductance.formula.empty()
               ? insulated
               : insulated.withFormulas({conductance.formula, std::string(trimmed(outside))});
  }
  const auto withOtherKinds = [](const InputError& error) {
    return Message::tr("%1 It may also be 'insulated', or robin:H:V.").arg(error.message());
  };
  try {
    return parseHeld(text, parameters);
  } catch (const UnknownName& unknown) {
    throw UnknownName(withOtherKinds(unknown), unknown.name());
  } catch (const InputError& error) {
    throw InputError(withOtherKinds(error));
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

Material parseMaterial(std::string_view text, const Shape& shape, const Parameters& parameters) {
  const std::size_t equals = text.find('=');
  if (equals == std::string_view::npos)
    throw InputError(Message::tr("'%1' is not a cell and its conductivity. Write it as in AB=0.1.")
                         .arg(excerpt(text)));
  const Address address = parseAddress(trimmed(text.substr(0, equals)), shape);
  const Number conductivity = parseNumberOrFormula(text.substr(equals + 1), parameters);
  requireConductivity(conductivity.value);
  return {address, conductivity.value, conductivity.formula};
}

std::string toString(const Material& material, const Shape& shape) {
  return toString(material.address, shape) + "=" +
         toString(Number{material.conductivity, material.formula});
}

Heater parseHeater(std::string_view text, const Shape& shape, const Parameters& parameters) {
  const std::size_t equals = text.find('=');
  if (equals == std::string_view::npos)
    throw InputError(
        Message::tr("'%1' is not a cell and its power. Write it as in AB=0.5.").arg(excerpt(text)));
  const std::size_t at = std::min(text.find('@', equals), text.size());
  Heater heater{parseAddress(trimmed(text.substr(0, equals)), shape)};
  const std::string_view typed = text.substr(equals + 1, at - equals - 1);
  const Number power = parseNumberOrFormula(typed, parameters);
  heater.formula = power.formula;
  heater.power = power.formula.empty()
                     ? parseBetween(typed, -largestTemperature, largestTemperature)
                     : power.value;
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
  std::string text =
      toString(heater.address, shape) + "=" + toString(Number{heater.power, heater.formula});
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
