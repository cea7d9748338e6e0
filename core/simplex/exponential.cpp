#include "core/simplex/exponential.hpp"

#include <algorithm>

#include "core/simplex/decimation.hpp"
#include "core/simplex/harmonic.hpp"
#include "core/simplex/topology.hpp"
#include "core/simplex/vertex_graph.hpp"
#include "sierpinski/field.hpp"

namespace sierpinski {
namespace {

/// Differences up to this part of a field's largest magnitude are taken for rounding errors.
constexpr double roundingLevel = 2e-14;

double magnitudeOf(const Summary& summary) { return std::max(summary.maximum, -summary.minimum); }

/// Whether a = factor · b to within `tolerance`.
bool isMultiple(const Field& a, double factor, const Field& b, double tolerance) {
  return std::equal(a.begin(), a.end(), b.begin(),
                    [&](double x, double y) { return std::abs(x - factor * y) <= tolerance; });
}

void scaleField(Field& v, double factor) {
  for (double& value : v) value *= factor;
}

double laplacianAt(const Simplex& simplex, const Corners& corners, const Field& v, Cell cell) {
  double sum = 0;
  for (int i = 0; i < simplex.corners(); ++i) {
    const auto other = simplex.neighbour(cell, i);
    sum += v[cell] - (other ? v[*other] : ghost(corners[i], v[cell]));
  }
  return sum;
}

}  // namespace

Exponential::Exponential(const SimplexProblem& problem)
    : problem_(problem),
      cold_(homogeneous(problem.corners)),
      held_(heldCount(problem.simplex.corners(), problem.corners)),
      slowest_(slowestEigenvalue(problem)) {}

void Exponential::advance(Field& u, const Amplification& amplification, TiledResolvent& resolvent,
                          const std::stop_token& stop) {
  const Simplex& simplex = problem_.simplex;
  if (held_ == 0) {
    const Summary summary = problem_.method == Method::FiniteVolumes
                                ? summarise(u)
                                : summarise(vertices::toCells(simplex, u));
    // A mode's mean is zero but for rounding, which would outlast the mode.
    const bool noise = std::abs(summary.heat) < 0.1 * roundingLevel * summary.norm;
    const double mean = noise ? 0 : summary.heat;
    for (double& value : u) value -= mean;
    decay(u, amplification, resolvent, stop);
    for (double& value : u) value += mean;
  } else if (std::equal(cold_.begin(), cold_.begin() + simplex.corners(),
                        problem_.corners.begin())) {
    decay(u, amplification, resolvent, stop);
  } else {
    addSteadyState(u, -1);
    decay(u, amplification, resolvent, stop);
    addSteadyState(u, 1);
  }
}

void Exponential::addSteadyState(Field& u, double factor) {
  if (steady_.empty()) steady_ = steadyState(problem_);
  const auto add = [&u, factor](std::size_t i, double value) { u[i] += factor * value; };
  // A harmonic function's value at a free vertex is the mean of its means in the cells there.
  if (problem_.method == Method::FiniteDifferences)
    return forEachFreeVertex(problem_, steady_, add);
  for (std::size_t i = 0; i < u.size(); ++i) add(i, steady_[i]);
}

void Exponential::decay(Field& v, const Amplification& amplification, TiledResolvent& resolvent,
                        const std::stop_token& stop) const {
  const double envelope = amplification.envelope;
  if (envelope == 0) return std::fill(v.begin(), v.end(), 0.0);

  if (problem_.method == Method::FiniteVolumes) {
    if (const auto lambda = eigenvalueOf(v, resolvent)) {
      return scaleField(v, amplification.factor(*lambda));
    }
    resolvent.applyPoles(cold_, v, amplification.direct, amplification.poles, stop);
    return scaleField(v, envelope);
  }

  // With M = toCells and F = fromCells, the vertex graph's L is 2d (1 − F M), and so
  // z (z + L)⁻¹ = (z + 2d F z (z + L_cells)⁻¹ M) / (z + 2d).
  const Simplex& simplex = problem_.simplex;
  const double top = 2 * simplex.corners();
  vertices::holdCorners({simplex, cold_}, v);
  Field cells = vertices::toCells(simplex, v);
  if (const auto lambda = eigenvalueOf(cells, resolvent)) {
    // The cell means do not show the modes of eigenvalue 2d, so the vertices have to agree.
    const double tolerance = roundingLevel * magnitudeOf(summarise(v));
    bool isMode = true;
    forEachFreeVertex(problem_, cells, [&](std::size_t vertex, double mean) {
      isMode = isMode && std::abs(v[vertex] - top / (top - *lambda) * mean) <= tolerance;
    });
    if (isMode) return scaleField(v, amplification.factor(*lambda));
  }
  double direct = amplification.direct;
  std::vector<Pole> poles = amplification.poles;
  for (Pole& pole : poles) {
    direct += (pole.weight * pole.z / (pole.z + top)).real();
    pole.weight *= top / (pole.z + top);
  }
  resolvent.applyPoles(cold_, cells, 0, poles, stop);
  forEachFreeVertex(problem_, cells, [&](std::size_t vertex, double mean) {
    v[vertex] = envelope * (direct * v[vertex] + mean);
  });
}

/// A higher mode would drown in the slower ones that its own rounding errors contain. Recognised
/// as a mode, it keeps its shape for ever. A sum of higher modes has no such protection, nor has a
/// mode that was read back from rounded numbers, advanced by real steps or painted on.
std::optional<double> Exponential::eigenvalueOf(const Field& cells,
                                                TiledResolvent& resolvent) const {
  const Simplex& simplex = problem_.simplex;
  const Summary summary = summarise(cells);
  const Cell peak = summary.maximum >= -summary.minimum ? summary.hottest : summary.coldest;
  const double tolerance = roundingLevel * magnitudeOf(summary);
  if (!(tolerance > 0)) return std::nullopt;

  // A few cells rule out nearly every field: those near the peak, the corners, and a scattering.
  const double estimate = laplacianAt(simplex, cold_, cells, peak) / cells[peak];
  const auto fits = [&](std::size_t index) {
    const auto cell = static_cast<Cell>(index % cells.size());
    return std::abs(laplacianAt(simplex, cold_, cells, cell) - estimate * cells[cell]) <=
           4 * simplex.corners() * tolerance;
  };
  for (int i = 0; i < 64; ++i) {
    const std::size_t corner = simplex.cornerCell(i % simplex.corners());
    if (!fits(peak ^ i) || !fits(corner) || !fits(i * std::size_t{2654435761})) return std::nullopt;
  }

  // On deep levels L maps any smooth field to rounding errors. The resolvent tells modes apart.
  const double z = std::max(estimate, slowest_);
  Field smoothed = cells;
  resolvent.step(cold_, smoothed, z, {}, 1);
  const double factor = smoothed[peak] / cells[peak];
  if (!(factor > 0) || !isMultiple(smoothed, factor, cells, tolerance)) return std::nullopt;
  return std::max(z / factor - z, slowest_);
}

}  // namespace sierpinski
