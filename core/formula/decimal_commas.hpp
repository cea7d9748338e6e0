#pragma once

#include <optional>
#include <vector>

#include "core/formula/tokens.hpp"

namespace sierpinski::formula {

/// Joins "0,5" into one number wherever its comma cannot separate arguments: in a formula that
/// separates them with ";", outside any function's brackets, and in those of a function that takes
/// one argument. The separators that are left all become ",". Throws InputError if commas between
/// digits would then have both meanings.
std::vector<Token> withDecimalCommas(const std::vector<Token>& tokens);

/// Where withDecimalCommas() takes a comma to separate arguments, though the function would also
/// make sense with a decimal there, as in heaviside(x-0,5): which reading was taken, and how to
/// write the other. Only the first such comma is named.
std::optional<Message> doubtfulComma(const std::vector<Token>& tokens);

}  // namespace sierpinski::formula
