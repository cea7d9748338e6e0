#pragma once

#include <cmath>
#include <cstdint>
#include <memory>
#include <mutex>
#include <optional>
#include <span>
#include <variant>
#include <vector>

#include "core/domain/flow.hpp"
#include "core/equations/moment.hpp"
#include "core/equations/shared_field.hpp"
#include "core/math/named_field.hpp"
#include "core/scene/scene.hpp"
#include "core/simulation/crowd.hpp"
#include "sierpinski/field.hpp"

namespace sierpinski {

class Frame;

/// What a measurement of resistance has found, beside the potential.
struct Measurement {
  Terminals terminals;
  double resistance = 0;  ///< The effective resistance between the terminals.
  /// The potential on a level fine enough to have both terminals, if the run's level is not.
  std::shared_ptr<const Frame> finer;

  /// Whether the frame stands for the measurement before it is made: see beforeMeasuring().
  [[nodiscard]] bool isAwaited() const { return std::isnan(resistance); }
};

/// The fields that an equation solves for, if the one that is shown is not the only one.
struct SolvedFields {
  std::vector<std::string> names;
  SharedField state;  ///< The fields' values, one field after the other.
  Blend blend = Blend::None;
  Interval rangeOfV{};  ///< The range of v over the run, if the picture blends that in.
};

/// One run at one time. It never changes, so threads share it freely. All its values, means and
/// figures are those of the field that is shown, apart from fields().
class Frame {
 public:
  using Origin = std::variant<SolvedFields, Measurement>;

  Frame(const Problem& problem, Moment moment, SharedField shown, ValueRange values,
        Origin origin = {});

  [[nodiscard]] const Problem& problem() const { return problem_; }
  [[nodiscard]] const Domain& domain() const { return problem_.domain; }
  [[nodiscard]] const Moment& moment() const { return moment_; }
  /// The measurement, or null unless the frame is the potential between two terminals.
  [[nodiscard]] const Measurement* measurement() const {
    return std::get_if<Measurement>(&origin_);
  }
  /// The fields that are solved for, with a value for each unknown. The first is u.
  [[nodiscard]] std::vector<NamedField> fields() const;
  [[nodiscard]] Blend blend() const {
    const auto* solved = std::get_if<SolvedFields>(&origin_);
    return solved != nullptr ? solved->blend : Blend::None;
  }
  /// The range of v over the run. The frame must have Blend::WithV.
  [[nodiscard]] Interval rangeOfV() const { return std::get<SolvedFields>(origin_).rangeOfV; }
  /// The field's extremes, heat and norm. For finite differences the extremes and the norm are
  /// those of the vertices.
  [[nodiscard]] const Summary& summary() const { return summary_; }
  [[nodiscard]] const ValueRange& valueRange() const { return valueRange_; }

  /// A value for each cell, or for each vertex under finite differences.
  [[nodiscard]] std::span<const double> unknowns() const { return *unknowns_; }
  [[nodiscard]] std::span<const double> cells() const;
  /// The cell means on the solved level or a coarser one, each over what is left of its cell.
  [[nodiscard]] std::span<const double> means(int level) const;
  /// The mean over a cell of any level.
  [[nodiscard]] double valueAt(Address address) const;
  [[nodiscard]] Flow flow() const;

  /// A value of this frame for reading out: 0 if it is only rounding noise.
  [[nodiscard]] double withoutNoise(double value) const;

  /// How many significant digits tell the frame's values apart: `least`, and more if the values
  /// share their leading digits.
  [[nodiscard]] int digits(int least) const;

 private:
  Problem problem_;
  Moment moment_;
  SharedField unknowns_;
  Field vertexMeans_;
  Summary summary_;
  ValueRange valueRange_;
  Origin origin_;
  mutable std::once_flag coarsened_;
  mutable std::vector<Field> coarser_;
};

/// One frame for each run of a scene.
using Frames = std::vector<std::shared_ptr<const Frame>>;

/// The frame itself, unless it is a measurement. That is given with its terminals, but without its
/// potential and its resistance.
std::shared_ptr<const Frame> beforeMeasuring(std::shared_ptr<const Frame> frame);

/// The cell means of a minus those of b, on the coarser level, and 0 where that is only rounding.
/// Null unless shape and time agree, and they have a cell in common.
std::shared_ptr<const Frame> differenceOf(const Frame& a, const Frame& b);
/// The largest magnitude of differenceOf(a, b), or none if that is null.
std::optional<double> largestDifference(const Frame& a, const Frame& b);

}  // namespace sierpinski
