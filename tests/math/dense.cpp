#include "dense.hpp"

#include <map>
#include <numbers>

#include <Eigen/Eigenvalues>
#include <Eigen/SparseCholesky>

#include "core/simplex/topology.hpp"
#include "tests/support/operator.hpp"

namespace sierpinski::test {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;
using Decomposition = Eigen::SelfAdjointEigenSolver<MatrixXd>;

VectorXd toVector(const Field& u) { return Eigen::Map<const VectorXd>(u.data(), std::ssize(u)); }
Field toField(const VectorXd& u) { return {u.begin(), u.end()}; }

/// Anticlockwise, from an edge between the origin and (1, 0).
std::vector<Point> regularPolygon(int count) {
  const double half = std::numbers::pi / count;
  std::vector<Point> corners(count);
  for (int i = 0; i < count; ++i) {
    const double angle = (2 * i - 1) * half;
    corners[i] = Point{0.5, 0.5 / std::tan(half), 0} +
                 0.5 / std::sin(half) * Point{std::sin(angle), -std::cos(angle), 0};
  }
  return corners;
}

/// A corner vertex stands for half as much of the simplex. These weights make L symmetric.
VectorXd measures(const SimplexProblem& problem) {
  VectorXd weights = VectorXd::Ones(static_cast<Eigen::Index>(problem.unknowns()));
  if (problem.method == Method::FiniteDifferences) weights.head(problem.simplex.corners()) /= 2;
  return weights;
}

Decomposition decompose(const SimplexProblem& problem) {
  const VectorXd roots = measures(problem).cwiseSqrt();
  const MatrixXd matrix = laplacianMatrix(problem);
  return Decomposition(MatrixXd(roots.asDiagonal() * matrix * roots.cwiseInverse().asDiagonal()));
}

}  // namespace

std::vector<Field> denseLaplacian(const SimplexProblem& problem) {
  const MatrixXd matrix = laplacianMatrix(problem);
  std::vector<Field> rows;
  for (Eigen::Index i = 0; i < matrix.rows(); ++i) rows.push_back(toField(matrix.row(i)));
  return rows;
}

Field denseEigenvalues(const SimplexProblem& problem) {
  Field values = toField(decompose(problem).eigenvalues());
  for (int i = 0; i < problem.simplex.corners(); ++i) {
    if (problem.method == Method::FiniteDifferences && problem.corners[i]) {
      values.erase(values.begin());
    }
  }
  return values;
}

std::vector<Field> denseFunctions(const SimplexProblem& problem, const Field& start,
                                  const std::vector<std::function<double(double)>>& functions) {
  const Decomposition modes = decompose(problem);
  const VectorXd roots = measures(problem).cwiseSqrt();
  const auto toModes = [&](const Field& u) -> VectorXd {
    const VectorXd weighted = roots.cwiseProduct(toVector(u));
    return modes.eigenvectors().transpose() * weighted;
  };
  const VectorXd initial = toModes(start);
  const VectorXd source = toModes(boundarySource(problem));
  std::vector<Field> solutions;
  for (const auto& f : functions) {
    VectorXd now = initial;
    for (Eigen::Index i = 0; i < now.size(); ++i) {
      const double lambda = modes.eigenvalues()[i] < 1e-10 ? 0 : modes.eigenvalues()[i];
      // Where anything is held, only a held vertex has the eigenvalue 0.
      if (lambda == 0 && heldCount(problem.simplex.corners(), problem.corners) > 0) continue;
      const double steady = lambda > 0 ? source[i] / lambda : 0;
      now[i] = steady + f(problem.simplex.rate() * lambda) * (now[i] - steady);
    }
    const VectorXd weighted = modes.eigenvectors() * now;
    solutions.push_back(toField(weighted.cwiseQuotient(roots)));
  }
  return solutions;
}

std::vector<Field> denseSolutions(const SimplexProblem& problem, const Field& start,
                                  const Field& times) {
  std::vector<std::function<double(double)>> decays;
  for (const double t : times)
    decays.emplace_back([t](double rate) { return std::exp(-t * rate); });
  return denseFunctions(problem, start, decays);
}

