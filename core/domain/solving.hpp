#pragma once

#include <memory>

#include "core/math/field_solver.hpp"
#include "sierpinski/error.hpp"
#include "sierpinski/solver.hpp"

namespace sierpinski {

/// These functions give a plain problem on a simplex to the simplex's kernels, and any other to the
/// sparse solver. Those that programs outside may call are declared in the installed headers.

/// Throws InputError unless the problem has one condition for each part of its boundary.
void checkBoundary(const Problem& problem);
/// Throws InputError unless the problem is one that can be solved.
void checkProblem(const Problem& problem);
/// The deepest level of its shape on which a problem with such materials and conditions can be.
int deepestLevel(const Problem& problem);
/// Why finite differences cannot solve it, if they cannot.
std::optional<Message> obstacleToFiniteDifferences(const Problem& problem);

std::unique_ptr<FieldSolver> makeSolver(const Problem& problem);

/// The same with all that is held at 0: the problem that a difference of two solutions obeys.
Problem withColdBoundary(Problem problem);

/// The same by finite volumes, whose modes finite differences share.
Problem onCells(Problem problem);

/// The temperatures outside the parts of the boundary that are not insulated.
std::vector<double> outsideTemperatures(const Problem& problem);
/// Whether all of those are 0.
bool hasColdBoundary(const Problem& problem);
bool hasUniformBoundary(const Problem& problem);
bool hasRobinPart(const Problem& problem);
/// Whether no material has an effect, and no part of the boundary has a Robin condition.
bool isPlain(const Problem& problem);
bool holdsAnything(const Problem& problem);

/// What solving it takes at its peak.
std::size_t bytesToSolve(const Problem& problem);

/// Whether leaps need a set-up that takes long enough to be noticed.
bool setsUpSlowly(const Problem& problem);

/// Whether stepLimits() has nothing left to compute.
bool knowsStepLimits(const Problem& problem);

/// As stepLimits(), but at once: until the true limit is known, the sufficient bound stands for it.
StepLimits safeStepLimits(const Problem& problem);

/// Whether the whole spectrum is at hand on every level.
bool knowsEveryMode(const Problem& problem);

/// How many of the modes eigenmode() reaches.
std::size_t reachableModes(const Problem& problem);

/// As spectrum() and eigenmode(), telling of their progress.
std::vector<Eigenvalue> watchedSpectrum(const Problem& problem, std::size_t count,
                                        const Watch& watch);
Field watchedEigenmode(const Problem& problem, std::size_t number, const Watch& watch);

}  // namespace sierpinski
