#include "core/domain/convergence.hpp"

#include <algorithm>

#include "core/domain/cells.hpp"
#include "core/domain/materials.hpp"
#include "core/domain/simplex_problem.hpp"
#include "core/domain/solving.hpp"
#include "core/domain/speed_up.hpp"
#include "core/math/nested_cells.hpp"
#include "sierpinski/error.hpp"
#include "sierpinski/field.hpp"

namespace sierpinski {
namespace {

constexpr std::size_t steppedCells = 4096;
constexpr int sampleCount = 8;
constexpr int halvings = 5;

int referenceLevel(const Problem& problem) {
  const Shape& shape = problem.domain.shape();
  const std::size_t cells =
      knowsEveryMode(problem.atLevel(deepestLevel(problem))) ? 1 << 20 : 300'000;
  // Past level 14, the interval's rows would only reach rounding errors.
  return std::min({levelWithin(shape.children(), cells), deepestLevel(problem), 14});
}

/// A start on a coarser level, which has its heat in the same cells. Asking the study for each
/// level would not do: a coarse one may not have the study's eigenmode at all.
Field coarsened(const Problem& problem, const Field& start, int level) {
  Field cells = resample(problem.domain, cellMeansOf(problem, start), level);
  const Problem coarse = problem.atLevel(level);
  Field values = unknownsOf(coarse, std::move(cells));
  constrain(coarse, values);
  return values;
}

double distanceBetween(Field a, const Field& b) {
  std::transform(a.begin(), a.end(), b.begin(), a.begin(), std::minus());
  return summarise(a).norm;
}

/// Runs the two halves of a study, and reports each unit of work.
class ConvergenceRun {
 public:
  ConvergenceRun(const ConvergenceStudy& study, std::stop_token stop,
                 std::function<void(double)> progress)
      : study_(study),
        stop_(std::move(stop)),
        progress_(std::move(progress)),
        fine_(atLevel(referenceLevel(study.problem))),
        fineStart_(referenceStart()) {}

  void measureInLevel(Convergence& result) const {
    result.referenceLevel = fine_.domain.level();
    // Two levels short of the reference, its own error is a small part of the one measured.
    const int last = std::min(result.referenceLevel - 2, 10);
    // A level that is coarser than a material solves another problem.
    const int coarsest = std::max(levelForMaterials(fine_.domain), 1);
    if (coarsest > last) {
      result.whyNoLevels =
          Message::tr("A study in m compares the levels up to %1, and one material needs level %2.")
              .arg(last)
              .arg(coarsest);
      return;
    }
    std::vector<Field> starts;
    for (int level = coarsest; level <= last; ++level) {
      result.inLevel.push_back({.level = level});
      starts.push_back(coarsened(fine_, fineStart_, level));
    }

    // No level resolves the first moments of a rough start. The samples begin when the slowest
    // mode has barely moved, and are evenly spaced in log t.
    const auto solver = makeSolver(fine_);
    const double slowest = solver->slowestRate({stop_});
    const double first = std::min(study_.end / sampleCount, 0.25 / slowest);
    const double latest = std::min(study_.end, 4 / slowest);

    std::vector<std::unique_ptr<FieldSolver>> coarseSolvers;
    for (int level = coarsest; level <= last; ++level)
      coarseSolvers.push_back(makeSolver(atLevel(level)));
    double size = 0;
    for (int sample = 0; sample < sampleCount; ++sample) {
      report(0.8 * sample / sampleCount);
      const double t =
          first > 0 ? first * std::pow(latest / first, sample / (sampleCount - 1.0)) : 0;
      Field reference = cellMeansOf(fine_, jump(*solver, fineStart_, t));
      size = std::max(size, summarise(reference).norm);
      Domain domain = fine_.domain;
      for (int level = last; level >= coarsest; --level) {
        const Problem coarse = atLevel(level);
        reference = resample(domain, reference, level);
        domain = coarse.domain;
        const Field u = cellMeansOf(
            coarse, jump(*coarseSolvers[level - coarsest], starts[level - coarsest], t));
        double& error = result.inLevel[level - coarsest].error;
        error = std::max(error, distanceBetween(u, reference));
      }
    }
    setOrders(result.inLevel, size * solver->noise(), fine_.domain.shape().divisions);
  }

