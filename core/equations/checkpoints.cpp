#include "core/equations/checkpoints.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace sierpinski {

void Checkpoints::add(const Checkpoint& checkpoint) {
  constexpr std::size_t mostKept = 128;
  const auto place =
      std::ranges::lower_bound(kept_, checkpoint.position, {}, &Checkpoint::position);
  if (place != kept_.end() && place->position == checkpoint.position) {
    *place = checkpoint;
  } else {
    kept_.insert(place, checkpoint);
  }

  // The state before the newest is the one on screen, which a brush is about to need again.
  const std::int64_t onScreen = std::exchange(previous_, checkpoint.position);
  while (kept_.size() > 1 && (kept_.size() > mostKept || bytes() > budget_)) {
    constexpr std::int64_t never = std::numeric_limits<std::int64_t>::max();
    const auto gapWithout = [&](std::size_t i) {
      if (kept_[i].position == checkpoint.position) return never;
      if (kept_[i].position == onScreen) return never - 1;
      if (i + 1 == kept_.size()) return never - 2;
      return kept_[i + 1].position - (i > 0 ? kept_[i - 1].position : 0);
    };
    std::size_t cheapest = 0;
    for (std::size_t i = 1; i < kept_.size(); ++i) {
      if (gapWithout(i) < gapWithout(cheapest)) cheapest = i;
    }
    kept_.erase(kept_.begin() + static_cast<std::ptrdiff_t>(cheapest));
  }
}

const Checkpoint* Checkpoints::before(std::int64_t position) const {
  const auto after = std::ranges::upper_bound(kept_, position, {}, &Checkpoint::position);
  return after == kept_.begin() ? nullptr : &*std::prev(after);
}

const Checkpoint* Checkpoints::beforeTime(double time) const {
  const auto after = std::ranges::upper_bound(
      kept_, time, {}, [](const Checkpoint& kept) { return kept.progress.time; });
  return after == kept_.begin() ? nullptr : &*std::prev(after);
}

void Checkpoints::dropAfter(std::int64_t position) {
  std::erase_if(kept_, [&](const Checkpoint& kept) { return kept.position > position; });
}

std::size_t Checkpoints::bytes() const {
  std::size_t values = 0;
  for (const Checkpoint& kept : kept_) values += kept.field->size();
  return values * sizeof(double);
}

}  // namespace sierpinski
