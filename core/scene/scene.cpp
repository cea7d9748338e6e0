#include "core/scene/scene.hpp"

#include "core/scene/choices.hpp"

namespace sierpinski {

void addCut(View& view, const std::string& address) {
  if (std::ranges::any_of(view.cuts,
                          [&](const std::string& cut) { return address.starts_with(cut); }))
    return;
  std::erase_if(view.cuts, [&](const std::string& cut) { return cut.starts_with(address); });
  if (view.cuts.size() == maxCuts)
    throw InputError(Message::tr("At most %1 cells can be cut away.").arg(maxCuts));
  view.cuts.push_back(address);
}

std::vector<Address> cutsOn(const View& view, const Shape& shape) {
  std::vector<Address> cuts;
  for (const std::string& cut : view.cuts) {
    if (const auto address = addressOn(cut, shape)) cuts.push_back(*address);
  }
  return cuts;
}

void checkScene(const Scene& scene) {
  for (const Run& run : scene.runs) {
    within("dt", [&] {
      checkStep(run);
      if (run.scheme != Scheme::Exact) countSteps(scene.timeline.end, timeStep(run));
    });
  }
}

}  // namespace sierpinski
