#pragma once

#include <vector>

#include "core/scene/scene.hpp"

namespace sierpinski {

/// Maps temperatures to positions from 0 to 1, along the colour bar or up the graph.
class Axis {
 public:
  enum class Kind {
    Linear,
    Log,
    SymmetricLog,  ///< Linear up to the floor on both sides of 0, and logarithmic beyond.
  };

  explicit Axis(Interval range);
  /// A logarithmic axis that tells magnitudes apart down to `floor`, and is symmetric if the range
  /// goes further than that below 0.
  Axis(Interval range, double floor);

  [[nodiscard]] Kind kind() const { return kind_; }
  [[nodiscard]] Interval range() const { return range_; }
  /// True if the range is one value, up to rounding.
  [[nodiscard]] bool isConstant() const { return constant_; }

  /// The position of `value`, clamped to [0, 1].
  [[nodiscard]] double position(double value) const;
  /// Like position(), but not clamped; valueAt() is the inverse. The axis must not be constant. On
  /// Kind::Log, a value of 0 or less has no place.
  [[nodiscard]] double place(double value) const { return (transformed(value) - offset_) / span_; }
  [[nodiscard]] double valueAt(double place) const;
  /// The position of 0, which may be off an end. On Kind::Log it is the low end.
  [[nodiscard]] double zero() const { return zero_; }
  /// A copy of this axis. If it is constant, its one value gets the position that it has in
  /// `whole`.
  [[nodiscard]] Axis within(Interval whole) const;
  /// An axis of this kind, lengthened to reach 0.
  [[nodiscard]] Axis withZero() const;

  /// Round values within the range, ascending.
  [[nodiscard]] std::vector<double> ticks() const;

 private:
  Axis(Interval range, Kind kind, double floor);
  [[nodiscard]] double transformed(double value) const;

  Kind kind_;
  Interval range_;
  double floor_;
  bool constant_;
  double constantAt_ = 0.5;
  double offset_ = 0;
  double span_ = 1;
  double zero_ = 0;
};

}  // namespace sierpinski
