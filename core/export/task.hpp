#pragma once

#include <functional>
#include <stop_token>

#include "core/simulation/evolution.hpp"

namespace sierpinski {

/// How an export is watched and stopped.
struct Task {
  std::stop_token stop;
  /// Gets the part done, now and then.
  std::function<void(double)> report = [](double /*done*/) {};
  /// Frames of the scene that are already computed, if any.
  Frames known;

  /// For the stage of the work that lies between two parts done.
  [[nodiscard]] Task part(double from, double to) const;

  /// Reports a part done, and throws Cancelled when stopped.
  [[nodiscard]] std::function<void(double)> progress() const;
};

/// Turns a task's reports into what a user is told.
class ProgressMeter {
 public:
  struct Reading {
    double done = 0;              ///< It never goes back.
    std::optional<Seconds> left;  ///< None while the work so far is no guide.
  };

  Reading note(double done, Seconds elapsed);

 private:
  [[nodiscard]] double doneAt(Seconds time) const;

  std::vector<std::pair<Seconds, double>> notes_{{Seconds(0), 0}};
};

}  // namespace sierpinski
