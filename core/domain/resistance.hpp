#pragma once

#include <array>

#include "core/domain/cells.hpp"
#include "core/math/field_solver.hpp"

namespace sierpinski {

/// Two places to measure between. Each is a vertex of a simplex, or a corner or a side: that has
/// the empty address, and its number in place of a corner's.
using Terminals = std::array<Vertex, 2>;

/// Reads "AB.C", ".A" or "x0". Throws InputError.
Vertex parseTerminal(std::string_view text, const Shape& shape);
std::string terminalName(Vertex terminal, const Shape& shape);

/// The same vertex with as few letters as it can have.
Vertex shortened(Vertex vertex, const Shape& shape);

bool areOnePlace(const Terminals& terminals, const Shape& shape);
/// Throws InputError if they are.
void checkTerminals(const Terminals& terminals, const Shape& shape);

/// With those of the terminals that are corners or sides held at 1 and 0, and all else insulated.
Problem problemBetween(const Terminals& terminals, const Domain& domain);

/// Then R falls to 0 as the level grows.
bool areSidesThatTouch(const Terminals& terminals, const Shape& shape);

struct Resistance {
  double value;     ///< 1 over the steady flow of heat. It is infinite between two pieces.
  Domain domain;    ///< That was asked for, or the first deeper one that has both vertices.
  Field potential;  ///< On its cells, with the terminals at 1 and 0.
};

/// In the shape's own unit, whatever that of `domain` is.
Resistance resistanceBetween(const Terminals& terminals, const Domain& domain,
                             const Watch& watch = {});

}  // namespace sierpinski
