#pragma once

#include <array>

#include "core/equations/march.hpp"

namespace sierpinski {

/// Carries two fields through time, where each mode's two shares are mixed by a 2×2 matrix. They
/// are a wave's displacement and velocity, or the real and imaginary parts of a wave function.
///
/// A state holds the first field and then the second, which is 0 if it is left out. A problem with
/// a transform jumps to any time. Any other crosses a stride at a time, by Chebyshev series in A =
/// c L.
class Oscillator {
 public:
  using Matrix = std::array<std::array<double, 2>, 2>;
  /// The matrix that acts on the shares of a mode with this eigenvalue of A.
  using Propagator = std::function<Matrix(double rate)>;
  /// The Propagator over a time.
  using Motion = std::function<Matrix(double rate, double time)>;

  /// The phase by which the fastest mode turns in a stride. A longer stride wastes fewer terms, but
  /// a frame within it costs more.
  static constexpr double radiansPerStride = 96;
  /// The error of a result, in parts of its largest magnitude.
  static constexpr double noise = 1e-11;

  Oscillator(const Discretisation& how, const ProgressToken& token);

  [[nodiscard]] std::size_t cells() const { return cells_; }
  [[nodiscard]] bool jumps() const { return jumps_; }
  /// A bound on the eigenvalues of A.
  [[nodiscard]] double fastestRate() const { return fastestRate_; }
  /// The first field's position of rest u∞. It is empty if that is 0.
  [[nodiscard]] const Field& rest() const { return rest_; }
  /// The solver and the march of the problem with a homogeneous boundary.
  [[nodiscard]] FieldSolver& solver() const { return *solver_; }
  March& march() { return march_; }

  /// Both fields of `state`, the first less u∞. addRest() puts that back.
  [[nodiscard]] Field lessRest(const Field& state) const;
  void addRest(Field& state) const;
  /// −h² A u
  [[nodiscard]] Field kick(std::span<const double> u, double h) const;

  /// The first of so many `fields` of the state that `propagator` makes of `origin`. The oscillator
  /// must be one that jumps(). It keeps the analysis of the last origin.
  Field jump(const SharedField& origin, const Propagator& propagator, std::size_t fields,
             const ProgressToken& token);

  /// Goes from `origin` towards `time`, in a jump or in strides of the length `stride`. The result
  /// has at least so many `fields`.
  Evolution::State advance(const Evolution::State& origin, double time, const Motion& motion,
                           double stride, std::size_t fields, const Evolution::Limits& limits);

  /// How long it will take to go on by so many strides or steps.
  [[nodiscard]] Seconds estimate(double count) const {
    return jumps_ ? Seconds() : march_.perStep() * count;
  }

  /// The frequencies of a state, from the moments M₀, M₁, … that `nextMoment` gives in turn. M_k is
  /// the sum over the modes of their weight times (ω / `top`)^2k.
  static std::optional<Evolution::Swing> swingOf(const std::function<double()>& nextMoment,
                                                 double top);

 private:
  void analyse(const Field& origin, const ProgressToken& token);
  /// Applies `propagator` to a state from which u∞ has been taken.
  void cross(Field& state, const Propagator& propagator, const ProgressToken& token) const;

  std::size_t cells_;
  bool jumps_;
  double fastestRate_;
  std::unique_ptr<FieldSolver> solver_;
  Field rest_;
  March march_;
  SharedField analysed_;
  std::vector<std::size_t> expanded_;  // Which of its two fields are not 0.
  std::unique_ptr<Expansion> expansion_;
};

}  // namespace sierpinski
