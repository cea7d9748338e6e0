#pragma once

#include <memory>
#include <optional>

#include "core/math/field_solver.hpp"
#include "core/math/interval.hpp"

namespace sierpinski {

/// The linear part b(t) − A u of one field's rate of change, with the diffusivity included in both.
class Diffusion {
 public:
  /// On a shape that needs a factorisation, the factors of so many lengths of step are kept.
  static constexpr std::size_t keptFactors = 4;

  /// Without a problem, the field does not diffuse.
  explicit Diffusion(const std::optional<Problem>& problem);

  /// A bound on the eigenvalues of A.
  [[nodiscard]] double fastestRate() const { return fastestRate_; }

  /// u −= h A u
  void stepExplicitly(Field& u, double h);
  /// Replaces u by (1 + h A)⁻¹ u.
  void solve(Field& u, double h);

  /// Evaluates the outside temperatures at `time`, for the next two functions. Returns a cell whose
  /// outside temperature is not finite then, if there is one.
  std::optional<Cell> setTime(double time);
  /// u += h b
  void addInflow(Field& u, double h) const;
  /// The range of the outside temperatures. It is empty if all of the boundary is insulated.
  [[nodiscard]] Interval outside() const { return outside_; }

 private:
  /// A leg on the boundary, whose term of b is rate · temperature.
  struct Inlet {
    Cell cell;
    int part;
    Point place;
    double rate;
    double temperature;
  };

  std::optional<Problem> problem_;
  std::unique_ptr<FieldSolver> solver_;
  double fastestRate_ = 0;
  bool factorises_ = false;
  std::vector<Inlet> inlets_;
  std::optional<double> time_;  // The time of the inlets' temperatures.
  Interval outside_ = emptyInterval;
  Field term_;
};

}  // namespace sierpinski
