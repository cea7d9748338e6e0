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
/// The deepest level that the problem's shape allows with its materials and boundary conditions.
int deepestLevel(const Problem& problem);
/// Why finite differences cannot solve the problem, if they cannot.
std::optional<Message> obstacleToFiniteDifferences(const Problem& problem);

/// A solver that keeps the boundary as it is at the problem's time.
std::unique_ptr<FieldSolver> makeSolver(const Problem& problem);

/// The problem with homogeneous boundary conditions, every outside temperature being 0. A
/// difference of two solutions obeys it.
Problem withHomogeneousBoundary(Problem problem);

/// The problem under finite volumes, whose modes finite differences share.
Problem onCells(Problem problem);

/// The temperatures outside the parts of the boundary that are not insulated. A side that varies in
/// space has one for each of its cells.
std::vector<double> outsideTemperatures(const Problem& problem);
/// Whether the boundary conditions are homogeneous: every outside temperature is 0.
bool hasHomogeneousBoundary(const Problem& problem);
/// Whether any outside temperature changes with time.
bool hasDrivenBoundary(const Problem& problem);
bool hasUniformBoundary(const Problem& problem);
bool hasRobinPart(const Problem& problem);
/// Whether no material has an effect, and no part of the boundary has a Robin condition.
bool isPlain(const Problem& problem);
bool holdsAnything(const Problem& problem);

/// The peak memory that solving the problem takes.
std::size_t bytesToSolve(const Problem& problem);

/// Whether leaps need a set-up that takes long enough to be noticed.
bool setsUpSlowly(const Problem& problem);

/// Whether stepLimits() has nothing left to compute.
bool knowsStepLimits(const Problem& problem);

/// Like stepLimits(), but returns at once: until the true limit is known, the sufficient bound
/// stands for it.
StepLimits safeStepLimits(const Problem& problem);

/// Whether any function of the operator can be applied at once: see FieldSolver::expand().
bool hasTransform(const Problem& problem);

/// Whether the whole spectrum is at hand on every level.
bool knowsEveryMode(const Problem& problem);

/// How many of the modes eigenmode() reaches.
std::size_t reachableModes(const Problem& problem);

/// Like spectrum(), but reports its progress to `token`. eigenmodeWithProgress() does so for
/// eigenmode().
std::vector<Eigenvalue> spectrumWithProgress(const Problem& problem, std::size_t count,
                                             const ProgressToken& token);
Field eigenmodeWithProgress(const Problem& problem, std::size_t number, const ProgressToken& token);

}  // namespace sierpinski
