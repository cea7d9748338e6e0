#pragma once

#include <chrono>
#include <functional>
#include <vector>

#include "ui/export/export_request.hpp"

namespace sierpinski {

/// Computes the scene's frames at each of `times` in turn and hands them to `use`, with their
/// place in the list. It keeps the task told of the time left, and throws Cancelled when stopped.
void forEachFrame(const Scene& scene, const std::vector<double>& times, const Task& task,
                  const std::function<void(std::size_t, const Frames&)>& use);

/// Turns a writer's part done into the task's time left, and throws Cancelled when stopped.
std::function<void(double)> progressOf(const Task& task);

}  // namespace sierpinski
