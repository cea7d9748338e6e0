#include "ui/playback/solver_thread.hpp"

#include "core/domain/solving.hpp"

namespace sierpinski {

void SolverThread::solve(std::shared_ptr<const Scene> scene, double time, Seconds patience,
                         std::function<void(const Solution&)> done,
                         std::function<void(double)> settingUp) {
  worker_.submit([this, time, patience, scene = std::move(scene), done = std::move(done),
                  settingUp = std::move(settingUp)](const std::stop_token& stop,
                                                    const Worker::Deliver& deliver) {
    double told = -1;
    const auto tell = [&](double part) {
      constexpr double noticed = 0.01;
      if (!settingUp || std::abs(part - told) < noticed) return;
      told = part;
      deliver([settingUp, part] { settingUp(part); });
    };
    deliver([done, solution = advance(*scene, time, patience, {stop, tell})] { done(solution); });
  });
}

void SolverThread::release() {
  worker_.submit([this](const auto& /*stop*/, const auto& /*deliver*/) { simulations_.clear(); });
}

Solution SolverThread::advance(const Scene& scene, double time, Seconds patience,
                               const ProgressToken& token) {
  const SimulationLimits limits{.growth = watchedGrowth, .horizon = scene.timeline.end};
  Solution solution;
  simulations_.resize(scene.runs.size());
  // All outdated runs give their memory back before any new one asks for its own.
  for (std::size_t i = 0; i < scene.runs.size(); ++i) {
    if (simulations_[i] && !simulations_[i]->adopt(scene.runs[i], limits.horizon))
      simulations_[i].reset();
  }
  const auto watchOf = [&](std::size_t run) {
    if (!setsUpSlowly(scene.runs[run].problem)) return ProgressToken{token.stop};
    const bool both =
        std::ranges::all_of(scene.runs, [](const Run& each) { return setsUpSlowly(each.problem); });
    const auto count = static_cast<double>(both ? scene.runs.size() : 1);
    const auto before = static_cast<double>(both ? run : 0);
    return token.part(before / count, (before + 1) / count);
  };
  for (std::size_t i = 0; i < scene.runs.size(); ++i) {
    if (simulations_[i]) continue;
    // Now, so that a coarser level need not step in again a moment after the start.
    simulations_[i].emplace(scene.runs[i], limits, watchOf(i)).prepare(watchOf(i));
    // As a rule this finds the whole range of colours, which then never changes.
    simulations_[i]->lookAhead(Seconds(0.04), watchOf(i));
  }
  for (std::size_t i = 0; i < scene.runs.size(); ++i) {
    solution.frames.push_back(simulations_[i]->advance(time, patience, watchOf(i)));
    const double reached = solution.frames.back()->moment().time;
    solution.untilTarget += simulations_[i]->estimate(reached, time);
  }
  return solution;
}

}  // namespace sierpinski