  void measureInStep(Convergence& result) const {
    const Domain& domain = study_.problem.domain;
    const int deepest = levelWithin(domain.shape().children(), steppedCells);
    const Problem problem = atLevel(std::clamp(domain.level(), 1, deepest));
    result.scheme = study_.scheme == Scheme::Exact ? Scheme::CrankNicolson : study_.scheme;

    // An order shows only once h resolves every mode that the start contains, so even implicit
    // schemes begin well below the explicit limit. The error peaks within the first steps.
    constexpr int firstCount = 256;
    double h = stepLimits(problem).stable / 8;
    if (study_.end > 0) h = std::min(h, study_.end / firstCount);
    result.stepEnd = firstCount * h;

    const Field start = problem == study_.problem
                            ? study_.start(problem)
                            : coarsened(fine_, fineStart_, problem.domain.level());
    const auto solver = makeSolver(problem);
    std::vector<Field> exact;
    double size = 0;
    for (int count = 1; count <= firstCount; count *= 2) {
      exact.push_back(jump(*solver, start, count * h));
      size = std::max(size, summarise(exact.back()).norm);
    }
    for (int halving = 0; halving <= halvings; ++halving) {
      ConvergenceRow row{.level = problem.domain.level(), .step = std::ldexp(h, -halving)};
      Field u = start;
      std::int64_t done = 0;
      for (std::size_t sample = 0; sample < exact.size(); ++sample) {
        const std::int64_t count = std::int64_t{1} << (sample + halving);
        solver->step(u, result.scheme, row.step, count - done);
        done = count;
        row.error = std::max(row.error, distanceBetween(u, exact[sample]));
      }
      result.inStep.push_back(row);
      report(0.8 + 0.2 * std::ldexp(1.0, halving - halvings));
    }
    setOrders(result.inStep, size * solver->noise(), 2);
  }

 private:
  [[nodiscard]] Problem atLevel(int level) const { return study_.problem.atLevel(level); }

  [[nodiscard]] Field referenceStart() const {
    try {
      return study_.start(fine_);
    } catch (const InputError&) {
      if (study_.problem.domain.level() <= fine_.domain.level()) throw;
      return coarsened(study_.problem, study_.start(study_.problem), fine_.domain.level());
    }
  }

  void report(double done) const {
    if (stop_.stop_requested()) throw Cancelled();
    if (progress_) progress_(done);
  }

  Field jump(FieldSolver& solver, const Field& start, double t) const {
    return solver.leap(start, intervalUpTo(Scheme::Exact, t), ExpectedReuse::Much, {stop_});
  }

  /// Each row divides the cells' edge or the step by `factor`. Errors below `noise` say nothing.
  static void setOrders(std::vector<ConvergenceRow>& rows, double noise, double factor) {
    for (std::size_t i = 1; i < rows.size(); ++i) {
      if (std::min(rows[i - 1].error, rows[i].error) > noise) {
        rows[i].order = std::log2(rows[i - 1].error / rows[i].error) / std::log2(factor);
      }
    }
  }

  const ConvergenceStudy& study_;
  std::stop_token stop_;
  std::function<void(double)> progress_;
  Problem fine_;
  Field fineStart_;
};

}  // namespace

Convergence measureConvergence(const ConvergenceStudy& study, const std::stop_token& stop,
                               const std::function<void(double)>& progress) {
  const ConvergenceRun run(study, stop, progress);
  Convergence result;
  result.whyNoLevels = obstacleToConvergence(study.problem.domain.shape());
  if (!result.whyNoLevels) run.measureInLevel(result);
  run.measureInStep(result);
  return result;
}

}  // namespace sierpinski
