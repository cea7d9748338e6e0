#pragma once

#include <cmath>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "sierpinski/domain.hpp"

namespace sierpinski {

/// A temperature outside the boundary that changes with time, along a side, or both.
struct OutsideFunction {
  /// The temperature at a place of the boundary. It may be called on any thread.
  std::function<double(Point place, double t)> at;
  bool inTime = true;    ///< Whether `at` depends on the time.
  bool inSpace = false;  ///< Whether `at` depends on the place. It may do so only on a side.
};

/// The formulas that a condition was made from, for a program that has formulas. No solver reads
/// them. They tell whether two conditions that vary are the same.
struct ConditionFormulas {
  std::string conductance;
  std::string outside;
  std::vector<double> parameters;  ///< The values of the parameters that `outside` names.
  friend bool operator==(const ConditionFormulas&, const ConditionFormulas&) = default;
};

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
  /// The temperature that heat flows to or from. An insulated part has none. Of a side whose
  /// temperature varies in space, ask outsideAt() instead.
  [[nodiscard]] std::optional<double> outside() const { return outside_; }
  /// The temperature of the part itself, if that is prescribed.
  [[nodiscard]] std::optional<double> held() const {
    return kind() == Kind::Held ? outside_ : std::nullopt;
  }
  /// The homogeneous condition of the same kind, whose outside temperature is 0.
  [[nodiscard]] Condition cold() const;

  /// This condition with an outside temperature that varies. An insulated one becomes a held one.
  [[nodiscard]] Condition varying(OutsideFunction outside) const;
  [[nodiscard]] bool variesInTime() const { return details_ && details_->function.inTime; }
  [[nodiscard]] bool variesInSpace() const { return details_ && details_->function.inSpace; }
  /// This condition as it is at the time `t`. A new one is at t = 0.
  [[nodiscard]] Condition at(double t) const;
  /// The outside temperature at a place of the part, or 0 if the part is insulated.
  [[nodiscard]] double outsideAt(Point place) const;

  [[nodiscard]] Condition withFormulas(ConditionFormulas formulas) const;
  [[nodiscard]] ConditionFormulas formulas() const;

  friend bool operator==(const Condition& a, const Condition& b);

 private:
  struct Details {
    OutsideFunction function{{}, false, false};
    ConditionFormulas formulas;
  };

  std::optional<double> outside_;
  double robin_ = 0;
  double time_ = 0;
  std::shared_ptr<const Details> details_;  // Null for a condition of plain numbers.
};

inline constinit const Condition insulated;

/// Finite volumes have one unknown for each cell, finite differences one for each vertex.
enum class Method { FiniteVolumes, FiniteDifferences };

/// The heat equation on a domain, with its boundary conditions.
///
/// Only simplices have finite differences, and only without materials and Robin corners. With
/// either of those, a simplex has at most 600,000 cells.
struct Problem {
  /// A problem with one condition on the whole boundary.
  Problem(Domain on, const Condition& everywhere = 0.0, Method by = Method::FiniteVolumes);
  /// Throws InputError unless there is one condition for each of the domain's boundaryParts().
  Problem(Domain on, std::vector<Condition> conditions, Method by = Method::FiniteVolumes);

  Domain domain;
  /// One condition for each of the domain's boundaryParts(), in order.
  std::vector<Condition> boundary;
  Method method;

  /// The size of this problem's fields.
  [[nodiscard]] std::size_t unknowns() const;

  /// Gives every part of the boundary this condition.
  void setBoundary(const Condition& everywhere);

  /// This problem on another level of its shape.
  [[nodiscard]] Problem atLevel(int level) const;
  /// This problem with its boundary as that is at the time `t`.
  [[nodiscard]] Problem at(double t) const;

  friend bool operator==(const Problem&, const Problem&) = default;
};

}  // namespace sierpinski
