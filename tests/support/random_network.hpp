#pragma once

#include "core/domain/drawn_shape.hpp"
#include "core/domain/materials.hpp"
#include "tests/support/random_scene.hpp"

namespace sierpinski::test {

/// Of any grid, with or without symmetry, and often with a fault.
inline Pattern randomPattern(Dice& dice) {
  const auto grid = static_cast<Pattern::Grid>(dice.below(3));
  Pattern pattern{grid, 2 + dice.below(grid == Pattern::Grid::Cubes ? 2 : 4)};
  const bool mirrored = dice.oneIn(3);
  for (const Pattern::Place place : pattern.places()) {
    if (mirrored ? dice.oneIn(4) : !dice.oneIn(4))
      pattern.children.merge(mirrored ? mirrorImages(pattern, place) : std::set{place});
  }
  return pattern;
}

/// On a drawn shape or one of the table, with at most so many cells, and with materials and all
/// three kinds of condition.
inline Problem randomNetwork(Dice& dice, std::size_t mostCells) {
  Pattern pattern = randomPattern(dice);
  while (faultOf(pattern)) pattern = randomPattern(dice);
  const auto shape = dice.oneIn(3) ? dice.among(allShapes()).get().shared_from_this()
                                   : drawnShape(pattern, dice.between(5, 30));
  Domain domain(*shape, 1);
  while (domain.cells() * shape->children() <= mostCells)
    domain = domain.atLevel(domain.level() + 1);
  if (dice.oneIn(3)) domain = domain.inUnit(TimeUnit::Material);
  for (int count = dice.below(7); count > 0; --count) {
    const Domain more = withMaterial(
        domain,
        {randomAddress(dice, domain), dice.oneIn(2) ? 0 : std::pow(10, dice.between(-1.5, 1.5))});
    if (remainingCells(more).size() > 1) domain = more;
  }
  Problem problem{domain};
  for (int part = 0; part < shape->legCount(); ++part) {
    const double outside = dice.between(-1, 1);
    problem.boundary.at(part) = dice.among(
        std::array<Condition, 4>{insulated, insulated, outside,
                                 Condition::robin(std::pow(10, dice.between(-1, 2)), outside)});
  }
  return problem;
}

}  // namespace sierpinski::test
