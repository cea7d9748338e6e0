#include "core/io/number_labels.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "core/io/numbers.hpp"

namespace sierpinski {
namespace {

/// A magnitude with so many decimals. A half is rounded up, as people expect.
std::string magnitudeText(double value, std::chars_format format, int decimals) {
  std::array<char, 400> text{};
  const double magnitude = value == 0 ? 0 : std::nextafter(std::abs(value), HUGE_VAL);
  return {text.data(),
          std::to_chars(text.data(), text.data() + text.size(), magnitude, format, decimals).ptr};
}

std::string tenToThe(int exponent) { return "10" + raised(std::to_string(exponent)); }

/// The power of ten of a finite value, once it is rounded to so many digits.
int exponentOf(double value, int digits) {
  const std::string text = magnitudeText(value, std::chars_format::scientific, digits - 1);
  const std::size_t mark = text.find('e');
  return mark == std::string::npos ? 0 : std::stoi(text.substr(mark + 1));
}

/// Without an exponent, and without trailing zeros.
std::string decimalText(double value, int digits) {
  std::string text = magnitudeText(value, std::chars_format::fixed,
                                   std::max(0, digits - 1 - exponentOf(value, digits)));
  while (text.find('.') != std::string::npos && (text.ends_with('0') || text.ends_with('.')))
    text.pop_back();
  return (value < 0 ? "−" : "") + text;
}

/// `value` as a multiple of ten to the `exponent`, unless it reads well without.
std::string scaledText(double value, int exponent, int digits) {
  if (value == 0) return "0";
  if (exponent >= -3 && exponent < 6) return decimalText(value, digits);
  // In two halves, as 10^exponent itself may not fit in a double.
  const double root = std::pow(10.0, exponent / 2.0);
  return decimalText(value / root / root, digits) + "×" + tenToThe(exponent);
}

}  // namespace

std::string numberLabel(double value, int digits) {
  return std::isfinite(value) ? scaledText(value, exponentOf(value, digits), digits) : "∞";
}

std::vector<std::string> tickLabels(std::span<const double> values, bool logarithmic) {
  if (values.size() == 1 && !logarithmic) return {numberLabel(values[0], 6)};
  constexpr int digits = 12;
  double largest = 0;
  for (const double value : values) largest = std::max(largest, std::abs(value));
  std::vector<std::string> labels;
  for (const double value : values) {
    const int exponent = exponentOf(value, digits);
    const bool power =
        logarithmic &&
        magnitudeText(value, std::chars_format::scientific, 6).starts_with("1.000000");
    labels.push_back(
        power && std::abs(exponent) > 1
            ? (value < 0 ? "−" : "") + tenToThe(exponent)
            : scaledText(value, exponentOf(logarithmic ? value : largest, digits), digits));
  }
  return labels;
}

std::string boundLabel(double value) {
  return tickLabels(std::array{parseNumber(formatNumber(value, 2))}, true).front();
}

std::string countLabel(std::int64_t count) {
  std::string text = std::to_string(count);
  if (text.size() <= 4) return text;
  for (auto i = std::ssize(text) - 3; i > 0; i -= 3) text.insert(i, "\u202F");
  return text;
}

std::string raised(std::string_view decimal) {
  constexpr std::array digits{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  std::string text;
  for (const char sign : decimal) {
    text += sign >= '0' && sign <= '9' ? digits.at(sign - '0')
            : sign == '-'              ? "⁻"
            : sign == '.'              ? "·"
                                       : std::string(1, sign);
  }
  return text;
}

}  // namespace sierpinski
