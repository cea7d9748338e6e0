#include "core/domain/drawn_shape.hpp"

#include <algorithm>

#include "core/domain/pieces.hpp"
#include "core/math/nested_cells.hpp"

namespace sierpinski {
namespace {

/// A factor fills up with the square of the cells that divide a solid, so a bulky one stays coarse.
int deepestSolvable(const Pattern& pattern) {
  constexpr std::size_t mostCells = 300'000;
  constexpr std::size_t mostDividing = 512;
  const int deepest = levelWithin(static_cast<int>(pattern.children.size()), mostCells);
  if (pattern.grid != Pattern::Grid::Cubes) return deepest;
  std::ptrdiff_t dividing = 2;
  for (const auto axis : {&Pattern::Place::x, &Pattern::Place::y, &Pattern::Place::z}) {
    std::ptrdiff_t thinnest = std::ssize(pattern.children);
    for (int layer = 0; layer < pattern.size; ++layer)
      thinnest = std::min(thinnest, std::ranges::count(pattern.children, layer, axis));
    dividing = std::max(dividing, thinnest);
  }
  return std::min(deepest, levelWithin(static_cast<int>(dividing), mostDividing));
}

/// Near the middle of the first edge, and a little inside.
std::string hotCellOf(const ShapeRow& row) {
  const auto letterNear = [&](Point place) {
    const auto child =
        std::ranges::min_element(row.fixedPoints, {}, [&](Point p) { return length(p - place); });
    return static_cast<char>('A' + (child - row.fixedPoints.begin()));
  };
  const bool solid = row.dimension > 2;
  return letterNear({0.5, 0, solid ? 1.0 : 0}) +
         std::string(solid ? 1 : 2, letterNear({0.5, 1, 0}));
}

ShapeRow rowOf(const Pattern& pattern) {
  constexpr std::size_t quickCells = 8000;
  ShapeRow row = geometryOf(pattern);
  row.drawn = true;
  row.deepestLevel = deepestSolvable(pattern);
  row.quickLevel = std::min(row.deepestLevel,
                            levelWithin(static_cast<int>(pattern.children.size()), quickCells));
  row.hotCell = hotCellOf(row);
  return row;
}

}  // namespace

std::shared_ptr<const Shape> sketchOf(const Pattern& pattern) {
  return std::make_shared<const Shape>(rowOf(pattern));
}

std::optional<PatternFault> faultOf(const Pattern& pattern) {
  const std::size_t children = pattern.children.size();
  if (children < 2) return PatternFault{Message::tr("A pattern needs at least two children.")};
  if (children > mostChildren) {
    return PatternFault{
        Message::tr("The pattern has %1 children. Each needs a letter, so %2 is the most.")
            .arg(children)
            .arg(mostChildren)};
  }
  const auto shape = sketchOf(pattern);
  if (const std::size_t pieces = connectedCells(Domain(*shape, 1)).size(); pieces > 1) {
    const Message reason =
        shape->hasSides() ? Message::tr(
                                "The pattern falls into %1 pieces. Some of its children share a "
                                "side, so a corner does not join them.")
                          : Message::tr("The pattern falls into %1 pieces, which do not touch.");
    return PatternFault{reason.arg(pieces), 1};
  }
  const std::size_t pieces = connectedCells(Domain(*shape, 2)).size();
  const std::optional<int> levelInPieces = pieces > 1 ? std::optional(2) : std::nullopt;
  for (int part = 0; part < shape->legCount(); ++part) {
    if (shape->childrenOn(part) > 0) continue;
    const Message reason = shape->hasSides()
                               ? Message::tr(
                                     "No child lies on one of the sides (%1), so copies of "
                                     "the pattern could not touch there.")
                               : Message::tr(
                                     "No child lies in the corner %1. These children touch "
                                     "at corners only, so every corner needs one.");
    return PatternFault{reason.arg(shape->partTitles[part]), levelInPieces};
  }
  if (!levelInPieces) return std::nullopt;
  return PatternFault{
      Message::tr("Level 2 falls into %1 pieces: where two copies of the pattern meet, no child of "
                  "one faces a child of the other.")
          .arg(pieces),
      levelInPieces};
}

std::shared_ptr<const Shape> drawnShape(const Pattern& pattern, std::optional<double> speedUp) {
  if (const auto fault = faultOf(pattern)) throw InputError(fault->reason);
  if (speedUp && !(*speedUp >= leastSpeedUp && *speedUp <= greatestSpeedUp)) {
    throw InputError(Message::tr("The speed-up cannot be %1. Use a number from %2 to %3.")
                         .arg(*speedUp)
                         .arg(leastSpeedUp)
                         .arg(greatestSpeedUp));
  }
  ShapeRow row = rowOf(pattern);
  row.givenSpeedUp = speedUp.value_or(0);
  return std::make_shared<const Shape>(std::move(row));
}

std::shared_ptr<const Shape> parseShape(std::string_view text) {
  if (text.starts_with("simplex:") || text.find_first_of(":#") == std::string_view::npos)
    return shapeNamed(text).shared_from_this();
  return drawnShape(parsePattern(text));
}

std::set<Pattern::Place> mirrorImages(const Pattern& pattern, Pattern::Place place) {
  const int last = pattern.size - 1;
  const bool triangle = pattern.grid == Pattern::Grid::Triangles;
  // A triangle's symmetries permute the distances from its three sides. Those of a square or a cube
  // permute its axes, and turn any of them round.
  std::array along{place.x, place.y, triangle ? last - place.x - place.y : place.z};
  const auto permuted = std::span(along).first(pattern.grid == Pattern::Grid::Squares ? 2 : 3);
  const unsigned turns = triangle ? 1 : 1U << permuted.size();
  std::set<Pattern::Place> images;
  std::ranges::sort(permuted);
  do {
    for (unsigned turned = 0; turned < turns; ++turned) {
      const auto at = [&](int axis) {
        return (turned >> axis & 1) != 0 ? last - along.at(axis) : along.at(axis);
      };
      images.insert({triangle ? 0 : at(2), at(1), at(0)});
    }
  } while (std::ranges::next_permutation(permuted).found);
  return images;
}

}  // namespace sierpinski
