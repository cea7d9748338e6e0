#pragma once

#include <algorithm>
#include <chrono>
#include <functional>
#include <thread>

#include "sierpinski/error.hpp"
#include "sierpinski/threads.hpp"

namespace sierpinski::test {

/// Whether some milliseconds of work give up when asked to after half of their time. A request that
/// is made beforehand would be met by a single check at the start.
inline bool stopsMidway(const std::function<void(const std::stop_token&)>& work) {
  using Clock = std::chrono::steady_clock;
  const ThreadLimit limit(1);  // It leaves a core for the hand that stops it.
  Clock::duration quickest = std::chrono::hours(1);
  // The first two only take the time. On a busy machine, a request may well come too late.
  for (int attempt = 0; attempt < 30; ++attempt) {
    std::stop_source source;
    const Clock::time_point began = Clock::now();
    const std::jthread hand([&, wait = quickest / 2] {
      if (attempt < 2) return;
      std::this_thread::sleep_until(began + wait);
      source.request_stop();
    });
    try {
      work(source.get_token());
      quickest = std::min(quickest, Clock::now() - began);
    } catch (const Cancelled&) {
      return true;
    }
  }
  return false;
}

}  // namespace sierpinski::test
