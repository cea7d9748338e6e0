#include "core/simplex/convergence.hpp"

#include <algorithm>

#include "core/simplex/decimation.hpp"
#include "core/simplex/topology.hpp"
#include "core/simplex/vertex_graph.hpp"
#include "sierpinski/error.hpp"
#include "sierpinski/field.hpp"

namespace sierpinski {
namespace {

constexpr std::size_t referenceCells = 1 << 20;
constexpr std::size_t steppedCells = 4096;
constexpr int sampleCount = 8;
constexpr int halvings = 5;
/// Errors below this part of the solution's size say nothing about a scheme.
constexpr double noiseFloor = 1e-11;

/// Past level 14, the interval's rows would only reach rounding errors.
int referenceLevel(int d) { return std::min(levelWithin(d, referenceCells), 14); }

Field cellMeans(const Problem& problem, Field u) {
  if (problem.method == Method::FiniteVolumes) return u;
  return vertices::toCells(problem.simplex, u);
}

/// A start on a coarser level, which has its heat in the same cells. Asking the study for each
/// level would not do: a coarse one may not have the study's eigenmode at all.
Field coarsened(const Problem& problem, const Field& start, int level) {
  Field cells = resample(problem.simplex, cellMeans(problem, start), level);
  if (problem.method == Method::FiniteVolumes) return cells;
  const Problem coarse{problem.simplex.atLevel(level), problem.corners, problem.method};
  Field values = vertices::fromCells(coarse.simplex, cells);
  vertices::holdCorners(coarse, values);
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
        fine_(atLevel(referenceLevel(study.problem.simplex.corners()))),
        fineStart_(referenceStart()) {}

  void measureInLevel(Convergence& result) const {
    const int d = study_.problem.simplex.corners();
    result.referenceLevel = fine_.simplex.level();
    // Two levels short of the reference, its own error is a small part of the one measured.
    const int last = std::min(result.referenceLevel - 2, 10);
    std::vector<Field> starts;
    for (int level = 1; level <= last; ++level) {
      result.inLevel.push_back({.level = level});
      starts.push_back(coarsened(fine_, fineStart_, level));
    }

    // No level resolves the first moments of a rough start. The samples begin when the slowest
    // mode has barely moved, and are evenly spaced in log t.
    const int held = heldCount(d, fine_.corners);
    const double slowest =
        fine_.simplex.rate() * eigenvalueAt(fine_.simplex, held, held == 0 ? 1 : 0);
    const double first = std::min(study_.end / sampleCount, 0.25 / slowest);
    const double latest = std::min(study_.end, 4 / slowest);

    Solver solver(fine_);
    double size = 0;
    for (int sample = 0; sample < sampleCount; ++sample) {
      report(0.8 * sample / sampleCount);
      const double t =
          first > 0 ? first * std::pow(latest / first, sample / (sampleCount - 1.0)) : 0;
      Field reference = cellMeans(fine_, solver.jump(fineStart_, t, stop_));
      size = std::max(size, summarise(reference).norm);
      Simplex simplex = fine_.simplex;
      for (int level = last; level >= 1; --level) {
        const Problem coarse = atLevel(level);
        reference = resample(simplex, reference, level);
        simplex = coarse.simplex;
        const Field u = cellMeans(coarse, Solver(coarse).jump(starts[level - 1], t, stop_));
        double& error = result.inLevel[level - 1].error;
        error = std::max(error, distanceBetween(u, reference));
      }
    }
    setOrders(result.inLevel, size);
  }

  void measureInStep(Convergence& result) const {
    const Simplex& simplex = study_.problem.simplex;
    const int deepest = levelWithin(simplex.corners(), steppedCells);
    const Problem problem = atLevel(std::clamp(simplex.level(), 1, deepest));
    result.scheme = study_.scheme == Scheme::Exact ? Scheme::CrankNicolson : study_.scheme;

    // An order shows only once h resolves every mode that the start contains, so even implicit
    // schemes begin well below the explicit limit. The error peaks within the first steps.
    constexpr int firstCount = 256;
    double h = stepLimits(problem).stable / 8;
    if (study_.end > 0) h = std::min(h, study_.end / firstCount);
    result.stepEnd = firstCount * h;

    const Field start = problem == study_.problem
                            ? study_.start(problem)
                            : coarsened(fine_, fineStart_, problem.simplex.level());
    Solver solver(problem);
    std::vector<Field> exact;
    double size = 0;
    for (int count = 1; count <= firstCount; count *= 2) {
      exact.push_back(solver.jump(start, count * h, stop_));
      size = std::max(size, summarise(exact.back()).norm);
    }
    for (int halving = 0; halving <= halvings; ++halving) {
      ConvergenceRow row{.level = problem.simplex.level(), .step = std::ldexp(h, -halving)};
      Field u = start;
      std::int64_t done = 0;
      for (std::size_t sample = 0; sample < exact.size(); ++sample) {
        const std::int64_t count = std::int64_t{1} << (sample + halving);
        solver.step(u, result.scheme, row.step, count - done);
        done = count;
        row.error = std::max(row.error, distanceBetween(u, exact[sample]));
      }
      result.inStep.push_back(row);
      report(0.8 + 0.2 * std::ldexp(1.0, halving - halvings));
    }
    setOrders(result.inStep, size);
  }

 private:
  [[nodiscard]] Problem atLevel(int level) const {
    Problem problem = study_.problem;
    problem.simplex = problem.simplex.atLevel(level);
    return problem;
  }

  [[nodiscard]] Field referenceStart() const {
    try {
      return study_.start(fine_);
    } catch (const InputError&) {
      if (study_.problem.simplex.level() <= fine_.simplex.level()) throw;
      return coarsened(study_.problem, study_.start(study_.problem), fine_.simplex.level());
    }
  }

  void report(double done) const {
    if (stop_.stop_requested()) throw Cancelled();
    if (progress_) progress_(done);
  }

  /// Each row halves the cells' edge or the step.
  static void setOrders(std::vector<ConvergenceRow>& rows, double size) {
    for (std::size_t i = 1; i < rows.size(); ++i) {
      if (std::min(rows[i - 1].error, rows[i].error) > noiseFloor * size) {
        rows[i].order = std::log2(rows[i - 1].error / rows[i].error);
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
  run.measureInLevel(result);
  run.measureInStep(result);
  return result;
}

}  // namespace sierpinski
