#include "core/domain/solving.hpp"
#include "core/simulation/evolution.hpp"

namespace sierpinski {
namespace {

class ExactEvolution final : public Evolution {
 public:
  explicit ExactEvolution(const Problem& problem) : solver_(makeSolver(problem)) {}

  void prepare(const Field& origin, const ProgressToken& token) override {
    solver_->prepare(origin, Scheme::Exact, 0, token);
  }

  State advance(const State& origin, double time, const Limits& limits) override {
    const Moment moment{.time = time, .noise = solver_->noise()};
    const double span = time - origin.moment.time;
    if (span == 0) return {moment, origin.field};
    if (time == steadyTime)
      return {moment, SharedField(solver_->steadyStateFrom(*origin.field, limits.token))};
    return {moment, SharedField(solver_->leap(*origin.field, intervalUpTo(Scheme::Exact, span),
                                              reuseOf(origin, limits), limits.token))};
  }

 private:
  std::unique_ptr<FieldSolver> solver_;
};

}  // namespace

std::unique_ptr<Evolution> makeExactEvolution(const Run& run) {
  return std::make_unique<ExactEvolution>(run.problem);
}

}  // namespace sierpinski
