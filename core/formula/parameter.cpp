#include "core/formula/parameter.hpp"

#include <algorithm>
#include <cmath>

#include "core/formula/names.hpp"
#include "core/io/numbers.hpp"
#include "core/io/text.hpp"

namespace sierpinski {
namespace {

double parseValue(std::string_view text) {
  const double value = parseNumber(text) + 0.0;  // Adding 0 turns −0 into 0.
  if (std::abs(value) > largestParameter) {
    throw InputError(
        Message::tr("'%1' is too large. Use a number from -1e100 to 1e100.").arg(excerpt(text)));
  }
  return value;
}

/// The range from 0 to about twice the value.
Interval usualRange(double value) {
  if (value == 0) return {0, 1};
  const double end = std::min(roundUp(2 * std::abs(value)), largestParameter);
  return value > 0 ? Interval{0, end} : Interval{-end, 0};
}

Interval parseRange(std::string_view text, double value) {
  const std::vector<std::string_view> ends = splitList(text, ':');
  const Interval range =
      ends.size() == 2 ? Interval{parseValue(ends[0]), parseValue(ends[1])} : Interval{0, 0};
  if (range.low >= range.high) {
    throw InputError(Message::tr("'%1' is not a range. Give its low and its high end, as in 0:200.")
                         .arg(excerpt(text)));
  }
  if (value < range.low || value > range.high) {
    throw InputError(Message::tr("The value %1 is outside the range %2.")
                         .arg(formatNumber(value))
                         .arg(excerpt(text)));
  }
  return range;
}

}  // namespace

const Parameter* findParameter(const Parameters& parameters, std::string_view name) {
  const auto found = std::ranges::find(parameters, shownName(name),
                                       [](const Parameter& each) { return shownName(each.name); });
  return found == parameters.end() ? nullptr : &*found;
}

Parameter parseParameter(std::string_view text, const Parameters& known) {
  const std::size_t equals = text.find('=');
  if (equals == std::string_view::npos) {
    throw InputError(Message::tr("'%1' is not a name and its value. Write it as in r=50, or with "
                                 "the ends of its slider as in r=50 in 0:200.")
                         .arg(excerpt(text)));
  }
  Parameter parameter{std::string(trimmed(text.substr(0, equals)))};
  formula::checkParameterName(parameter.name);
  text.remove_prefix(equals + 1);
  const std::size_t in = lowerCase(text).find(" in ");
  const double value = parameter.value = parseValue(text.substr(0, in));
  const Parameter* replaced = findParameter(known, parameter.name);
  if (replaced != nullptr) parameter.name = replaced->name;
  parameter.range = in != std::string_view::npos ? parseRange(trimmed(text.substr(in + 4)), value)
                    : replaced == nullptr        ? usualRange(value)
                    : value >= replaced->range.low && value <= replaced->range.high
                        ? replaced->range
                        : hull(replaced->range, usualRange(value));
  return parameter;
}

std::string toString(const Parameter& parameter) {
  return parameter.name + "=" + formatNumber(parameter.value) + " in " +
         formatNumber(parameter.range.low) + ":" + formatNumber(parameter.range.high);
}

}  // namespace sierpinski
