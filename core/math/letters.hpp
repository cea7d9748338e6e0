#pragma once

#include <string>
#include <string_view>

#include "sierpinski/simplex.hpp"

namespace sierpinski {

/// Addresses as text, on a shape whose cells have so many `children`.

/// Reads an address in either letter case. Throws InputError for other text, or more than `deepest`
/// letters.
Address parseLetters(std::string_view text, int children, int deepest);

std::string lettersOf(Address address, int children);

/// Reads a vertex such as "AB.C": an address, a dot and one of the `corners`.
Vertex parseLettersAndCorner(std::string_view text, int corners, int deepest);

/// Enough of a text to recognise it in a message, cut between UTF-8 characters.
std::string excerptOf(std::string_view text);

}  // namespace sierpinski
