#include "core/domain/pieces.hpp"

#include "core/domain/materials.hpp"
#include "core/domain/solving.hpp"

namespace sierpinski {
namespace {

std::vector<Piece> searchPieces(const Problem& problem) {
  const Domain& domain = problem.domain;
  const std::vector<Condition> conditions = problem.boundary;
  constexpr int unreached = -1;
  constexpr int removed = -2;
  std::vector<int> numbers(domain.cells(), removed);
  const CellSet remaining = remainingCells(domain);
  for (const auto [first, count] : remaining.runs()) std::fill_n(&numbers[first], count, unreached);

  std::vector<Piece> pieces;
  std::vector<Cell> waiting;
  const auto reach = [&](Cell cell) {
    if (numbers[cell] != unreached) return;
    numbers[cell] = static_cast<int>(pieces.size()) - 1;
    waiting.push_back(cell);
  };
  for (Cell seed = 0; seed < domain.cells(); ++seed) {
    if (numbers[seed] == unreached) pieces.emplace_back();
    for (reach(seed); !waiting.empty();) {
      const Cell cell = waiting.back();
      waiting.pop_back();
      for (int leg = 0; leg < domain.shape().legCount(); ++leg) {
        const Contact contact = contactOf(domain, cell, leg);
        if (contact.onBoundary && conditions[leg].outside()) pieces.back().losesHeat = true;
        for (const Contact::Side& other : contact) reach(other.cell);
      }
    }
    if (numbers[seed] != removed) pieces[numbers[seed]].cells.add({seed, 1});
  }
  return pieces;
}

}  // namespace

std::vector<CellSet> connectedCells(const Domain& domain) {
  std::vector<CellSet> sets;
  for (Piece& piece : searchPieces({domain})) sets.push_back(std::move(piece.cells));
  return sets;
}

std::vector<Piece> piecesOf(const Problem& problem) {
  if (removesCells(problem.domain)) return searchPieces(problem);
  return {{CellSet(problem.unknowns()), holdsAnything(problem)}};
}

}  // namespace sierpinski
