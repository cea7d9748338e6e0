#pragma once

#include <chrono>
#include <thread>
#include <vector>

#include "core/export/task.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {

/// Shows a long command's progress on standard error, and turns Ctrl+C into an orderly stop.
class Terminal {
 public:
  Terminal();
  Terminal(const Terminal&) = delete;
  Terminal& operator=(const Terminal&) = delete;
  ~Terminal();

  [[nodiscard]] const Task& task() const { return task_; }
  void finish(const std::vector<Message>& notes);

 private:
  using Clock = std::chrono::steady_clock;

  void report(double done);
  void clearLine();

  bool lineOpen_ = false;
  Clock::time_point began_ = Clock::now();
  Clock::time_point nextReport_ = began_ + std::chrono::seconds(1);
  ProgressMeter meter_;
  std::stop_source stop_;
  Task task_;
  std::jthread watcher_;
};

}  // namespace sierpinski
