#pragma once

#include <functional>
#include <stop_token>

#include "core/equations/evolution.hpp"
#include "core/simulation/frame.hpp"

namespace sierpinski {

/// An export's cancellation token and progress callback.
struct Task {
  std::stop_token stop;
  /// Is called now and then with the fraction done, from 0 to 1.
  std::function<void(double)> report = [](double /*done*/) {};
  /// Frames of the scene that are already computed, if any.
  Frames known;

  /// The Task for one stage of the work, whose progress is mapped onto [from, to] of this one's.
  [[nodiscard]] Task part(double from, double to) const;

  /// The Task for one of `count` equal stages.
  [[nodiscard]] Task nth(std::size_t index, std::size_t count) const {
    const auto whole = static_cast<double>(count);
    return part(static_cast<double>(index) / whole, static_cast<double>(index + 1) / whole);
  }

  /// A callback that reports the fraction done, and throws Cancelled when the task is stopped.
  [[nodiscard]] std::function<void(double)> progress() const;
};

/// Turns a task's reports into what a user is told.
class ProgressMeter {
 public:
  struct Reading {
    double done = 0;  ///< The fraction done. It never decreases.
    /// The estimated time left. None while the work so far is no guide.
    std::optional<Seconds> left;
  };

  Reading note(double done, Seconds elapsed);

 private:
  [[nodiscard]] double doneAt(Seconds time) const;

  std::vector<std::pair<Seconds, double>> notes_{{Seconds(0), 0}};
};

}  // namespace sierpinski
