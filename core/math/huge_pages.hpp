#pragma once

#include "sierpinski/simplex.hpp"

namespace sierpinski {

/// An empty field with room for `size` values. A large one asks for huge pages: faulting in small
/// ones can take longer than the exact scheme takes to fill them.
Field reservedField(std::size_t size);

/// A field of `size` copies of `value`, allocated by reservedField().
Field uniformField(std::size_t size, double value);
inline Field zeroField(std::size_t size) { return uniformField(size, 0); }

/// A copy of `u`, allocated by reservedField().
Field copiedField(const Field& u);

}  // namespace sierpinski
