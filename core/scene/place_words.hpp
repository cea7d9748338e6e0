#pragma once

#include "core/domain/resistance.hpp"

/// How a picture names the places on a shape.
namespace sierpinski {

/// A condition's outside temperature to so many digits, or its formula if it varies.
std::string outsideLabel(const Condition& condition, int digits);

/// A part of the boundary with its condition, such as "A = 1" or "left leaks to 0, H = 2".
Message boundaryPartWords(const Problem& problem, int part);

/// The two ends of a resistance, such as "between corner A and the point AB.C".
Message terminalWords(const Terminals& terminals, const Shape& shape);
Message terminalWords(Vertex terminal, const Shape& shape);

}  // namespace sierpinski
