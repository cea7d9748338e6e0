#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/scene/dab_list.hpp"
#include "core/scene/start.hpp"
#include "sierpinski/solver.hpp"

namespace sierpinski {

inline constexpr double largestTemperature = 1e100;
inline constexpr double latestTime = 1e6;
inline constexpr double shortestStep = 1e-30;
inline constexpr std::size_t maxProbes = 8;
inline constexpr std::size_t maxDabs = 200'000;

/// One problem and the way in which it is solved.
struct Run {
  DomainProblem problem{Domain("gasket", 6)};
  Start start = openingStart(problem.domain);
  Scheme scheme = Scheme::Explicit;
  /// A chosen time step, and the level it was chosen for. Read it through timeStep().
  std::optional<double> step;
  int stepLevel = 0;
  bool allowUnstable = false;
  DabList dabs;
  std::vector<Address> probes;

  [[nodiscard]] const Domain& domain() const { return problem.domain; }
  [[nodiscard]] const Shape& shape() const { return problem.domain.shape(); }
  bool operator==(const Run&) const = default;
};

/// A round step that is safe for this problem and scheme.
double automaticStep(const DomainProblem& problem, Scheme scheme);

/// The step in force. An explicit step chosen for another level gives way to the automatic one,
/// unless unstable steps are allowed.
double timeStep(const Run& run);

/// True if the runs give the same temperatures until one of them is painted.
bool solvesAlike(const Run& a, const Run& b);

bool isUnstable(const Run& run);

/// The most by which one step multiplies any mode: above 1 when the run is unstable.
double growthPerStep(const Run& run);

/// Throws InputError, naming a step that would work, if the run is unstable without leave.
void checkStep(const Run& run);

/// Throws InputError beyond ±largestTemperature.
double parseTemperature(std::string_view text);

// Edits that keep the rest of the run meaningful.

/// Lowers the level where the new shape would have many more cells. Drops dabs, and the probes
/// whose letters it does not have.
void setShape(Run& run, const Shape& shape);
void setLevel(Run& run, int level);
void setStep(Run& run, std::optional<double> step);
/// Goes to a level that is set up in a moment, if the run is not on one, and keeps the step.
void makeQuick(Run& run);

/// Goes back to the automatic step if the chosen one is unstable without leave.
void keepStable(Run& run);
/// Throws InputError past maxDabs, and for a spline on a shape that has none.
void addDab(Run& run, const Dab& dab);

}  // namespace sierpinski
