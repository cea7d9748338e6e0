#include "core/plot/plot_axes.hpp"

#include <algorithm>
#include <cmath>

#include "core/io/number_labels.hpp"
#include "core/picture/ticks.hpp"

namespace sierpinski {
namespace {

/// The values that an axis has to show.
struct Extent {
  Interval range{HUGE_VAL, -HUGE_VAL};
  double smallest = HUGE_VAL;  ///< In size, but for 0.

  double smallestEnd = HUGE_VAL;  ///< The least size, but for 0, of any curve's last value.

  void add(double value) {
    if (!std::isfinite(value)) return;
    constexpr double underflow = 1e-280;
    if (std::abs(value) < underflow) value = 0;
    range = hull(range, {value, value});
    if (value != 0) smallest = std::min(smallest, std::abs(value));
  }

  [[nodiscard]] double size() const { return std::max({range.high, -range.low, 0.0}); }
  [[nodiscard]] bool isNegative() const { return range.low < -1e-10 * size(); }

  /// Around a value that changes only by the solver's error, so that it is seen to be constant.
  [[nodiscard]] Interval widened() const {
    if (size() == 0) return {0, 1};
    if (range.high - range.low > 1e-8 * size()) return range;
    return {range.low - size() / 10, range.high + size() / 10};
  }
};

/// `depth` is the smallest part of the largest value that a logarithm tells from 0.
PlotAxis axisOver(const Extent& extent, bool logarithmic, double depth) {
  const Interval range = extent.widened();
  if (!logarithmic || extent.size() == 0) return {Axis(range), logarithmic};
  if (extent.isNegative()) {
    // A curve passes any size on its way through 0, so the decades go down to where curves end.
    const double floor = std::min(
        {std::max(extent.smallestEnd, 1e-6 * extent.size()), extent.size() / 10, -range.low / 2});
    return {Axis(range, powerOfTenBelow(floor)), true};
  }
  if (range.low > depth * range.high) return {Axis(range, range.low), true};
  const double floor = powerOfTenBelow(std::max(extent.smallest, depth * range.high) / 2);
  return {Axis({0, range.high}, floor), true, true};
}

}  // namespace

double PlotAxis::place(double value) const {
  if (open && value < scale.range().low) return 0;
  const double at = scale.place(value);
  return std::isfinite(at) ? at : NAN;
}

std::vector<PlotTick> PlotAxis::ticks(double gap) const {
  const auto placeOf = [this](double value) { return place(value); };
  std::vector<double> values = scale.ticks();
  if (open) std::erase_if(values, [&](double value) { return place(value) < gap; });
  values = thinned(values, placeOf, gap);
  const std::vector<std::string> labels = tickLabels(values, scale.kind() != Axis::Kind::Linear);
  std::vector<PlotTick> ticks;
  if (open) ticks.push_back({0, "≤ " + boundLabel(scale.range().low)});
  for (std::size_t i = 0; i < labels.size(); ++i) ticks.push_back({place(values[i]), labels[i]});
  return ticks;
}

PlotPoint PlotAxes::place(PlotPoint point, bool guide) const {
  const double height = guide ? y.scale.place(point.y) : y.place(point.y);
  constexpr double farOff = 20;
  return {x.place(point.x), std::abs(height) < farOff ? height : NAN};
}

PlotAxes::PlotAxes(const ChartData& data, LogAxes wanted) {
  Extent across;
  Extent up;
  bool leftOut = false;
  for (const Curve& curve : data.curves) {
    for (std::size_t i = 0; i < curve.points.size() && !curve.guide; ++i) {
      const PlotPoint point = curve.points[i];
      if (wanted.x && point.x <= 0) {
        leftOut = true;
        continue;
      }
      across.add(point.x);
      up.add(point.y);
      if (!curve.lows.empty()) up.add(curve.lows[i].y);
    }
    for (const PlotPoint point : curve.glimpses) {
      across.add(point.x);
      up.add(point.y);
    }
  }
  for (const Curve& curve : data.curves) {
    if (!curve.guide && !curve.points.empty() && curve.points.back().y != 0)
      up.smallestEnd = std::min(up.smallestEnd, std::abs(curve.points.back().y));
  }
  if (data.current && (!wanted.x || *data.current > 0)) across.add(*data.current);
  const bool logY = wanted.y && !(wanted.automatic && (up.isNegative() || up.size() == 0));
  for (const double height :
       data.heights ? std::vector{data.heights->low, data.heights->high} : Field()) {
    if (!logY || height != 0) up.add(height);
  }
  x = axisOver(across, wanted.x, 0);
  y = axisOver(up, logY, 1e-14);

  const auto labelOf = [](const Message& name, const PlotAxis& axis, bool withoutZero) {
    if (axis.scale.kind() == Axis::Kind::Linear) return std::vector{name};
    return std::vector{name, axis.scale.kind() == Axis::Kind::SymmetricLog
                                 ? Message::tr("symmetric log")
                             : withoutZero ? Message::tr("log scale, which leaves out 0")
                                           : Message::tr("log scale")};
  };
  x.label = labelOf(data.xLabel, x, leftOut);
  y.label = labelOf(data.yLabel, y, false);
  if (!data.notes.empty())
    x.label.push_back(Message::tr("nothing is drawn where the solution breaks down"));
  if (std::ranges::any_of(data.curves, [](const Curve& curve) { return curve.hasSwing(); }))
    x.label.push_back(Message::tr("a band is a swing too fine to draw"));
  if (std::ranges::any_of(data.curves, [](const Curve& curve) { return !curve.glimpses.empty(); }))
    x.label.push_back(Message::tr("specks are samples of a swing too fast to follow"));
}

std::vector<PlotPoint> PlotAxes::places(const Curve& curve,
                                        const std::vector<PlotPoint>& points) const {
  std::vector<PlotPoint> all;
  for (const PlotPoint point : points) {
    if (const PlotPoint at = place(point, curve.guide); !std::isnan(at.x)) all.push_back(at);
  }
  if (curve.openLeft && !all.empty()) all.front().x = -1;
  return all;
}

}  // namespace sierpinski
