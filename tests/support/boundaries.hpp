#pragma once

#include "core/domain/shape.hpp"

namespace sierpinski::test {

/// A problem on any shape whose boundary begins with these conditions, as far as it has parts for
/// them. Any further parts are insulated.
inline Problem problemOn(const Domain& domain, std::vector<Condition> first) {
  first.resize(domain.shape().legCount(), insulated);
  return {domain, std::move(first)};
}

/// All held at 0, all insulated, and mixed: each is for problemOn().
inline std::vector<std::vector<Condition>> sampleBoundaries() {
  return {std::vector<Condition>(maxCorners, 0.0), {}, {1.0, insulated, -0.5}};
}

}  // namespace sierpinski::test
