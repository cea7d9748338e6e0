#pragma once

#include <array>
#include <optional>

#include "sierpinski/simplex.hpp"

namespace sierpinski {

/// The temperature at which a corner is held, or `insulated`.
using Corner = std::optional<double>;
inline constexpr std::nullopt_t insulated = std::nullopt;

/// The conditions at A, B, C, …. Entries past the simplex's last corner are ignored.
using Corners = std::array<Corner, maxCorners>;

constexpr Corners allCorners(Corner condition) {
  Corners corners;
  corners.fill(condition);
  return corners;
}

/// Finite volumes have one unknown for each cell, finite differences one for each vertex.
enum class Method { FiniteVolumes, FiniteDifferences };

/// The heat equation on one level of a simplex.
struct Problem {
  Simplex simplex;
  Corners corners = allCorners(0.0);
  Method method = Method::FiniteVolumes;

  /// The size of this problem's fields.
  [[nodiscard]] std::size_t unknowns() const;

  friend bool operator==(const Problem&, const Problem&) = default;
};

/// The largest explicit steps h with each property.
struct StepLimits {
  double monotone;  ///< No over- or undershoot, whatever the corners.
  double paper;     ///< The paper's sufficient CFL bound.
  double stable;    ///< The true limit, 2 / (c × L's largest eigenvalue).
};

/// Takes microseconds at any level. All three are finite: where L is zero, as it can be at level 0,
/// `stable` is the limit that the bound on the method's eigenvalues gives.
StepLimits stepLimits(const Problem& problem);

}  // namespace sierpinski
