#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/math/interval.hpp"

namespace sierpinski {

inline constexpr std::size_t maxParameters = 8;
inline constexpr std::size_t longestParameterName = 16;  ///< In characters.
inline constexpr double largestParameter = 1e100;

/// A number that the user has named, so that formulas can use it.
struct Parameter {
  std::string name;  ///< The name as it was typed. Unlike other names, it has a letter case.
  double value = 1;
  Interval range{0, 2};  ///< The ends of the parameter's slider. They include the value.

  bool operator==(const Parameter&) const = default;
};

using Parameters = std::vector<Parameter>;

/// The parameter of that name, or null.
/// A Greek letter and its name, such as γ and gamma, are one parameter, as they are shown alike.
const Parameter* findParameter(const Parameters& parameters, std::string_view name);

/// Reads text such as "r=50" or "r=50 in 0:200". Without a range, the parameter takes that of the
/// one it replaces among the `known`, widened if need be, or else one that suits its value. Throws
/// InputError.
Parameter parseParameter(std::string_view text, const Parameters& known = {});
std::string toString(const Parameter& parameter);

}  // namespace sierpinski
