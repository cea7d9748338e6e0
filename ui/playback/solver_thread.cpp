#include "ui/playback/solver_thread.hpp"

namespace sierpinski {

void SolverThread::solve(std::shared_ptr<const Scene> scene, double time, Seconds patience,
                         std::function<void(const Solution&)> done) {
  worker_.submit([this, time, patience, scene = std::move(scene), done = std::move(done)](
                     const std::stop_token& stop, const Worker::Deliver& deliver) {
    deliver([done, solution = advance(*scene, time, patience, stop)] { done(solution); });
  });
}

Solution SolverThread::advance(const Scene& scene, double time, Seconds patience,
                               const std::stop_token& stop) {
  constexpr SimulationLimits limits{.growth = watchedGrowth};
  Solution solution;
  simulations_.resize(scene.runs.size());
  // All outdated runs give their memory back before any new one asks for its own.
  for (std::size_t i = 0; i < scene.runs.size(); ++i) {
    if (simulations_[i] && !simulations_[i]->adopt(scene.runs[i])) simulations_[i].reset();
  }
  for (std::size_t i = 0; i < scene.runs.size(); ++i) {
    if (!simulations_[i]) simulations_[i].emplace(scene.runs[i], limits, stop);
  }
  for (std::optional<Simulation>& simulation : simulations_) {
    solution.frames.push_back(simulation->advance(time, patience, stop));
    const double reached = solution.frames.back()->moment().time;
    solution.untilTarget += simulation->estimate(reached, time);
  }
  return solution;
}

}  // namespace sierpinski
