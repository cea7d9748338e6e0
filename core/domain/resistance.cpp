#include "core/domain/resistance.hpp"

#include <algorithm>

#include "core/domain/flow.hpp"
#include "core/domain/simplex_problem.hpp"
#include "core/domain/solving.hpp"
#include "core/math/huge_pages.hpp"

namespace sierpinski {
namespace {

/// The cells that meet at a vertex, on a level that has it.
std::vector<Cell> cellsAround(const Domain& domain, Vertex vertex) {
  const Cell cell =
      cellAt(domain, vertex.address) +
      cornerCell(domain.atLevel(domain.level() - vertex.address.level), vertex.corner);
  std::vector<Cell> cells{cell};
  for (const Contact::Side& other : contactOf(domain, cell, vertex.corner))
    cells.push_back(other.cell);
  std::ranges::sort(cells);
  return cells;
}

Domain levelWith(const Terminals& terminals, const Domain& domain) {
  return Domain(domain.shape(),
                std::max({domain.level(), terminals[0].address.level, terminals[1].address.level}));
}

Resistance betweenSides(const Terminals& terminals, const Domain& domain, const Watch& watch) {
  const DomainProblem problem = problemBetween(terminals, domain);
  Field potential = makeSolver(problem)->steadyStateFrom(Field(domain.cells()), watch);
  const double current = Flow(problem, potential).outflow({}, terminals[1].corner);
  return {1 / current, problem.domain, std::move(potential)};
}

/// A current of 1 enters at one vertex and leaves at the other, in equal parts through its legs.
Resistance betweenVertices(const Terminals& terminals, const Domain& domain, const Watch& watch) {
  const std::array around{cellsAround(domain, terminals[0]), cellsAround(domain, terminals[1])};
  const auto shareOf = [&](std::size_t end) {
    return (end == 0 ? 1 : -1) / static_cast<double>(around[end].size());
  };
  Field source = zeroField(domain.cells());
  for (const std::size_t end : {0, 1}) {
    for (const Cell cell : around[end])
      source[cell] += shareOf(end) * static_cast<double>(domain.cells());
  }
  Field u = makeSolver({domain, allCorners(insulated)})->response(source, watch);
  std::array<double, 2> voltages{};
  for (const std::size_t end : {0, 1}) {
    voltages[end] = shareOf(end) / legConductance(domain);
    for (const Cell cell : around[end]) voltages[end] += std::abs(shareOf(end)) * u[cell];
  }
  const double drop = voltages[0] - voltages[1];
  for (double& value : u) value = (value - voltages[1]) / drop;
  return {drop, domain, std::move(u)};
}

}  // namespace

Vertex parseTerminal(std::string_view text, const Shape& shape) {
  const std::string& mark = shape.words().vertexMark;
  const std::string_view name = text.substr(text.starts_with(mark) ? mark.size() : 0);
  for (int part = 0; part < shape.legCount(); ++part) {
    if (std::ranges::equal(name, shape.boundaryParts[part], [](char a, char b) {
          return a == b || (b >= 'A' && (a ^ b) == ('a' ^ 'A'));
        }))
      return {{}, part};
  }
  if (shape.hasInnerTerminals()) return shortened(parseVertex(text, shape), shape);
  throw InputError(Message::tr("On '%1', a resistance is measured between two of %2 to %3.")
                       .arg(shape.name)
                       .arg(terminalName({{}, 0}, shape))
                       .arg(terminalName({{}, shape.legCount() - 1}, shape)));
}

std::string terminalName(Vertex terminal, const Shape& shape) {
  return toString(terminal.address, shape) + shape.words().vertexMark +
         shape.boundaryParts.at(terminal.corner);
}

Vertex shortened(Vertex vertex, const Shape& shape) {
  Address& address = vertex.address;
  for (; address.level > 0 &&
         address.cell % shape.children() == shape.cornerChildren.at(vertex.corner);
       --address.level)
    address.cell /= shape.children();
  return vertex;
}

void checkTerminals(const Terminals& terminals, const Shape& shape) {
  const Domain domain = levelWith(terminals, Domain(shape, 1));
  if (shape.hasSides() ? terminals[0] != terminals[1]
                       : cellsAround(domain, terminals[0]) != cellsAround(domain, terminals[1]))
    return;
  throw InputError(Message::tr("%1 and %2 are one place. A resistance needs two.")
                       .arg(terminalName(terminals[0], shape))
                       .arg(terminalName(terminals[1], shape)));
}

DomainProblem problemBetween(const Terminals& terminals, const Domain& domain) {
  DomainProblem problem{domain.inUnit(TimeUnit::Own), allCorners(insulated)};
  for (const std::size_t end : {0, 1}) {
    if (terminals[end].address.level == 0)
      problem.boundary.at(terminals[end].corner) = end == 0 ? 1 : 0;
  }
  return problem;
}

bool areSidesThatTouch(const Terminals& terminals, const Shape& shape) {
  return shape.hasSides() && terminals[0].corner / 2 != terminals[1].corner / 2;
}

Resistance resistanceBetween(const Terminals& terminals, const Domain& domain, const Watch& watch) {
  checkTerminals(terminals, domain.shape());
  if (domain.shape().hasSides()) return betweenSides(terminals, domain, watch);
  return betweenVertices(terminals, levelWith(terminals, domain), watch);
}

}  // namespace sierpinski
