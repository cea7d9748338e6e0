#include "core/io/numbers.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <optional>

#include "core/io/text.hpp"

namespace sierpinski {
namespace {

constexpr auto nowhere = std::string_view::npos;

void replaceAll(std::string& text, std::string_view from, std::string_view to) {
  for (auto at = text.find(from); at != nowhere; at = text.find(from, at + to.size())) {
    text = text.substr(0, at).append(to).append(text, at + from.size());
  }
}

/// Replaces the typographic minus signs and group separators by their ASCII forms.
std::string plainSpelling(std::string_view text) {
  std::string plain(text);
  if (std::ranges::all_of(text, [](unsigned char c) { return c < 0x80; })) return plain;
  for (const auto* minus : {"−", "–"}) replaceAll(plain, minus, "-");
  for (const auto* space : {"\u00A0", "\u2009", "\u202F"}) replaceAll(plain, space, " ");
  replaceAll(plain, "’", "'");
  return plain;
}

/// Whether `digits` is like "12,345,678", with one kind of separator.
bool isGrouped(std::string_view digits) {
  const auto first = digits.find_first_not_of("0123456789");
  if (first == 0 || first > 3 || digits[0] == '0' || (digits.size() - first) % 4 != 0) return false;
  if (std::string_view(".,' ").find(digits[first]) == nowhere) return false;
  for (std::size_t i = first; i < digits.size(); ++i) {
    const bool isDigit = digits[i] >= '0' && digits[i] <= '9';
    if ((i - first) % 4 == 0 ? digits[i] != digits[first] : !isDigit) return false;
  }
  return true;
}

/// "1e-05" becomes "1e-5", and "1e+20" becomes "1e20".
std::string withShortExponent(std::string text) {
  replaceAll(text, "e+", "e");
  replaceAll(text, "e0", "e");
  replaceAll(text, "e-0", "e-");
  return text;
}

/// `round` makes a whole number of the first two digits of `value`.
double toTwoDigits(double value, double (*round)(double)) {
  const double exponent = std::floor(std::log10(value)) - 1;
  // Powers of ten are exact up to 1e22, and their inverses are not. So this rounds once, to the
  // double that the two digits would be read as.
  const double scale = std::pow(10.0, std::abs(exponent));
  return exponent < 0 ? round(value * scale) / scale : round(value / scale) * scale;
}

}  // namespace

std::optional<SpeltNumber> speltNumberIn(std::string_view text) {
  constexpr std::size_t longestNumber = 1100;  // Any double's exact expansion is shorter.
  if (text.empty() || text.size() > longestNumber) return {};
  std::string digits = plainSpelling(text);
  const bool negative = digits[0] == '-';
  if (negative || digits[0] == '+') digits.erase(0, 1);

  // The last mark is the decimal one, unless it repeats as in "1,234,567".
  SpeltNumber number;
  auto mark = digits.find_last_of(".,");
  if (mark != nowhere && digits.find(digits[mark]) != mark) mark = nowhere;
  if (mark != nowhere) {
    number.decimalMark = digits[mark];
    number.ambiguous = isGrouped(digits);
    digits[mark] = '.';
  }

  const std::string whole = digits.substr(0, std::min(mark, digits.find_first_of("eE")));
  if (const auto separator = whole.find_first_not_of("0123456789"); separator != nowhere) {
    if (!isGrouped(whole)) return {};
    number.groupMark = whole[separator];
    std::string joined = whole;
    std::erase(joined, whole[separator]);
    digits.replace(0, whole.size(), joined);
  }

  const char* end = digits.data() + digits.size();
  const auto result = std::from_chars(digits.data(), end, number.value);
  if (result.ec != std::errc() || result.ptr != end) return {};
  if (negative) number.value = -number.value;
  return number;
}

SpeltNumber parseSpeltNumber(std::string_view text) {
  if (const auto number = speltNumberIn(trimmed(text))) return *number;
  throw InputError(Message::tr("'%1' is not a finite number. Write one like 0.5, 0,5 or 5e-6.")
                       .arg(excerpt(text)));
}

Message ambiguousNumber(std::string_view text) {
  std::string whole = excerpt(trimmed(text));
  std::string fraction = whole;
  std::erase_if(whole, [](char c) { return c == '.' || c == ','; });
  std::ranges::replace(fraction, ',', '.');
  return Message::tr("'%1' can be read in two ways. Write %2 or %3.")
      .arg(excerpt(text))
      .arg(whole)
      .arg(fraction + '0');
}

double parseNumber(std::string_view text) {
  const SpeltNumber number = parseSpeltNumber(text);
  if (number.ambiguous && number.decimalMark == ',') throw InputError(ambiguousNumber(text));
  return number.value;
}

std::int64_t parseInteger(std::string_view text, std::int64_t lowest, std::int64_t highest) {
  std::string_view digits = trimmed(text);
  if (digits.starts_with('+') && !digits.starts_with("+-")) digits.remove_prefix(1);

  // Plain digits are read directly, as a double holds only 53 of their bits.
  std::int64_t value = 0;
  const auto result = std::from_chars(digits.data(), digits.data() + digits.size(), value);
  bool valid = result.ec == std::errc() && result.ptr == digits.data() + digits.size();
  if (!valid) {
    const auto number = speltNumberIn(trimmed(text));
    valid = number && !number->ambiguous && std::abs(number->value) < 0x1p53 &&
            number->value == std::floor(number->value);
    if (valid) value = static_cast<std::int64_t>(number->value);
  }
  if (valid && value >= lowest && value <= highest) return value;
  throw InputError(Message::tr("'%1' is not a whole number from %2 to %3.")
                       .arg(excerpt(text))
                       .arg(lowest)
                       .arg(highest));
}

std::string formatNumber(double number) {
  std::array<char, 32> text{};
  char* end = std::to_chars(text.data(), text.data() + text.size(), number).ptr;
  return withShortExponent({text.data(), end});
}

std::string formatNumber(double number, int digits) {
  std::array<char, 32> text{};
  char* end = std::to_chars(text.data(), text.data() + text.size(), number,
                            std::chars_format::general, std::clamp(digits, 1, 17))
                  .ptr;
  return withShortExponent({text.data(), end});
}

int digitsToTell(double a, double b, int least) {
  const double ratio = std::max(std::abs(a), std::abs(b)) / std::abs(a - b);
  constexpr int most = std::numeric_limits<double>::digits10;
  return std::isfinite(ratio) && ratio > 1
             ? std::min(least + static_cast<int>(std::log10(ratio)), most)
             : least;
}

double roundDown(double value) {
  return toTwoDigits(value, [](double digits) { return std::floor(digits * (1 + 1e-13)); });
}

double roundUp(double value) {
  return toTwoDigits(value, [](double digits) { return std::ceil(digits * (1 - 1e-13)); });
}

}  // namespace sierpinski
