#include "core/plot/curves.hpp"

#include <algorithm>

namespace sierpinski {
namespace {

/// The values that a curve takes around the sample `at`, between two others at equal distances.
Interval reachAround(double before, double at, double after) {
  const double lean = std::abs(after - before);
  // A maximum is the top of a parabola, with a margin for the higher terms.
  if (at > before && at > after)
    return {at, at + 1.5 * lean * lean / (8 * (2 * at - before - after))};
  // A minimum may be the tip of a V, as that of a norm or of the largest of several values is.
  if (at < before && at < after) return {at - lean / 2, at};
  return {at, at};
}

/// Adds a point to a curve with a band. Its segment from the point before then holds `band`.
void addSegment(Curve& curve, double x, Interval band) {
  if (!curve.points.empty()) {
    curve.points.back().y = std::max(curve.points.back().y, band.high);
    curve.lows.back().y = std::min(curve.lows.back().y, band.low);
  }
  curve.points.emplace_back(x, band.high);
  curve.lows.emplace_back(x, band.low);
}

}  // namespace

Curve throughValues(Curve curve, const std::vector<Sample>& samples, const Field& values) {
  const auto isInBand = [](const Sample& sample) {
    return sample.kind == Sampled::Band || sample.kind == Sampled::Ripple;
  };
  const bool banded = std::ranges::any_of(samples, isInBand);
  // What is never negative, such as an energy, must not be made to look so.
  const double floor = std::ranges::all_of(values, [](double y) { return y >= 0; }) ? 0 : -HUGE_VAL;
  constexpr Interval none{HUGE_VAL, -HUGE_VAL};
  Interval band = none;
  for (std::size_t i = 0; i < samples.size(); ++i) {
    const Sample& sample = samples[i];
    const bool last = i + 1 == samples.size();
    if (!isInBand(sample)) {
      (sample.kind == Sampled::Glimpses ? curve.glimpses : curve.points)
          .emplace_back(sample.time, values[i]);
      if (banded && sample.kind == Sampled::Curve) curve.lows.push_back(curve.points.back());
      continue;
    }
    const Interval own = sample.kind == Sampled::Band && i > 0 && !last
                             ? reachAround(values[i - 1], values[i], values[i + 1])
                             : Interval{values[i], values[i]};
    band = hull(band, {std::max(own.low, floor), own.high});
    if (!sample.endsStretch && !last) continue;
    addSegment(curve, sample.time, band);
    band = sample.kind == Sampled::Band && !last && isInBand(samples[i + 1])
               ? Interval{std::max(own.low, floor), own.high}
               : none;
  }
  return curve;
}

Curve withEvenBand(const Curve& curve, const std::function<double(double)>& place) {
  Curve even = curve;
  even.points.clear();
  even.lows.clear();
  const auto columnOf = [&](std::size_t i) { return std::floor(100 * place(curve.points[i].x)); };
  const auto rise = [&](std::size_t i) { return curve.points[i].y - curve.points[i - 1].y; };
  for (std::size_t first = 0, end = 0; first < curve.points.size(); first = end) {
    Interval band{HUGE_VAL, -HUGE_VAL};
    int turns = 0;
    do {
      band = hull(band, {curve.lows[end].y, curve.points[end].y});
      turns += curve.lows[end] != curve.points[end]               ? 2
               : end > first + 1 && rise(end) * rise(end - 1) < 0 ? 1
                                                                  : 0;
    } while (++end < curve.points.size() && columnOf(end) == columnOf(first));
    if (turns > 1) {
      if (even.points.empty() && first + 1 < end) addSegment(even, curve.points[first].x, band);
      addSegment(even, curve.points[end - 1].x, band);
      continue;
    }
    even.points.insert(even.points.end(), &curve.points[first], &curve.points[end - 1] + 1);
    even.lows.insert(even.lows.end(), &curve.lows[first], &curve.lows[end - 1] + 1);
  }
  return even;
}

}  // namespace sierpinski
