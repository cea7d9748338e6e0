#include "core/simulation/edge_profile.hpp"

#include <algorithm>
#include <numeric>

#include "core/domain/materials.hpp"
#include "core/domain/simplex_problem.hpp"

namespace sierpinski {
namespace {

/// From the first corner to the second.
std::vector<Cell> cellsOnEdge(const Domain& domain) {
  const Shape& shape = domain.shape();
  const std::vector<Cell> children = childrenOnFirstEdge(shape);
  std::vector<Cell> row{0};
  for (int level = 0; level < domain.level(); ++level) {
    std::vector<Cell> finer;
    for (const Cell cell : row) {
      for (const Cell child : children) finer.push_back(cell * shape.children() + child);
    }
    row = std::move(finer);
  }
  return row;
}

/// The edge of a square or a cube lies in its sides y0 and z0. Its profile is theirs if they are
/// held, and otherwise there is none here.
std::vector<ProfilePoint> heldAlongEdge(const Problem& problem) {
  const Shape& shape = problem.domain.shape();
  std::vector<Condition> held;
  for (int side = 2; shape.hasSides() && side < shape.legCount(); side += 2) {
    if (problem.boundary[side].held()) held.push_back(problem.boundary[side]);
  }
  const int intervals = std::ranges::any_of(held, &Condition::variesInSpace) ? 512 : 1;
  std::vector<ProfilePoint> profile;
  for (int i = 0; i <= intervals && !held.empty(); ++i) {
    const Point place{1.0 * i / intervals};
    const double value = std::midpoint(held.front().outsideAt(place), held.back().outsideAt(place));
    profile.push_back({place.x, std::isfinite(value) ? value : NAN});
  }
  return profile;
}

/// The coldest and the hottest of those cells of a block that lie on the edge, in their order.
std::array<Cell, 2> extremesOf(std::span<const double> block, const std::vector<Cell>& onEdge) {
  if (onEdge.size() == block.size()) {
    const Summary all = summarise(block);
    return {std::min(all.coldest, all.hottest), std::max(all.coldest, all.hottest)};
  }
  const auto [coldest, hottest] =
      std::ranges::minmax_element(onEdge, {}, [&](Cell cell) { return block[cell]; });
  return {*std::min(coldest, hottest), *std::max(coldest, hottest)};
}

}  // namespace

std::vector<ProfilePoint> edgeProfile(const Frame& frame) {
  const Flow flow = frame.flow();
  const Domain& domain = flow.problem().domain;
  const Shape& shape = domain.shape();
  if (auto held = heldAlongEdge(flow.problem()); !held.empty()) return held;

  constexpr double finest = 1.0 / 1024;
  Domain coarse = domain;
  while (coarse.cellSize() < finest) coarse = coarse.atLevel(coarse.level() - 1);
  const Domain block = domain.atLevel(domain.level() - coarse.level());
  const std::vector<Cell> onEdge = cellsOnEdge(block);

  // The first two legs lead along the edge, to its corners or to the sides x0 and x1.
  const auto endOf = [&](Cell cell, int end) {
    const Cell fine =
        cellAt(domain, {coarse.level(), cell}) + (end == 0 ? onEdge.front() : onEdge.back());
    const bool vertices = flow.problem().method == Method::FiniteDifferences;
    return ProfilePoint{alongFirstEdge(shape, cornerOf(coarse, cell, end)),
                        vertices ? frame.unknowns()[vertexIndex(domain, fine, end)]
                                 : flow.legTemperature(fine, end)};
  };
  const CellSet remaining = remainingCells(domain);
  std::vector<ProfilePoint> profile;
  for (const Cell cell : cellsOnEdge(coarse)) {
    const ProfilePoint first = endOf(cell, 0);
    const ProfilePoint last = endOf(cell, 1);
    if (std::isnan(first.value + last.value)) continue;  // The cell there is removed.
    const bool gap = !profile.empty() && first.place - profile.back().place > coarse.cellSize() / 2;
    if (gap) profile.push_back({(first.place + profile.back().place) / 2, NAN});
    if (gap || profile.empty()) profile.push_back(first);
    const Cell start = cellAt(domain, {coarse.level(), cell});
    for (const Cell extreme : extremesOf(flow.cells().subspan(start, block.cells()), onEdge)) {
      const double value = flow.cells()[start + extreme];
      const double beyond = std::max(value - std::max(first.value, last.value),
                                     std::min(first.value, last.value) - value);
      if (coarse != domain && remaining.contains(start + extreme) &&
          beyond > std::abs(first.value - last.value) + 1e-6 * std::abs(value))
        profile.push_back({alongFirstEdge(shape, domain.centre(start + extreme)), value});
    }
    profile.push_back(last);
  }
  return profile;
}

}  // namespace sierpinski
