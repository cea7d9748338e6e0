#pragma once

#include <algorithm>
#include <chrono>
#include <ctime>
#include <functional>
#include <optional>
#include <thread>

#include "sierpinski/error.hpp"
#include "sierpinski/threads.hpp"

namespace sierpinski::test {

/// Whether some milliseconds of work give up when asked to after most of their time. A request that
/// is made beforehand would be met by a single check at the start. The time is the processor's, so
/// that work which has had to wait does not pass for work that has begun. That clock sees other
/// threads only every few milliseconds, so the work should take 25 or more.
inline bool stopsMidway(const std::function<void(const std::stop_token&)>& work) {
  const ThreadLimit limit(1);  // It leaves a core for the hand that stops it.
  std::optional<std::clock_t> quickest;
  int inARow = 0;
  // The first two only take the time. On a busy machine, a request may well come too late.
  for (int attempt = 0; attempt < 60 && inARow < 3; ++attempt) {
    std::stop_source source;
    const std::clock_t began = std::clock();
    const std::jthread hand([&, wait = quickest.value_or(0) * 3 / 5](const std::stop_token& over) {
      while (!over.stop_requested() && (attempt < 2 || std::clock() - began < wait))
        std::this_thread::sleep_for(std::chrono::microseconds(200));
      source.request_stop();
    });
    try {
      work(source.get_token());
      const std::clock_t taken = std::clock() - began;
      quickest = std::min(quickest.value_or(taken), taken);
      inARow = 0;
    } catch (const Cancelled&) {
      ++inARow;
    }
  }
  return inARow == 3;
}

}  // namespace sierpinski::test
