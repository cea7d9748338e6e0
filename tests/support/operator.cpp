#include "tests/support/operator.hpp"

#include "core/simplex/topology.hpp"
#include "core/simplex/vertex_graph.hpp"

namespace sierpinski {
namespace {

/// Calls `visit(x, y, weight)` for each term weight · (u_x − u_y) of a free vertex's row.
template <class Visit>
void forEachVertexTerm(const SimplexProblem& problem, Visit&& visit) {
  const Simplex& simplex = problem.simplex;
  const auto d = static_cast<std::size_t>(simplex.corners());
  std::vector<std::size_t> corners(d);
  for (Cell cell = 0; cell < simplex.cells(); ++cell) {
    for (int i = 0; i < simplex.corners(); ++i) corners[i] = vertices::index(simplex, cell, i);
    for (const std::size_t x : corners) {
      if (x < d && problem.corners[x]) continue;
      for (const std::size_t y : corners) {
        if (x != y) visit(x, y, x < d ? 2.0 : 1.0);
      }
    }
  }
}

bool isHeldVertex(const SimplexProblem& problem, std::size_t vertex) {
  return vertex < static_cast<std::size_t>(problem.simplex.corners()) && problem.corners[vertex];
}

/// Calls `add(row, column, value)` with terms whose sums are the entries of L.
template <class Add>
void forEachTerm(const SimplexProblem& problem, Add&& add) {
  if (problem.method == Method::FiniteDifferences) {
    forEachVertexTerm(problem, [&](std::size_t x, std::size_t y, double weight) {
      add(x, x, weight);
      if (!isHeldVertex(problem, y)) add(x, y, -weight);
    });
    return;
  }
  forEachEdge(problem.simplex, [&](std::size_t a, std::size_t b) {
    add(a, a, 1.0);
    add(a, b, -1.0);
    add(b, b, 1.0);
    add(b, a, -1.0);
  });
  for (int i = 0; i < problem.simplex.corners(); ++i) {
    const Cell cell = problem.simplex.cornerCell(i);
    if (problem.corners[i]) add(cell, cell, 2.0);
  }
}

}  // namespace

Field applyLaplacian(const SimplexProblem& problem, std::span<const double> u) {
  requireSize(u, checked(problem).unknowns());
  Field result(u.size());
  forEachTerm(problem, [&](std::size_t row, std::size_t column, double value) {
    result[row] += value * u[column];
  });
  return result;
}

Field boundarySource(const SimplexProblem& problem) {
  Field b(checked(problem).unknowns());
  if (problem.method == Method::FiniteDifferences) {
    forEachVertexTerm(problem, [&](std::size_t x, std::size_t y, double weight) {
      if (isHeldVertex(problem, y)) b[x] += weight * problem.corners[y].value_or(0);
    });
  } else {
    for (int i = 0; i < problem.simplex.corners(); ++i) {
      b[problem.simplex.cornerCell(i)] += 2 * problem.corners[i].value_or(0);
    }
  }
  return b;
}

SparseMatrix laplacianMatrix(const SimplexProblem& problem) {
  const int d = problem.simplex.corners();
  const auto size = static_cast<Eigen::Index>(checked(problem).unknowns());
  SparseMatrix matrix(size, size);
  matrix.reserve(
      Eigen::VectorXi::Constant(size, problem.method == Method::FiniteVolumes ? d + 1 : 2 * d - 1));
  forEachTerm(problem, [&](std::size_t row, std::size_t column, double value) {
    matrix.coeffRef(static_cast<Eigen::Index>(row), static_cast<Eigen::Index>(column)) += value;
  });
  matrix.makeCompressed();
  return matrix;
}

}  // namespace sierpinski
