#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "core/math/cell_set.hpp"
#include "sierpinski/simplex.hpp"

namespace sierpinski {

/// The L and b of du/dt = −c (L u − b), for cells that are joined in any way.
struct CellGraph {
  /// A term weight · (u_cell − u_other) of the row of `cell`.
  struct Link {
    Cell cell;
    Cell other;
    double weight;
  };
  /// A term weight · (u_cell − temperature).
  struct Hold {
    Cell cell;
    double temperature;
    double weight;
  };
  /// A cell's coordinates on the grid of the cells.
  using Place = std::array<std::int16_t, 3>;

  /// Cells that fill a square, each of whose sides is held or insulated as a whole.
  struct Square {
    int side = 0;  ///< The square's side, in cells.
    /// Whether each of the sides x0, x1, y0 and y1 is held (Dirichlet).
    std::array<bool, 4> held{};
    std::vector<Cell> spots;  ///< For each cell, x + side · y.
  };

  int legs = 0;
  /// For each cell and leg, the one other cell that is joined there with the weight 1, or else the
  /// cell itself.
  std::vector<Cell> neighbours;
  /// The joins that `neighbours` does not hold. Each is listed in both directions.
  std::vector<Link> links;
  std::vector<Hold> holds;
  double heaviest = 1;  ///< The greatest conductivity, by which rounding errors grow.
  std::vector<Place>
      places;  ///< Each cell's place. Empty unless the cells are cubes or fill a square.
  /// Set if the cells fill a square, whose modes are known in closed form.
  std::optional<Square> square;

  [[nodiscard]] std::size_t size() const { return neighbours.size() / legs; }

  /// out = keep · u + weight · L u. It sums differences, so a smooth field loses no digits.
  void apply(std::span<const double> u, double keep, double weight, std::span<double> out) const;

  /// u += weight · b
  void addSource(double weight, std::span<double> u) const;

  /// The subgraph of each of the `pieces`, with its cells renumbered in their order. No piece may
  /// be joined to a cell outside it.
  [[nodiscard]] std::vector<CellGraph> split(std::span<const CellSet> pieces) const;

  /// Calls `add(row, column, value)` with terms whose sums are the entries of L.
  void forEachTerm(const auto& add) const {
    const auto join = [&](Cell cell, Cell other, double weight) {
      add(cell, cell, weight);
      add(cell, other, -weight);
    };
    for (std::size_t i = 0; i < neighbours.size(); ++i) {
      if (const auto cell = static_cast<Cell>(i / legs); neighbours[i] != cell)
        join(cell, neighbours[i], 1);
    }
    for (const Link& link : links) join(link.cell, link.other, link.weight);
    for (const Hold& hold : holds) add(hold.cell, hold.cell, hold.weight);
  }
};

/// Where the eigenvalues of L lie, without the eigenvalue 0.
struct SpectrumBounds {
  /// The smallest eigenvalue, within a small factor, or 0 until it has been measured.
  double slowest;
  double fastest;  ///< An upper bound on the largest eigenvalue.
};

/// A graph that is in one piece, and the cells of a whole field that it stands for.
struct GraphPiece {
  CellGraph graph;
  SpectrumBounds bounds;
  CellSet cells;
};

}  // namespace sierpinski
