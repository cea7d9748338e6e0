#pragma once

#include <cmath>
#include <optional>
#include <vector>

#include "sierpinski/domain.hpp"

namespace sierpinski {

/// The boundary condition on one corner or side.
class Condition {
 public:
  /// Held is a Dirichlet condition, and insulated is a Neumann condition with no flux.
  enum class Kind { Held, Insulated, Robin };

  /// An insulated part: a Neumann condition with no flux.
  constexpr Condition() = default;
  /// A part that is held at this temperature: a Dirichlet condition.
  constexpr Condition(double held) : outside_(held) {}

  /// A Robin condition: the part is joined to the temperature `outside` by a conductance H, which a
  /// side shares among its cells. The mean of u then loses H (v − outside) in a unit of time, where
  /// the part has the temperature v. Throws InputError unless H is from 0.001 to 1e6, or 0, which
  /// insulates.
  static Condition robin(double conductance, double outside);

  [[nodiscard]] Kind kind() const {
    return !outside_ ? Kind::Insulated : robin_ > 0 ? Kind::Robin : Kind::Held;
  }
  /// The conductance H to the outside. It is infinite for a held part.
  [[nodiscard]] double conductance() const { return kind() == Kind::Held ? HUGE_VAL : robin_; }
  /// The temperature that heat flows to or from. An insulated part has none.
  [[nodiscard]] std::optional<double> outside() const { return outside_; }
  /// The temperature of the part itself, if that is fixed.
  [[nodiscard]] std::optional<double> held() const {
    return kind() == Kind::Held ? outside_ : std::nullopt;
  }
  /// The homogeneous condition of the same kind, whose outside temperature is 0.
  [[nodiscard]] Condition cold() const {
    Condition same = *this;
    if (outside_) same.outside_ = 0;
    return same;
  }

  friend bool operator==(const Condition&, const Condition&) = default;

 private:
  std::optional<double> outside_;
  double robin_ = 0;
};

inline constexpr Condition insulated;

/// Finite volumes have one unknown for each cell, finite differences one for each vertex.
enum class Method { FiniteVolumes, FiniteDifferences };

/// The heat equation on a domain, with its boundary conditions.
///
/// Only simplices have finite differences, and only without materials and Robin corners. With
/// either of those, a simplex has at most 600,000 cells.
struct Problem {
  /// A problem with one condition on the whole boundary.
  Problem(Domain on, Condition everywhere = 0.0, Method by = Method::FiniteVolumes);
  /// Throws InputError unless there is one condition for each of the domain's boundaryParts().
  Problem(Domain on, std::vector<Condition> conditions, Method by = Method::FiniteVolumes);

  Domain domain;
  /// One condition for each of the domain's boundaryParts(), in order.
  std::vector<Condition> boundary;
  Method method;

  /// The size of this problem's fields.
  [[nodiscard]] std::size_t unknowns() const;

  /// Gives every part of the boundary this condition.
  void setBoundary(Condition everywhere);

  /// This problem on another level of its shape.
  [[nodiscard]] Problem atLevel(int level) const;

  friend bool operator==(const Problem&, const Problem&) = default;
};

}  // namespace sierpinski
