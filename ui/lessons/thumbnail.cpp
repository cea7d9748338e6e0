#include "ui/lessons/thumbnail.hpp"

#include "core/simulation/simulation.hpp"
#include "core/simulation/time_axis.hpp"

namespace sierpinski {

QImage thumbnail(Scene scene, QSize size, Renderer& renderer, const std::stop_token& stop) {
  scene.view.overlay = false;
  scene.view.caption.clear();
  const double time = scene.timeline.now.value_or(TimeAxis(scene).tellingTime());
  Frames frames;
  for (Run run : scene.runs) {
    makeQuick(run);
    if (run.domain().cells() > 100'000) setLevel(run, run.domain().level() / 2);
    frames.push_back(Simulation(run, withoutCheckpoints, {stop}).advance(time, Seconds(1), {stop}));
  }
  const Shot shot{std::make_shared<const Scene>(std::move(scene)), frames, size};
  return renderer.render(shot, stop).image;
}

}  // namespace sierpinski