Field sparseStep(const SimplexProblem& problem, const Field& u, double theta, double h) {
  const double ratio = problem.simplex.rate() * h;
  const SparseMatrix laplacian = laplacianMatrix(problem);
  const VectorXd old = toVector(u);
  const VectorXd product = laplacian * old;
  const VectorXd right = old + ratio * (toVector(boundarySource(problem)) - (1 - theta) * product);
  if (theta == 0) return toField(right);

  const VectorXd weights = measures(problem);
  SparseMatrix system(laplacian.rows(), laplacian.cols());
  system.setIdentity();
  system += theta * ratio * laplacian;
  const Eigen::SparseMatrix<double> symmetric = weights.asDiagonal() * system;
  const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> factors(symmetric);
  return toField(factors.solve(VectorXd(weights.cwiseProduct(right))));
}

DenseShape::DenseShape(const Problem& problem) {
  const Domain& domain = problem.domain;
  const std::map<std::string, std::vector<Point>> ends{
      // By the last part of the boundary.
      {"y1", {{0, 0.5, 0}, {1, 0.5, 0}, {0.5, 0, 0}, {0.5, 1, 0}}},
      {"z1",
       {{0, 0.5, 0.5}, {1, 0.5, 0.5}, {0.5, 0, 0.5}, {0.5, 1, 0.5}, {0.5, 0.5, 0}, {0.5, 0.5, 1}}},
      {"D", {{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}}},
      {"E", regularPolygon(5)},
      {"F", regularPolygon(6)},
      {"C", {{0, 0, 0}, {1, 0, 0}, {0.5, std::sqrt(0.75), 0}}}};
  const std::vector<std::string>& parts = domain.boundaryParts();
  const bool faces = parts[0] == "x0";
  const std::vector<Point>& legs = ends.at(parts.back());
  const Point middle = domain.atLevel(0).centre(0);

  const auto size = static_cast<Eigen::Index>(domain.cells());
  const double rate = 2 * domain.rate();  // Of a leg.
  Eigen::MatrixXd matrix =
      rate * static_cast<double>(legs.size()) * Eigen::MatrixXd::Identity(size, size);
  Eigen::VectorXd source = Eigen::VectorXd::Zero(size);
  std::map<std::array<long, 3>, std::vector<Cell>> contacts;
  for (Cell cell = 0; cell < size; ++cell) {
    for (std::size_t leg = 0; leg < legs.size(); ++leg) {
      const Point p = domain.centre(cell) + domain.cellSize() * (legs[leg] - middle);
      const bool outer =
          (faces ? std::abs(dot(p - legs[leg], legs[leg] - middle)) : length(p - legs[leg])) < 1e-9;
      if (const Corner held = problem.boundary.at(leg).held(); outer && held) {
        source[cell] += rate * *held;
      } else {
        contacts[{std::lround(p.x * 54321.7), std::lround(p.y * 54321.7),
                  std::lround(p.z * 54321.7)}]
            .push_back(cell);
      }
    }
  }
  for (const auto& [place, cells] : contacts)
    matrix(cells, cells).array() -= rate / static_cast<double>(cells.size());

  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(matrix);
  rates_.assign(solver.eigenvalues().begin(), solver.eigenvalues().end());
  modes_.assign(solver.eigenvectors().data(), solver.eigenvectors().data() + size * size);
  if (rates_[0] < 1e-6) rates_[0] = 0;
  const Eigen::VectorXd steady =
      rates_[0] > 0 ? Eigen::VectorXd(matrix.ldlt().solve(source)) : source;
  steady_.assign(steady.begin(), steady.end());
}

Field DenseShape::evolved(const Field& start, const std::function<double(double)>& factor) const {
  const auto size = std::ssize(start);
  const auto vector = [&](const Field& u) { return Eigen::VectorXd::Map(u.data(), size); };
  const auto modes = Eigen::MatrixXd::Map(modes_.data(), size, size);
  const Eigen::VectorXd shares = modes.transpose() * (vector(start) - vector(steady_));
  const Eigen::VectorXd u =
      vector(steady_) + modes * shares.cwiseProduct(vector(rates_).unaryExpr(factor));
  return {u.begin(), u.end()};
}

double independence(const std::vector<Field>& fields) {
  MatrixXd gram(fields.size(), fields.size());
  for (Eigen::Index i = 0; i < gram.rows(); ++i) {
    for (Eigen::Index j = 0; j < gram.cols(); ++j) {
      gram(i, j) = toVector(fields[i]).dot(toVector(fields[j]));
    }
  }
  return Decomposition(gram).eigenvalues()[0];
}

}  // namespace sierpinski::test
