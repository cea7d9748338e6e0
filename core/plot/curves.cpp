#include "core/plot/curves.hpp"

#include <algorithm>

namespace sierpinski {
namespace {

/// An interval around sample i, such that the curve keeps between the lines that join the
/// intervals' ends. The samples are evenly spaced, and resolve the curve.
///
/// Between two samples a smooth curve leaves their chord by an eighth of its second difference. The
/// largest of several values, or a norm, also has kinks, which point downwards and leave it by up
/// to half of that difference. A kink hides the bend beside it, so the neighbours' bends count too.
Interval reachAround(const Field& values, std::size_t i) {
  const auto secondDifference = [&](std::size_t j) {
    return j > 0 && j + 1 < values.size() ? values[j - 1] - 2 * values[j] + values[j + 1] : 0;
  };
  const double bend =
      -std::min({0.0, secondDifference(i - 1), secondDifference(i), secondDifference(i + 1)});
  constexpr double margin = 1.5;  // For the higher terms.
  return {values[i] - std::max(secondDifference(i) + bend, 0.0) / 2, values[i] + margin * bend / 8};
}

double lengthOf(Interval values) { return values.high - values.low; }

/// The values that a curve takes at one x.
struct Reach {
  double x;
  Interval values;
};

/// Lengthens a curve with a band by one segment, which holds the `reaches`. They ascend in x, from
/// the curve's last point if it has one. The segment is level, or it follows their trend if they
/// keep close to one, so that a smooth rise does not look like a swing. `height` is that of the
/// whole curve.
void addSegment(Curve& curve, std::span<const Reach> reaches, double height) {
  const Reach& first = reaches.front();
  const Reach& last = reaches.back();
  const auto bandAlong = [&](double rise) {
    Interval band = first.values;
    for (const auto& [x, values] : reaches.subspan(1)) {
      const double trend = rise * (x - first.x) / (last.x - first.x);
      band = hull(band, {values.low - trend, values.high - trend});
    }
    return band;
  };
  double rise = (last.values.low + last.values.high - first.values.low - first.values.high) / 2;
  const Interval level = bandAlong(0);
  Interval band = bandAlong(rise);
  // The ends of a sloping segment must not stick out where the curve never goes.
  const Interval swept = hull(band, {band.low + rise, band.high + rise});
  if (lengthOf(band) >= lengthOf(level) || lengthOf(swept) > lengthOf(level) + 0.01 * height) {
    band = level;
    rise = 0;
  }
  if (curve.points.empty() || curve.points.back().x < first.x) {
    curve.points.emplace_back(first.x, band.high);
    curve.lows.emplace_back(first.x, band.low);
  }
  curve.points.back().y = std::max(curve.points.back().y, band.high);
  curve.lows.back().y = std::min(curve.lows.back().y, band.low);
  if (reaches.size() == 1) return;
  curve.points.emplace_back(last.x, band.high + rise);
  curve.lows.emplace_back(last.x, band.low + rise);
}

/// What is never negative, such as an energy, must not be made to look so by its band.
void keepAboveZero(Curve& curve) {
  for (PlotPoint& low : curve.lows) low.y = std::max(low.y, 0.0);
}

}  // namespace

Curve throughValues(Curve curve, const std::vector<Sample>& samples, const Field& values) {
  const auto isInBand = [](const Sample& sample) {
    return sample.kind == Sampled::Band || sample.kind == Sampled::Ripple;
  };
  const bool banded = std::ranges::any_of(samples, isInBand);
  const Summary all = summarise(values);
  std::vector<Reach> reaches;
  for (std::size_t i = 0; i < samples.size(); ++i) {
    const Sample& sample = samples[i];
    const bool last = i + 1 == samples.size();
    const bool resolved = sample.kind == Sampled::Band && i > 0 && !last;
    reaches.push_back(
        {sample.time, resolved ? reachAround(values, i) : Interval{values[i], values[i]}});
    if (!isInBand(sample)) {
      (sample.kind == Sampled::Glimpses ? curve.glimpses : curve.points)
          .emplace_back(sample.time, values[i]);
      if (banded && sample.kind == Sampled::Curve) curve.lows.push_back(curve.points.back());
    } else if (sample.endsStretch || last) {
      addSegment(curve, reaches, all.maximum - all.minimum);
    } else {
      continue;
    }
    reaches = {reaches.back()};
  }
  if (all.minimum >= 0) keepAboveZero(curve);
  return curve;
}

Curve withEvenBand(const Curve& curve, const std::function<double(double)>& place) {
  Curve even = curve;
  even.points.clear();
  even.lows.clear();
  const Interval all{std::ranges::min(curve.lows, {}, &PlotPoint::y).y,
                     std::ranges::max(curve.points, {}, &PlotPoint::y).y};
  const auto columnOf = [&](std::size_t i) { return std::floor(100 * place(curve.points[i].x)); };
  const auto rise = [&](std::size_t i) { return curve.points[i].y - curve.points[i - 1].y; };
  for (std::size_t first = 0, end = 0; first < curve.points.size(); first = end) {
    int turns = 0;
    do {
      turns += curve.lows[end] != curve.points[end]               ? 2
               : end > first + 1 && rise(end) * rise(end - 1) < 0 ? 1
                                                                  : 0;
    } while (++end < curve.points.size() && columnOf(end) == columnOf(first));
    if (turns > 1) {
      std::vector<Reach> reaches;
      for (std::size_t i = first > 0 ? first - 1 : 0; i < end; ++i)
        reaches.push_back({curve.points[i].x, {curve.lows[i].y, curve.points[i].y}});
      addSegment(even, reaches, lengthOf(all));
      continue;
    }
    even.points.insert(even.points.end(), &curve.points[first], &curve.points[end - 1] + 1);
    even.lows.insert(even.lows.end(), &curve.lows[first], &curve.lows[end - 1] + 1);
  }
  if (all.low >= 0) keepAboveZero(even);
  return even;
}

}  // namespace sierpinski
