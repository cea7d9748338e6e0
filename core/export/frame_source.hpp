#pragma once

#include "core/export/task.hpp"
#include "core/simulation/simulation.hpp"

namespace sierpinski {

/// Computes the scene's frames at each of `times` in turn and hands them to `use`, with their
/// place in the list. It keeps the task told of the part done, and throws Cancelled when stopped.
void forEachFrame(const Scene& scene, const std::vector<double>& times, const Task& task,
                  const std::function<void(std::size_t, const Frames&)>& use,
                  SimulationLimits limits = withoutCheckpoints);

/// The frames of sweptScene(scene, index) at its moment. With `onlyRun`, it is that run's frame
/// alone. An error names the value.
Frames framesOfValue(const Scene& scene, std::size_t index, const Task& task,
                     SimulationLimits limits = withoutCheckpoints,
                     std::optional<std::size_t> onlyRun = {});

/// Limits under which the walkers' trails of a frame hold at most so many places, in all runs.
SimulationLimits drawingAtMost(double places, const Scene& scene);

/// Roughly the fraction of an export's time that goes to solving the scene, and not to writing it.
double solvingShare(const Scene& scene);

}  // namespace sierpinski
