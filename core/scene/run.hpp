#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string_view>
#include <variant>
#include <vector>

#include "core/domain/resistance.hpp"
#include "core/domain/solving.hpp"
#include "core/equations/equation.hpp"
#include "core/scene/start.hpp"
#include "core/scene/touch_list.hpp"
#include "sierpinski/solver.hpp"

namespace sierpinski {

inline constexpr double largestTemperature = 1e100;
inline constexpr double latestTime = 1e6;
inline constexpr double shortestStep = 1e-30;
inline constexpr std::size_t maxProbes = 8;
inline constexpr std::size_t maxTouches = 200'000;

inline constexpr std::size_t maxHeaters = 64;
inline constexpr int maxWalkers = 1'000'000;

/// A number of the problem, and the formula in parameters that gave it, if one did.
struct Number {
  double value = 0;
  std::string formula{};
  bool operator==(const Number&) const = default;
};

/// A source that is spread over one cell of any level.
struct Heater {
  Address address;
  double power = 1;  ///< The total power over the cell. A cooler's is negative.
  /// The times at which the heater is switched on and off. A time step takes its mean power over
  /// that step.
  double on = 0;
  double off = HUGE_VAL;
  std::string formula{};  ///< The formula in parameters that gave the power, if one did.

  [[nodiscard]] bool isOnAt(double time) const {
    return on <= time && (time < off || std::isinf(off));
  }
  bool operator==(const Heater&) const = default;
};

/// Whether the heater's power has nowhere to go, because all of its cell is removed.
bool isLost(const Heater& heater, const Domain& domain);

/// The purpose of a run that follows its equation in time.
struct Evolves {
  bool operator==(const Evolves&) const = default;
};

/// The purpose of a run that shows the potential between two terminals. Its start, its boundary and
/// its experiment are kept for when it evolves again, and have no effect until then.
struct MeasuresResistance {
  Terminals terminals;
  bool operator==(const MeasuresResistance&) const = default;
};

using Purpose = std::variant<Evolves, MeasuresResistance>;

/// What a run may do beyond letting heat fade.
struct Experiment {
  Equation equation = Equation::Heat;
  std::optional<Start> source;  ///< The term f: the heat that is added in a unit of time.
  std::vector<Heater> heaters;
  int walkers = 0;
  std::uint64_t seed = 1;
  bool histogram = false;  ///< Whether the walkers' count takes the place of the solution.
  Purpose purpose;
  /// The term g of the second field v, which exists only with it. Change it through setField().
  std::optional<Start> sourceOfV{};
  Start startOfV = UniformStart{0};
  Number diffusivityOfV{1};

  [[nodiscard]] bool isHeated() const { return source || sourceOfV || !heaters.empty(); }
  /// The times after 0 at which a heater is switched, ascending.
  [[nodiscard]] std::vector<double> switchTimes() const;
  [[nodiscard]] bool showsHistogram() const { return histogram && walkers > 0; }
  bool operator==(const Experiment&) const = default;
};

/// Whether an option or a file has named a run's unit of time. That says where the unit came from,
/// and is no part of what is solved, so it never makes two runs unequal.
struct UnitNamed {
  bool value = false;
  bool operator==(const UnitNamed& /*other*/) const { return true; }
};

/// One problem and the way in which it is solved.
struct Run {
  Problem problem{Domain("gasket", 6)};
  Start start = openingStart(problem.domain);
  Scheme scheme = Scheme::Explicit;
  /// A chosen time step, and the level it was chosen for. Read it through timeStep().
  std::optional<double> step;
  int stepLevel = 0;
  bool allowUnstable = false;
  TouchList touches;
  std::vector<Address> probes;
  Experiment experiment;
  UnitNamed unitNamed;
  std::size_t field = 0;  ///< Which of the equation's fields is shown.
  /// The named numbers. Change them through parameters.hpp, so that the formulas follow.
  Parameters parameters{};
  std::string
      diffusivityFormula{};  ///< The formula that gave the domain's diffusivity, if one did.

  [[nodiscard]] const Domain& domain() const { return problem.domain; }
  [[nodiscard]] const Shape& shape() const { return problem.domain.shape(); }
  [[nodiscard]] bool evolves() const { return std::holds_alternative<Evolves>(experiment.purpose); }
  /// The measurement of resistance, or null if the run evolves.
  [[nodiscard]] const MeasuresResistance* measurement() const {
    return std::get_if<MeasuresResistance>(&experiment.purpose);
  }
  [[nodiscard]] bool hasV() const { return experiment.sourceOfV.has_value(); }
  /// Whether a term depends on t, u or v, or there is a field v. Such a run has to take its steps.
  [[nodiscard]] bool hasVaryingTerms() const {
    return hasV() || varyingFormula(experiment.source) != nullptr || hasDrivenBoundary(problem);
  }
  [[nodiscard]] const EquationTraits& traits() const {
    return experiment.equation == Equation::Heat && hasVaryingTerms()
               ? reactionTraits(hasV())
               : traitsOf(experiment.equation);
  }

  /// The field that pictures, probes and plots show.
  [[nodiscard]] const FieldKind& shownField() const { return traits().fields.at(field); }

