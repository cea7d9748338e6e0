#pragma once

#include <chrono>
#include <functional>
#include <vector>

#include "core/simulation/simulation.hpp"

namespace sierpinski {

/// How an export is watched and stopped.
struct Task {
  std::stop_token stop;
  /// Gets an estimate of the time left, now and then.
  std::function<void(Seconds)> report = [](Seconds /*left*/) {};
  /// Frames of the scene that are already computed, if any.
  Frames known;
  /// Has the GUI thread do something, unless the export is stopped first.
  std::function<void(std::function<void()>)> deliver = [](const auto& work) { work(); };
};

/// Computes the scene's frames at each of `times` in turn and hands them to `use`, with their
/// place in the list. It keeps the task told of the time left, and throws Cancelled when stopped.
void forEachFrame(const Scene& scene, const std::vector<double>& times, const Task& task,
                  const std::function<void(std::size_t, const Frames&)>& use);

/// Turns a writer's part done into the task's time left, and throws Cancelled when stopped.
std::function<void(double)> progressOf(const Task& task);

}  // namespace sierpinski
