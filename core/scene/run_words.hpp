#pragma once

#include <vector>

#include "core/scene/run.hpp"

namespace sierpinski {

/// Says what a scene's runs are: once what they share, and for each what sets it apart.
struct RunWords {
  explicit RunWords(const std::vector<Run>& runs);

  /// What the runs share, in up to two lines: the shape and its level, then the way of solving.
  std::vector<Message> shared;
  /// A title for each of two runs, such as "Carpet" or "Implicit Euler". A single run has none.
  std::vector<Message> titles;

  /// The first shared line and the titles, which name the scene in a list.
  [[nodiscard]] std::vector<Message> summary() const;
};

/// What stands for one of the run's values in a reading, such as "u".
std::string symbolOf(const Run& run);

/// What the values of the runs are, such as "Temperature", or their symbols if the two differ in
/// that.
Message quantityOf(std::span<const Run> runs);

}  // namespace sierpinski