  bool operator==(const Run&) const = default;
};

/// The things that a Start can be to a run.
enum class Role { Initial, Source, InitialOfV, SourceOfV };

/// In an order in which they can be set: v has a start only once it has a source.
inline constexpr std::array allRoles{Role::Initial, Role::Source, Role::SourceOfV,
                                     Role::InitialOfV};

inline bool isSource(Role role) { return role == Role::Source || role == Role::SourceOfV; }

/// The option and the key that set it, such as "initial".
std::string optionOf(Role role);

/// The run's start or source. There is no start of v in a run without v.
std::optional<Start> fieldOf(const Run& run, Role role);

/// Says that the mode which `was` has in this role is out of reach, if `run` has had to give it up.
std::optional<Message> lostMode(const Run& was, const Run& run, Role role);

/// Sets a start or a source. An empty `field` removes a source, but leaves a start as it is. With
/// the source of v goes all else that belongs to v.
void setField(Run& run, Role role, const std::optional<Start>& field);

/// Reads a start or a source, whose formula may use the run's parameters. Throws InputError.
Start parseField(std::string_view text, const Run& run, Role role,
                 const std::filesystem::path& folder = {});

/// Takes away f, g and the heaters.
void clearSources(Run& run);

/// What Undo calls a change of a start or of a source.
inline Message changeOf(Role role) {
  return isSource(role) ? Message::tr("Change the source") : Message::tr("Change the start");
}

inline Number diffusivityOf(const Run& run) {
  return {run.domain().diffusivity(), run.diffusivityFormula};
}
/// Both throw InputError for a number out of range.
void setDiffusivity(Run& run, const Number& diffusivity);
void setDiffusivityOfV(Run& run, const Number& diffusivity);

/// The run that is really solved: `run` itself or, if it measures a resistance, the problem between
/// its terminals.
Run asSolved(Run run);

/// The limits on the explicit step for the run's equation.
StepLimits stepLimits(const Run& run);
/// Like stepLimits(), but returns at once, for a thread that must not wait: until the true limit is
/// known, the sufficient bound stands for it.
StepLimits safeStepLimits(const Run& run);

/// A round step that is safe for the run's problem and scheme.
double automaticStep(const Run& run);

/// The step in force. An explicit step chosen for another level gives way to the automatic one,
/// unless unstable steps are allowed.
double timeStep(const Run& run);

/// True if the runs give the same temperatures until one of them is painted.
bool solvesAlike(const Run& a, const Run& b);

bool isUnstable(const Run& run);

/// Whether the run's solution is 0 at every time.
bool isAtRest(const Run& run);

/// Whether a source depends on the solution, or there is a second field.
inline bool reacts(const Run& run) {
  const Formula* f = varyingFormula(run.experiment.source);
  return run.hasV() || (f != nullptr && f->uses(formula::State));
}

/// Whether arrows can show the flow of the field that is shown.
inline bool hasFlow(const Run& run) {
  return run.traits().offers(Feature::Flow) && run.shownField().symbol == "u";
}

/// Whether every step has to be taken, so that the work grows with the time.
inline bool needsEveryStep(const Run& run) {
  return (run.traits().oscillates && !hasTransform(run.problem)) || run.experiment.walkers > 0 ||
         run.hasVaryingTerms() || isUnstable(run);
}

/// The most by which one step multiplies any mode: above 1 when the run is unstable.
double growthPerStep(const Run& run);

/// Throws InputError, naming a step that would work, if the run is unstable and `allowUnstable` is
/// off.
void checkStep(const Run& run);

/// Throws InputError if the parts of the experiment have no meaning together.
void checkExperiment(const Run& run);

/// Reads a temperature. Throws InputError beyond ±largestTemperature.
double parseTemperature(std::string_view text);

// Edits that keep the rest of the run meaningful.

/// A part of a run that has no place on another shape.
struct Misfit {
  std::string option;  ///< The option that sets such parts, if there is one.
  std::string key;     ///< The key of such parts in a scene file.
  /// The sentence for the user, such as "The heater in the cell AB has no place on 'carpet'."
  Message what;
};

/// Moves all that is placed on the shape to the same place on another, and returns what has none
/// there and is dropped. The level is lowered where the new shape would have many more cells.
std::vector<Misfit> setShape(Run& run, const Shape& shape);
/// What setShape() would drop.
inline std::vector<Misfit> misfitsOn(const Shape& shape, Run run) { return setShape(run, shape); }

/// Sets the equation, and replaces a step or a scheme that does not suit it.
void setEquation(Run& run, Equation equation);
void setLevel(Run& run, int level);
/// Raises the level to that of the finest material, if it is coarser.
void reachMaterials(Run& run);
/// Sets the method. Throws InputError, with the reason, if the problem cannot have it.
void setMethod(Run& run, Method method);
void setTimeUnit(Run& run, TimeUnit unit);
void setStep(Run& run, std::optional<double> step);
/// Goes to a level that is set up in a moment, if the run is not on one, and keeps the step.
void makeQuick(Run& run);

/// Goes back to the automatic step if the chosen one is unstable and `allowUnstable` is off.
void keepStable(Run& run);
/// Gives a cell a conductivity, in place of any that it had.
void setMaterial(Run& run, const Material& material);
/// Removes the materials for which `goes` is true.
void eraseMaterials(Run& run, const std::function<bool(const Material&)>& goes);

/// Throws InputError past maxHeaters.
void addHeater(Run& run, const Heater& heater);

/// Throws InputError past maxTouches, and for a spline on a shape that has none.
void addTouch(Run& run, const Touch& touch);

}  // namespace sierpinski
