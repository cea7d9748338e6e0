#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

/// Numbers as a picture shows them: with a true minus sign, and with powers of ten as in 5×10⁻⁶.
namespace sierpinski {

/// `value` to at most so many significant digits.
std::string numberLabel(double value, int digits = 3);

/// The labels of an axis' ticks. Those of a linear axis share one power of ten.
std::vector<std::string> tickLabels(std::span<const double> values, bool logarithmic);

/// The low end of a logarithmic scale, to two digits and in the form of its ticks.
std::string boundLabel(double value);

/// A number in plain decimals, such as "-0.68", as an exponent.
std::string raised(std::string_view decimal);

/// A count, with narrow spaces between its thousands from 10 000 on.
std::string countLabel(std::int64_t count);

}  // namespace sierpinski
