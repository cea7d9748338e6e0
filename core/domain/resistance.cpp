#include "core/domain/resistance.hpp"

#include <algorithm>

#include "core/domain/flow.hpp"
#include "core/domain/pieces.hpp"
#include "core/domain/simplex_problem.hpp"
#include "core/domain/solving.hpp"
#include "core/math/huge_pages.hpp"

namespace sierpinski {
namespace {

/// One that has the vertex as its corner of the same letter, on a level that has it.
Cell cellWith(const Domain& domain, Vertex vertex) {
  return cellAt(domain, vertex.address) +
         cornerCell(domain.atLevel(domain.level() - vertex.address.level), vertex.corner);
}

/// All that meet there.
std::vector<Cell> cellsAround(const Domain& domain, Vertex vertex) {
  const Cell cell = cellWith(domain, vertex);
  std::vector<Cell> cells{cell};
  for (const Contact::Side& other : contactOf(domain, cell, vertex.corner))
    cells.push_back(other.cell);
  std::ranges::sort(cells);
  return cells;
}

Domain levelWith(const Terminals& terminals, const Domain& domain) {
  return unscaled(domain).atLevel(
      std::max({domain.level(), terminals[0].address.level, terminals[1].address.level}));
}

Resistance betweenSides(const Terminals& terminals, const Domain& domain,
                        const ProgressToken& token) {
  const Problem problem = problemBetween(terminals, domain);
  Field potential = makeSolver(problem)->steadyStateFrom(zeroField(domain.cells()), token);
  const double current = Flow(problem, potential).outflow({}, terminals[1].corner);
  return {current > 0 ? 1 / current : HUGE_VAL, problem.domain, std::move(potential)};
}

/// The legs that meet at a terminal.
struct Lead {
  Lead(const Network& network, Vertex vertex) {
    const Junction junction =
        network.junctionAt(cellWith(network.problem().domain, vertex), vertex.corner);
    legs.assign(junction.others().begin(), junction.others().end());
    if (junction.own.weight > 0) legs.push_back(junction.own);
    weight = junction.totalWeight();
  }

  [[nodiscard]] bool reaches(const CellSet& piece) const {
    return !legs.empty() && piece.contains(legs.front().cell);
  }

  std::vector<Junction::Leg> legs;
  double weight;
};

/// A current of 1 enters at one vertex and leaves at the other, through each leg by its weight. A
/// piece that it does not flow through has the potential 1 if it has the first vertex, and else 0.
Resistance betweenVertices(const Terminals& terminals, const Domain& domain,
                           const ProgressToken& token) {
  const Problem problem{domain, insulated};
  const Network network(problem);
  const std::array leads{Lead(network, terminals[0]), Lead(network, terminals[1])};
  CellSet live;
  for (Piece& piece : piecesOf(problem)) {
    if (leads[0].reaches(piece.cells)) live = std::move(piece.cells);
  }
  Field potential = zeroField(domain.cells());
  if (!leads[1].reaches(live)) {
    live.raise(potential, 1);
    return {HUGE_VAL, domain, std::move(potential)};
  }
  const std::array currents{1.0, -1.0};
  for (const std::size_t end : {0, 1}) {
    for (const Junction::Leg& leg : leads[end].legs)
      potential[leg.cell] +=
          currents[end] * leg.weight / leads[end].weight * static_cast<double>(domain.cells());
  }
  potential = makeSolver(problem)->response(std::move(potential), token);
  std::array<double, 2> voltages{};
  for (const std::size_t end : {0, 1}) {
    voltages[end] = currents[end] * Junction::plainWeight / legConductance(domain);
    for (const Junction::Leg& leg : leads[end].legs)
      voltages[end] += leg.weight * potential[leg.cell];
    voltages[end] /= leads[end].weight;
  }
  const double drop = voltages[0] - voltages[1];
  for (const auto [first, count] : live.runs()) {
    for (double& value : std::span(potential).subspan(first, count))
      value = (value - voltages[1]) / drop;
  }
  return {drop, domain, std::move(potential)};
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

bool areOnePlace(const Terminals& terminals, const Shape& shape) {
  const Domain domain = levelWith(terminals, Domain(shape, 1));
  return shape.hasSides() ? terminals[0] == terminals[1]
                          : cellsAround(domain, terminals[0]) == cellsAround(domain, terminals[1]);
}

void checkTerminals(const Terminals& terminals, const Shape& shape) {
  if (!areOnePlace(terminals, shape)) return;
  throw InputError(Message::tr("%1 and %2 are one place. A resistance needs two.")
                       .arg(terminalName(terminals[0], shape))
                       .arg(terminalName(terminals[1], shape)));
}

Problem problemBetween(const Terminals& terminals, const Domain& domain) {
  Problem problem{unscaled(domain), insulated};
  for (const std::size_t end : {0, 1}) {
    if (terminals[end].address.level == 0)
      problem.boundary.at(terminals[end].corner) = end == 0 ? 1 : 0;
  }
  return problem;
}

bool areSidesThatTouch(const Terminals& terminals, const Shape& shape) {
  return shape.hasSides() && terminals[0].corner / 2 != terminals[1].corner / 2;
}

Resistance resistanceBetween(const Terminals& terminals, const Domain& domain,
                             const ProgressToken& token) {
  checkTerminals(terminals, domain.shape());
  if (domain.shape().hasSides()) return betweenSides(terminals, domain, token);
  return betweenVertices(terminals, levelWith(terminals, domain), token);
}

}  // namespace sierpinski
