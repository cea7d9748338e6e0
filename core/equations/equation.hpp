#pragma once

#include <functional>
#include <set>
#include <vector>

#include "core/equations/evolution.hpp"
#include "core/equations/plot.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {

enum class Equation { Heat, Wave, Schrodinger };

/// What an equation may have beside its fields, its schemes and its plots.
enum class Feature { FiniteDifferences, SteadyState, Flow, Walkers, Sources };

/// What the colours show besides a field's own values.
enum class Blend {
  None,
  Phase,  ///< The values are the brightness, under a hue for the phase of u + i v.
  WithV,  ///< The values are the hue, under a brightness for the field v.
};

/// One of an equation's fields: one that is solved for, or one that is derived from those.
struct FieldKind {
  std::string name;                    ///< The name in options, files and tables, such as "u".
  Message quantity;                    ///< What the values are, such as "Temperature".
  Message mean = Message::tr("Mean");  ///< What their mean is, such as "Total heat".
  std::string symbol = name;           ///< What stands for a value in a reading.
  Message title = quantity;            ///< The field's name in a list.

  /// Computes a derived field from a state. It is null for a field that is solved for.
  std::function<Field(const Field& state)> derive;
  /// The range of the field's values, from that of u.
  std::function<ValueRange(ValueRange ofU)> range = std::identity();
  Blend blend = Blend::None;
};

/// All that the program knows of one equation. Each is written in a file of its own.
struct EquationTraits {
  std::string name;  ///< The name in options and files, such as "wave".
  Message title;     ///< The name in a list, such as "Wave equation".
  Message subject;   ///< The name that begins a sentence, such as "The wave equation".
  /// The equation in TeX is `derivative` = `sign` Δ `unknown`, followed by its sources.
  std::string derivative = "∂u/∂t";
  std::string sign{};
  std::string unknown = "u";
  /// The fields that can be shown, the usual one first. A state begins with those that are solved
  /// for, in this order.
  std::vector<FieldKind> fields;

  std::set<Scheme> schemes;
  Message explicitName = Message::tr("Explicit Euler");  ///< The name of the explicit scheme.
  Message exactName = Message::tr("Exact");  ///< The name of the scheme that has no step h.
  Scheme stableScheme = Scheme::Exact;       ///< The scheme to turn to when a step is unstable.
  std::set<Feature> features;
  /// The plots over time and of errors. Those of the shape and the profile suit every equation.
  std::set<Plot> plots;

  /// Makes the Evolution, which solves the equation without sources and bounds its values.
  std::function<std::unique_ptr<Evolution>(const Discretisation&, const ProgressToken&)> evolve;
  /// Whether the modes oscillate for ever, where those of heat decay.
  bool oscillates = false;
  /// The order of the time derivative. A source of mean m moves a closed piece by m t^order /
  /// order.
  int order = 1;
  /// The time in which a mode changes visibly, from its eigenvalue. That is the time in which it
  /// loses `part` of its size, or turns by a radian.
  std::function<double(double rate, double part)> timeOfChange;
  /// For an equation that oscillates: what the window says when a run changes to it, and the length
  /// of the timeline that it then gets, in the shape's own unit.
  std::optional<Message> greeting;
  double usualTime = 1;
  /// Whether a pluck places a particle, and so begins the run anew.
  bool placesParticle = false;
  /// The limits on the explicit step, from those of the heat equation.
  std::function<StepLimits(StepLimits heat)> stepLimits = std::identity();
  /// What an explicit step of `excess` times the limit multiplies the fastest mode by.
  std::function<double(double excess)> growth = [](double excess) { return 2 * excess - 1; };
  /// The longest automatic time step. Shallow levels would allow steps too long to be accurate.
  double coarsestStep = 1e-3;
  /// How many more fields a run keeps in memory than one of the heat equation.
  std::size_t moreFields = 0;

  [[nodiscard]] bool offers(Feature feature) const { return features.contains(feature); }
  [[nodiscard]] bool offers(Scheme scheme) const { return schemes.contains(scheme); }
  [[nodiscard]] bool offers(Method method) const {
    return method == Method::FiniteVolumes || offers(Feature::FiniteDifferences);
  }
  /// Throws InputError, with the reason, unless the equation has the feature.
  void require(Feature feature) const;
};

/// Every equation, in the order of the enumerators of Equation.
const std::vector<EquationTraits>& equations();

inline const EquationTraits& traitsOf(Equation equation) {
  return equations().at(static_cast<std::size_t>(equation));
}

/// What stands for the heat equation once a formula uses t, u or v, or there is a field v.
const EquationTraits& reactionTraits(bool hasV);

/// Throws InputError with the reason, if there is one.
inline void refuseFor(const std::optional<Message>& reason) {
  if (reason) throw InputError(*reason);
}

// The rows of equations().
EquationTraits heatEquation();
EquationTraits waveEquation();
EquationTraits schrodingerEquation();

}  // namespace sierpinski
