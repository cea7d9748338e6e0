#pragma once

#include <string>
#include <vector>

#include "core/formula/tokens.hpp"

namespace sierpinski::formula {

/// Joins "0,5" into one number wherever its comma cannot separate arguments: in a formula that
/// separates them with ";", outside any function's brackets, and in those of a function that takes
/// one argument. The separators that are left all become ",".
///
/// Throws InputError for a comma that could have either meaning, as in heaviside(x-0,5).
std::vector<Token> withDecimalCommas(const std::vector<Token>& tokens);

/// The formula with a space after each comma that could have either meaning, so that those commas
/// separate arguments.
std::string withDoubtfulCommasSpaced(std::string text);

}  // namespace sierpinski::formula
