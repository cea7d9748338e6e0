#pragma once

#include <QTest>
#include <algorithm>
#include <limits>
#include <random>
#include <vector>

#include "core/domain/cells.hpp"
#include "core/domain/shape.hpp"
#include "core/simplex/solver.hpp"
#include "core/simplex/vertex_graph.hpp"
#include "sierpinski/field.hpp"

/// Fails unless `value` is at most `bound`, and names the problem. NaN fails.
#define VERIFY_BELOW(value, bound, problem)                                         \
  do {                                                                              \
    const double measured = (value);                                                \
    QVERIFY2(measured <= (bound), qPrintable(QString::number(measured) + " in " +   \
                                             sierpinski::test::describe(problem))); \
  } while (false)

namespace sierpinski::test {

/// A problem that tests give both to the kernels and to the library's functions.
struct KernelProblem : SimplexProblem {
  KernelProblem(Simplex on, Corners held = allCorners(0.0), Method by = Method::FiniteVolumes)
      : SimplexProblem{on, held, by} {}

  operator Problem() const {
    Problem problem(simplex, insulated, method);
    for (int i = 0; i < simplex.corners(); ++i) {
      if (const Corner corner = corners.at(i)) problem.boundary.at(i) = *corner;
    }
    return problem;
  }
};

inline QString describe(const KernelProblem& problem) {
  QString text = QString("d = %1, m = %2, %3, corners")
                     .arg(problem.simplex.corners())
                     .arg(problem.simplex.level())
                     .arg(problem.method == Method::FiniteVolumes ? "cells" : "vertices");
  for (int i = 0; i < problem.simplex.corners(); ++i) {
    const Corner corner = problem.corners[i];
    text += corner ? ' ' + QString::number(*corner) : QString(" insulated");
  }
  return text;
}

inline QString describe(const Problem& problem) {
  QString text = QString("%1, m = %2, boundary")
                     .arg(problem.domain.shape().name.c_str())
                     .arg(problem.domain.level());
  for (int i = 0; i < problem.domain.shape().legCount(); ++i) {
    const Corner part = problem.boundary[i].outside();
    text += part ? ' ' + QString::number(*part) : QString(" insulated");
  }
  return text;
}

/// The largest |a − factor · b|. It is infinite for NaN or unequal sizes.
inline double difference(const Field& a, const Field& b, double factor = 1) {
  if (a.size() != b.size()) return std::numeric_limits<double>::infinity();
  double largest = 0;
  for (std::size_t i = 0; i < a.size(); ++i) {
    const double gap = std::abs(a[i] - factor * b[i]);
    if (std::isnan(gap)) return std::numeric_limits<double>::infinity();
    largest = std::max(largest, gap);
  }
  return largest;
}

inline double magnitude(const Field& u) { return difference(u, u, 0); }

/// White noise in [−1, 1], which contains every mode. Held vertices have their temperatures.
inline Field noise(const KernelProblem& problem) {
  std::mt19937_64 random(problem.unknowns());
  Field u(problem.unknowns());
  for (double& value : u) value = static_cast<double>(random() >> 11) * 0x1p-52 - 1;
  if (problem.method == Method::FiniteDifferences) vertices::holdCorners(problem, u);
  return u;
}

/// `held` corners at different temperatures, from the last one down, and the others insulated.
inline Corners someHeld(int d, int held) {
  Corners corners = allCorners(std::nullopt);
  for (int i = 0; i < held; ++i) corners[d - 1 - i] = 1 - 0.25 * i;
  return corners;
}

/// Every shape, number of held corners, method and level with at most `unknowns` unknowns.
inline std::vector<KernelProblem> smallProblems(std::size_t unknowns) {
  std::vector<KernelProblem> problems;
  for (const Method method : {Method::FiniteVolumes, Method::FiniteDifferences}) {
    for (int d = minCorners; d <= maxCorners; ++d) {
      for (int held = 0; held <= d; ++held) {
        KernelProblem problem{Simplex(d, 0), someHeld(d, held), method};
        for (int level = 1; problem.unknowns() <= unknowns; ++level) {
          problems.push_back(problem);
          problem.simplex = Simplex(d, level);
        }
      }
    }
  }
  return problems;
}

/// For each shape, mixed corners on the first level with more than `cells` cells.
inline std::vector<KernelProblem> largeProblems(std::size_t cells) {
  std::vector<KernelProblem> problems;
  for (int d = minCorners; d <= maxCorners; ++d) {
    Simplex simplex(d, 0);
    while (simplex.cells() <= cells) simplex = simplex.atLevel(simplex.level() + 1);
    problems.emplace_back(simplex, someHeld(d, d - 1));
  }
  return problems;
}

}  // namespace sierpinski::test
