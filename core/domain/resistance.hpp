#pragma once

#include <array>

#include "core/domain/cells.hpp"
#include "core/math/field_solver.hpp"

namespace sierpinski {

/// The two places between which a resistance is measured. Each is a vertex of a simplex, or a part
/// of the boundary, which is stored as the empty address with the part's number as `corner`.
using Terminals = std::array<Vertex, 2>;

/// Reads "AB.C", ".A" or "x0". Throws InputError.
Vertex parseTerminal(std::string_view text, const Shape& shape);
std::string terminalName(Vertex terminal, const Shape& shape);

/// `vertex`, written with the shortest address that it has.
Vertex shortened(Vertex vertex, const Shape& shape);

bool areOnePlace(const Terminals& terminals, const Shape& shape);
/// Throws InputError if the two terminals are one place.
void checkTerminals(const Terminals& terminals, const Shape& shape);

/// The problem in which the terminals that are parts of the boundary are held at 1 and 0, and the
/// rest of the boundary is insulated.
Problem problemBetween(const Terminals& terminals, const Domain& domain);

/// Whether the terminals are adjacent sides. The resistance then falls to 0 as the level grows.
bool areSidesThatTouch(const Terminals& terminals, const Shape& shape);

struct Resistance {
  /// The resistance: 1 over the steady flow of heat. It is infinite between disconnected pieces.
  double value;
  /// The domain that was asked for, or the first deeper one that has both vertices.
  Domain domain;
  Field potential;  ///< The potential on the cells of `domain`, with the terminals at 1 and 0.
};

/// The effective resistance between two terminals, in the shape's own unit whatever that of
/// `domain` is.
Resistance resistanceBetween(const Terminals& terminals, const Domain& domain,
                             const ProgressToken& token = {});

}  // namespace sierpinski
