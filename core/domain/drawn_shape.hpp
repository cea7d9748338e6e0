#pragma once

#include <memory>
#include <optional>

#include "core/domain/pattern.hpp"

namespace sierpinski {

inline constexpr int mostChildren = 26;  ///< Each child needs a letter of the alphabet.
inline constexpr double leastSpeedUp = 1.01;
inline constexpr double greatestSpeedUp = 1000;

/// The shape of any pattern with two children or more. It can be drawn, but solved only if the
/// pattern has no fault.
std::shared_ptr<const Shape> sketchOf(const Pattern& pattern);

/// Why heat cannot be solved on a pattern.
struct PatternFault {
  Message reason;
  std::optional<int> levelInPieces;  ///< The first level that is not connected, if there is one.
};

std::optional<PatternFault> faultOf(const Pattern& pattern);

/// The solvable shape of a pattern. A `speedUp` replaces the measured one. Throws InputError if the
/// pattern has a fault: see faultOf().
std::shared_ptr<const Shape> drawnShape(const Pattern& pattern, std::optional<double> speedUp = {});

/// Reads the name of a built-in shape or a pattern, in lower case. Throws InputError.
std::shared_ptr<const Shape> parseShape(std::string_view text);

/// A place, and its images under the symmetries of the pattern's grid.
std::set<Pattern::Place> mirrorImages(const Pattern& pattern, Pattern::Place place);

}  // namespace sierpinski
