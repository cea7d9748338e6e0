#pragma once

#include <memory>

#include "core/math/field_solver.hpp"
#include "sierpinski/domain.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {

/// These functions give a plain problem on a simplex to the simplex's kernels, and any other to the
/// sparse solver. Those that programs outside may call are declared in sierpinski/domain.hpp.

/// Throws InputError unless the problem is one that can be solved.
void checkProblem(const DomainProblem& problem);
/// The deepest level of its shape on which a problem with such materials and conditions can be.
int deepestLevel(const DomainProblem& problem);
/// Why finite differences cannot solve it, if they cannot.
std::optional<Message> obstacleToFiniteDifferences(const DomainProblem& problem);

std::unique_ptr<FieldSolver> makeSolver(const DomainProblem& problem);

/// The same with all that is held at 0: the problem that a difference of two solutions obeys.
DomainProblem withColdBoundary(DomainProblem problem);

/// The same by finite volumes, whose modes finite differences share.
DomainProblem onCells(DomainProblem problem);

/// The temperatures outside the parts of the boundary that are not insulated.
std::vector<double> outsideTemperatures(const DomainProblem& problem);
/// Whether all of those are 0.
bool hasColdBoundary(const DomainProblem& problem);
bool hasUniformBoundary(const DomainProblem& problem);
bool hasRobinPart(const DomainProblem& problem);
/// Whether no material has an effect, and no part of the boundary has a Robin condition.
bool isPlain(const DomainProblem& problem);
bool holdsAnything(const DomainProblem& problem);

/// What solving it takes at its peak.
std::size_t bytesToSolve(const DomainProblem& problem);

/// Whether leaps need a set-up that takes long enough to be noticed.
bool setsUpSlowly(const DomainProblem& problem);

/// Whether stepLimits() has nothing left to compute.
bool knowsStepLimits(const DomainProblem& problem);

/// As stepLimits(), but at once: until the true limit is known, the sufficient bound stands for it.
StepLimits safeStepLimits(const DomainProblem& problem);

/// Whether the whole spectrum is at hand on every level.
bool knowsEveryMode(const DomainProblem& problem);

/// How many of the modes eigenmode() reaches.
std::size_t reachableModes(const DomainProblem& problem);

/// As spectrum() and eigenmode(), telling of their progress.
std::vector<Eigenvalue> watchedSpectrum(const DomainProblem& problem, std::size_t count,
                                        const Watch& watch);
Field watchedEigenmode(const DomainProblem& problem, std::size_t number, const Watch& watch);

}  // namespace sierpinski
