#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "sierpinski/error.hpp"

namespace sierpinski {

/// Reads a finite number such as "0.5", "0,5", "+5e-6" or "−1", the same in every locale.
/// Throws InputError for anything else, and for "1,234", whose comma may mark thousands.
double parseNumber(std::string_view text);

/// A number with the evidence of how it was spelt, for readers that can compare it with others.
struct SpeltNumber {
  double value = 0;
  char decimalMark = 0;  ///< '.', ',' or none.
  char groupMark = 0;    ///< The thousands separator, or 0 if there is none.
  /// Whether the mark could also group thousands, as in "1,234" and "1.234".
  bool ambiguous = false;
};

/// Like parseNumber(), but takes a lone mark for the decimal one.
SpeltNumber parseSpeltNumber(std::string_view text);
/// The number that `text` spells, if it is one, with a lone mark as the decimal one.
std::optional<SpeltNumber> speltNumberIn(std::string_view text);

/// Says that `text` is an ambiguous number, and how to write it instead.
Message ambiguousNumber(std::string_view text);

/// Reads a whole number such as "500" or "2e5". Throws InputError outside the given range.
std::int64_t parseInteger(std::string_view text, std::int64_t lowest, std::int64_t highest);

/// The shortest text that reads back as exactly `number`.
std::string formatNumber(double number);

/// `number` to at most `digits` significant digits, such as "0.0123" or "1.71e-5".
std::string formatNumber(double number, int digits);

/// The significant digits that tell `a` from `b`: `least`, and one more for each that they have in
/// common. For 293.15 and 293.19 that is three more.
int digitsToTell(double a, double b, int least);

/// A positive `value`, rounded down to two significant digits.
double roundDown(double value);
double roundUp(double value);

}  // namespace sierpinski
