#pragma once

#include <array>
#include <optional>

#include "sierpinski/solver.hpp"

/// The simplex's kernels solve one kind of Problem: without materials or Robin corners, and in the
/// shape's own unit of time. This is that kind, in the form that their loops read.
namespace sierpinski {

/// The temperature at which a corner is held (Dirichlet), or none if it is insulated (Neumann).
using Corner = std::optional<double>;

/// The conditions at A, B, C, …. Entries past the simplex's last corner are ignored.
using Corners = std::array<Corner, maxCorners>;

constexpr Corners allCorners(Corner condition) {
  Corners corners;
  corners.fill(condition);
  return corners;
}

struct SimplexProblem {
  Simplex simplex;
  Corners corners = allCorners(0.0);
  Method method = Method::FiniteVolumes;

  /// The size of this problem's fields.
  [[nodiscard]] std::size_t unknowns() const;
};

/// The limits on the explicit step, all three of them finite. Where L is zero, as it can be at
/// level 0, `stable` is the limit that the bound on the method's eigenvalues gives.
StepLimits simplexStepLimits(const SimplexProblem& problem);

/// The lowest `count` distinct eigenvalues, ascending, by spectral decimation.
std::vector<Eigenvalue> simplexSpectrum(const SimplexProblem& problem, std::size_t count);

/// The eigenmode of that `number`, from 1. The modes of one eigenvalue are as localised as can be.
Field simplexEigenmode(const Simplex& simplex, const Corners& corners, std::size_t number);

/// The cell means of the harmonic spline that is 1 at `vertex`, and 0 at every other vertex of that
/// vertex's level.
Field splineField(const Simplex& simplex, Vertex vertex);

// Addresses on the simplex with so many corners. These throw InputError for one that it lacks.
Address parseAddress(std::string_view text, int corners);
Vertex parseVertex(std::string_view text, int corners);
std::string toString(Address address, int corners);
std::string toString(Vertex vertex, int corners);

}  // namespace sierpinski
