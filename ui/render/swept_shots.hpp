#pragma once

#include "core/export/frame_source.hpp"
#include "ui/render/picture.hpp"

namespace sierpinski {

/// The pictures of a sweep's values, which share one range of colours.
class SweptShots {
 public:
  /// Solves every value of the scene's sweep, to learn that range. Throws Error or Cancelled.
  SweptShots(Scene scene, const Task& task, SimulationLimits limits = withoutCheckpoints);

  [[nodiscard]] const Spread& spread() const { return spread_; }

  /// `shot`, with the scene, the frames and the label of one value.
  [[nodiscard]] Shot of(std::size_t index, Shot shot, const Task& task) const;

 private:
  Scene scene_;
  SimulationLimits limits_;
  std::vector<Frames> kept_;  // Those of the first values. The others are solved again.
  Spread spread_;
};

}  // namespace sierpinski
