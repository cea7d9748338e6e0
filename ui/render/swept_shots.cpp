#include "ui/render/swept_shots.hpp"

#include "core/scene/sweep.hpp"
#include "ui/platform/language.hpp"

namespace sierpinski {

SweptShots::SweptShots(Scene scene, const Task& task, SimulationLimits limits)
    : scene_(std::move(scene)), limits_(limits) {
  constexpr std::size_t mostKeptCells = 8'000'000;
  std::size_t cells = 0;
  std::optional<Spread> ofStable;
  const std::size_t count = scene_.view.sweep.value().values.size();
  for (std::size_t i = 0; i < count; ++i) {
    const Scene swept = sweptScene(scene_, i);
    const Frames frames = framesOfValue(scene_, i, task.nth(i, count), limits_);
    const Spread own = spreadOfRuns(swept, frames);
    spread_ = i == 0 ? own : sharedWith(spread_, own);
    // As between two runs, an unstable value would turn all the others into one colour.
    if (!std::ranges::all_of(swept.runs, isUnstable))
      ofStable = sharedWith(ofStable.value_or(own), own);
    for (const auto& frame : frames) cells += frame->domain().cells();
    if (cells <= mostKeptCells) kept_.push_back(frames);
  }
  spread_ = ofStable.value_or(spread_);
}

Shot SweptShots::of(std::size_t index, Shot shot, const Task& task) const {
  shot.scene = std::make_shared<const Scene>(sweptScene(scene_, index));
  shot.frames = index < kept_.size() ? kept_[index] : framesOfValue(scene_, index, task, limits_);
  shot.label = translated(sweptValue(scene_, index));
  shot.among = spread_;
  return shot;
}

}  // namespace sierpinski
