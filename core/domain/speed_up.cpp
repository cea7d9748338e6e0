#include "core/domain/speed_up.hpp"

#include <numeric>
#include <utility>

#include <Eigen/IterativeLinearSolvers>

#include "core/domain/cells.hpp"
#include "core/domain/sparse_problem.hpp"
#include "core/math/nested_cells.hpp"
#include "core/math/parallel.hpp"
#include "core/sparse/cholesky.hpp"

namespace sierpinski {
namespace {

/// For each leg of each child, the number of its end among the vertices of level 1. The shape's own
/// corners come first.
std::vector<int> verticesOfLegs(const Shape& shape) {
  const int legs = shape.legCount();
  std::vector<int> vertices;
  int count = legs;
  for (int child = 0; child < shape.children(); ++child) {
    for (int leg = 0; leg < legs; ++leg) {
      const Contact& contact = shape.jointOf(child, leg).contact;
      const Contact::Side first = contact.sides[0];
      const bool known = contact.count > 0 && static_cast<int>(first.cell) < child;
      vertices.push_back(contact.onBoundary ? leg
                         : known            ? vertices[first.cell * legs + first.leg]
                                            : count++);
    }
  }
  return vertices;
}

/// The conductances between the first `kept` vertices, by star–mesh transforms. Those only add
/// positive terms, so the matrix stays symmetric and no digit is lost.
Eigen::MatrixXd reducedTo(Eigen::Index kept, Eigen::MatrixXd links) {
  for (Eigen::Index last = links.rows() - 1; last >= kept; --last) {
    const Eigen::VectorXd star = links.col(last).head(last);
    if (star.sum() > 0)
      links.topLeftCorner(last, last) += (star * star.transpose()).eval() / star.sum();
  }
  links.diagonal().setZero();
  return links.topLeftCorner(kept, kept);
}

/// The conductance between two of a network's vertices.
double conductanceBetween(int from, int to, const Eigen::MatrixXd& links) {
  std::vector<int> order{from, to};
  for (int other = 0; other < links.rows(); ++other) {
    if (other != from && other != to) order.push_back(other);
  }
  return reducedTo(2, links(order, order))(0, 1);
}

/// Puts the network between a cell's corners into each child and reduces that to the corners, until
/// the factor by which it weakens has settled.
SpeedUps growthAtCorners(const Shape& shape) {
  const int legs = shape.legCount();
  const std::vector<int> vertices = verticesOfLegs(shape);
  const int count = std::ranges::max(vertices) + 1;
  Eigen::MatrixXd cell = Eigen::MatrixXd::Ones(legs, legs) - Eigen::MatrixXd::Identity(legs, legs);
  Eigen::MatrixXd before;
  double growth = 0;
  constexpr int mostRounds = 5000;
  for (int round = 0, calm = 0; round < mostRounds && calm < 3; ++round) {
    Eigen::MatrixXd whole = Eigen::MatrixXd::Zero(count, count);
    for (int child = 0; child < shape.children(); ++child) {
      const auto own = std::span(vertices).subspan(child * legs, legs);
      whole(own, own) += cell;
    }
    const Eigen::MatrixXd reduced = reducedTo(legs, std::move(whole));
    const double earlier = std::exchange(growth, cell.sum() / reduced.sum());
    calm = std::abs(growth - earlier) < 1e-15 * growth ? calm + 1 : 0;
    before = std::exchange(cell, growth * reduced);
  }
  SpeedUps growths{growth};
  for (int from = 0; from < legs; ++from) {
    for (int to = from + 1; to < legs; ++to) {
      growths.directions.push_back(
          {from, to,
           growth * conductanceBetween(from, to, before) / conductanceBetween(from, to, cell)});
    }
  }
  return growths;
}

/// Between two opposite sides, when cells that touch are joined by unit resistors.
double resistanceAcross(const Domain& domain, int axis, const ProgressToken& token) {
  Problem problem{domain, insulated};
  problem.boundary.at(2 * axis) = 1.0;
  problem.boundary.at(2 * axis + 1) = 0.0;
  const CellGraph graph = graphOf(problem);
  Field u(graph.size());
  graph.addSource(1, u);
  constexpr double dear = 40;
  if (const Cholesky::Plan plan(graph); plan.solvesPerFactor() < dear) {
    Cholesky(plan, 0, token).solve(u, u);
  } else {
    // A shape whose factor is dear is bulky, and there conjugate gradients converge soon.
    token.check();
    std::vector<Eigen::Triplet<double>> terms;
    graph.forEachTerm(
        [&](Cell row, Cell column, double value) { terms.emplace_back(row, column, value); });
    Eigen::SparseMatrix<double> matrix(std::ssize(u), std::ssize(u));
    matrix.setFromTriplets(terms.begin(), terms.end());
    Eigen::ConjugateGradient<Eigen::SparseMatrix<double>, Eigen::Lower | Eigen::Upper> solver(
        matrix);
    auto values = Eigen::VectorXd::Map(u.data(), std::ssize(u));
    values = solver.setTolerance(1e-11).solve(values.eval());
  }
  double current = 0;
  for (const CellGraph::Hold& hold : graph.holds)
    current += hold.temperature == 0 ? hold.weight * u[hold.cell] : 0;
  return 1 / current;
}

/// The growth of the sum of the resistances across, into the deepest level that is quick to solve.
SpeedUps growthAtFaces(const Shape& shape, const ProgressToken& token) {
  constexpr std::size_t mostCells = 70'000;
  ShapeRow row = shape;
  row.givenSpeedUp = 1;  // It plays no part.
  row.deepestLevel = levelWithin(shape.children(), mostCells);
  const Domain finer(*std::make_shared<const Shape>(row), row.deepestLevel);
  const Domain coarser = finer.atLevel(finer.level() - 1);
  std::array<double, 3> fine{};
  std::array<double, 3> coarse{};
  parallelFor(shape.dimension, 1, [&](std::size_t begin, std::size_t end) {
    for (std::size_t axis = begin; axis < end; ++axis) {
      fine.at(axis) = resistanceAcross(finer, static_cast<int>(axis), {token.stop});
      coarse.at(axis) = resistanceAcross(coarser, static_cast<int>(axis), {token.stop});
    }
  });
  SpeedUps growths{std::reduce(fine.begin(), fine.end()) /
                   std::reduce(coarse.begin(), coarse.end())};
  for (int axis = 0; axis < shape.dimension; ++axis)
    growths.directions.push_back({2 * axis, 2 * axis + 1, fine.at(axis) / coarse.at(axis)});
  return growths;
}

/// Whether two speed-ups differ by more than the errors of their estimates.
bool differ(double a, double b) { return std::max(a, b) > 1.02 * std::min(a, b); }

}  // namespace

SpeedUps measureSpeedUps(const Shape& shape, const ProgressToken& token) {
  if (shape.hasSides() && !hasEstimatedSpeedUp(shape)) return {shape.divisions * shape.divisions};
  SpeedUps speedUps = shape.hasSides() ? growthAtFaces(shape, token) : growthAtCorners(shape);
  speedUps.overall *= shape.children();
  for (SpeedUps::Direction& direction : speedUps.directions) direction.value *= shape.children();
  const auto [least, greatest] =
      std::ranges::minmax(speedUps.directions, {}, &SpeedUps::Direction::value);
  if (!differ(least.value, greatest.value)) speedUps.directions.clear();
  return speedUps;
}

std::optional<Message> unequalDirections(const Shape& shape, const SpeedUps& speedUps) {
  std::optional<Message> list;
  for (const auto& [from, to, value] : speedUps.directions) {
    const Message one = Message::tr("%1 (%2–%3)")
                            .arg(std::round(100 * value) / 100)
                            .arg(shape.partTitles[from])
                            .arg(shape.partTitles[to]);
    list = list ? Message::tr("%1, %2").arg(*list).arg(one) : one;
  }
  if (!list) return std::nullopt;
  return Message::tr(
             "This pattern's speed-up depends on the direction: %1. No one speed-up makes "
             "its levels converge.")
      .arg(*list);
}

std::optional<Message> obstacleToConvergence(const Shape& shape) {
  if (auto unequal = unequalDirections(shape, shape.measuredSpeedUps())) return unequal;
  if (!differ(shape.speedUp(), shape.naturalSpeedUp())) return std::nullopt;
  return Message::tr(
             "With the speed-up %1 in place of this pattern's own, %2, its levels do not converge.")
      .arg(shape.speedUp())
      .arg(std::round(100 * shape.naturalSpeedUp()) / 100);
}

bool hasEstimatedSpeedUp(const Shape& shape) {
  return shape.hasSides() && shape.children() < std::pow(shape.divisions, shape.dimension);
}

}  // namespace sierpinski
