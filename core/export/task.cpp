#include "core/export/task.hpp"

#include <algorithm>

namespace sierpinski {

Task Task::part(double from, double to) const {
  Task stage = *this;
  stage.report = [whole = report, from, to](double done) { whole(std::lerp(from, to, done)); };
  return stage;
}

std::function<void(double)> Task::progress() const {
  return [token = ProgressToken{stop, report}](double done) { token.report(done); };
}

ProgressMeter::Reading ProgressMeter::note(double done, Seconds elapsed) {
  done = std::clamp(done, notes_.back().second, 1.0);
  // The last note is always the newest, and those before it lie 1% apart at least.
  if (notes_.size() > 1 && notes_.back().first < 1.01 * notes_[notes_.size() - 2].first)
    notes_.pop_back();
  notes_.emplace_back(elapsed, done);
  if (elapsed < Seconds(1) || notes_.size() < 4) return {done};

  // A pace that has held over the last two thirds is a guide, however little is done.
  const double earlier = doneAt(elapsed * 2 / 3) - doneAt(elapsed / 3);
  const double later = done - doneAt(elapsed * 2 / 3);
  if (later > 0 && std::max(earlier, later) < 1.5 * std::min(earlier, later))
    return {done, elapsed * 2 / 3 * (1 - done) / (earlier + later)};
  constexpr double telling = 0.1;
  if (done < telling) return {done};
  return {done, elapsed * (1 - done) / done};
}

double ProgressMeter::doneAt(Seconds time) const {
  const auto after = std::ranges::upper_bound(notes_, time, {}, &std::pair<Seconds, double>::first);
  const auto before = std::prev(after);
  return std::lerp(before->second, after->second,
                   (time - before->first) / (after->first - before->first));
}

}  // namespace sierpinski
