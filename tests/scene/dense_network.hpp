#pragma once

#include <map>

#include <Eigen/Eigenvalues>

#include "core/domain/cells.hpp"

namespace sierpinski::test {

/// A problem from its definition, as du/dt = b − A u. Contacts are found from coordinates and
/// materials from letters, so it shares nothing with the Network but the places of the cells.
struct DenseNetwork {
  explicit DenseNetwork(const Problem& problem) {
    const Domain& domain = problem.domain;
    const Shape& shape = domain.shape();
    const auto cells = static_cast<Eigen::Index>(domain.cells());
    const double n = shape.divisions;
    const double legRate =
        (shape.hasSides() ? 2 : shape.legCount()) *
        std::pow(domain.timeUnit() == TimeUnit::Own ? shape.speedUp() : n * n, domain.level());
    legs = Eigen::VectorXd::Constant(cells, legRate);
    std::map<std::array<long, 3>, std::vector<Cell>> contacts;
    std::vector<std::vector<Cell>> onPart(shape.legCount());
    for (Cell cell = 0; cell < cells; ++cell) {
      for (const Material& material : domain.materials()) {
        if (domain.address(cell).starts_with(toString(material.address, shape)))
          legs[cell] = legRate * material.conductivity;
      }
      for (int leg = 0; leg < shape.legCount(); ++leg) {
        const Point end = shape.legEnds[leg];
        const Point p = domain.centre(cell) + domain.cellSize() * (end - shape.middle);
        if ((shape.hasSides() ? std::abs(dot(p - end, end - shape.middle)) : length(p - end)) <
            1e-9) {
          onPart[leg].push_back(cell);
        } else {
          contacts[{std::lround(p.x * 54321.7), std::lround(p.y * 54321.7),
                    std::lround(p.z * 54321.7)}]
              .push_back(cell);
        }
      }
    }
    matrix = Eigen::MatrixXd::Zero(cells, cells);
    source = Eigen::VectorXd::Zero(cells);
    for (const auto& [place, touching] : contacts) {
      const Eigen::VectorXd own = legs(touching);
      if (own.sum() > 0)
        matrix(touching, touching) +=
            Eigen::MatrixXd(own.asDiagonal()) - own * own.transpose() / own.sum();
    }
    for (int part = 0; part < shape.legCount(); ++part) {
      const Condition condition = problem.boundary.at(part);
      const double outer = condition.conductance() * static_cast<double>(cells) /
                           static_cast<double>(onPart[part].size());
      for (const Cell cell : onPart[part]) {
        const double inSeries = 1 / (1 / legs[cell] + 1 / outer);
        matrix(cell, cell) += inSeries;
        source[cell] += inSeries * condition.outside().value_or(0);
      }
    }
    modes.compute(matrix);
  }

  /// Exactly, with `heating` added to b. A removed cell is 0.
  [[nodiscard]] Field evolved(const Field& start, double time, const Field& heating = {}) const {
    const auto vector = [&](const Field& u) {
      return Eigen::VectorXd::Map(u.data(), std::ssize(u));
    };
    Eigen::VectorXd shares = modes.eigenvectors().transpose() * vector(start);
    const Eigen::VectorXd gains =
        modes.eigenvectors().transpose() *
        (heating.empty() ? source : Eigen::VectorXd(source + vector(heating)));
    for (Eigen::Index i = 0; i < shares.size(); ++i) {
      const double rate = rateOf(i);
      shares[i] = std::exp(-rate * time) * shares[i] +
                  gains[i] * (rate > 0 ? -std::expm1(-rate * time) / rate : time);
    }
    const Eigen::VectorXd u = (modes.eigenvectors() * shares).cwiseProduct(legs.cwiseSign());
    return {u.begin(), u.end()};
  }

  /// Ascending, with what is only rounding as 0.
  [[nodiscard]] double rateOf(Eigen::Index mode) const {
    const double rate = modes.eigenvalues()[mode];
    return rate > 1e-13 * legs.maxCoeff() ? rate : 0;
  }

  Eigen::VectorXd legs;  ///< The rate of each leg of each cell.
  Eigen::MatrixXd matrix;
  Eigen::VectorXd source;
  Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> modes;
};

}  // namespace sierpinski::test
