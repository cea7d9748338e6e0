#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "core/domain/cells.hpp"
#include "core/equations/shared_field.hpp"
#include "core/reaction/integrator.hpp"

namespace sierpinski {

/// A state from which a run can go on.
struct Checkpoint {
  std::int64_t position = 0;  ///< How many steps or touches have been applied to the field.
  SharedField field;
  double painted = 0;   ///< The heat that touches of paint have put in so far.
  Progress progress{};  ///< What a run with varying terms needs besides its fields.
};

/// Keeps states of one run within a memory budget, spread so that none is far from a seek.
class Checkpoints {
 public:
  explicit Checkpoints(std::size_t budgetBytes) : budget_(budgetBytes) {}

  /// Keeps `checkpoint` whatever the budget, and drops other states to make room for it.
  void add(const Checkpoint& checkpoint);
  /// The latest state at or before `position`, or null.
  [[nodiscard]] const Checkpoint* before(std::int64_t position) const;
  /// The latest state whose `progress` is at or before `time`, or null.
  [[nodiscard]] const Checkpoint* beforeTime(double time) const;
  void dropAfter(std::int64_t position);

  [[nodiscard]] std::size_t bytes() const;

 private:
  std::size_t budget_;
  std::vector<Checkpoint> kept_;  // Sorted by position.
  std::int64_t previous_ = 0;
};

}  // namespace sierpinski
