#include "ui/export/web/chart_model.hpp"

#include "core/plot/curves.hpp"
#include "core/plot/measure_plot.hpp"
#include "ui/export/web/json_values.hpp"
#include "ui/platform/language.hpp"
#include "ui/render/labels.hpp"
#include "ui/render/theme_colours.hpp"

namespace sierpinski {
namespace {

constexpr double placesOnAnAxis = 1000;

QJsonObject axisOf(const PlotAxis& axis) {
  const auto ticksAt = [&](double gap) {
    return listOf(axis.ticks(gap), [](const PlotTick& tick) {
      return QJsonArray{rounded(tick.place, placesOnAnAxis), QString::fromStdString(tick.label)};
    });
  };
  return {{"label", translated(axis.label).join(", ")},
          {"ticks", listOf(std::array{0.06, 0.13, 0.24, 0.4}, ticksAt)}};
}

QString pathThrough(const std::vector<PlotPoint>& places, bool steps = false) {
  QString path;
  bool joined = false;
  for (const PlotPoint place : places) {
    const bool gap = std::isnan(place.y);
    if (!gap)
      path += QString(!joined ? "M%1 %2" : steps ? "H%1V%2" : "L%1 %2").arg(place.x).arg(place.y);
    joined = !gap;
  }
  return path;
}

QString inkName(const Curve& curve) {
  if (curve.ink == Curve::Ink::Series)
    return QString("series-%1").arg(curve.series % ThemeColours::seriesCount);
  return std::array{"accent", "warning", "text", "muted"}.at(static_cast<std::size_t>(curve.ink));
}

}  // namespace

ChartModel::ChartModel(const Scene& scene, ChartData data)
    : scene_(scene),
      data_(std::move(data)),
      axes_(data_, Charts::logAxes(scene.view.plot, scene)) {}

QJsonObject ChartModel::json() const {
  return {{"name", Labels::choice(scene_.view.plot)},
          {"x", axisOf(axes_.x)},
          {"y", axisOf(axes_.y)},
          {"labels", listOf(data_.labels,
                            [this](const PlotLabel& label) {
                              const PlotPoint place = axes_.place(label);
                              return QJsonArray{rounded(place.x, placesOnAnAxis),
                                                rounded(place.y, placesOnAnAxis),
                                                QString::fromStdString(label.text),
                                                label.isBeside()};
                            })},
          {"timed", Charts::timeUnit(scene_.view.plot, scene_.runs.front()).has_value()},
          {"curves", listOf(data_.curves, [this](const Curve& curve) { return curveOf(curve); })}};
}

QJsonValue ChartModel::markerAt(double time) const {
  const double place = axes_.x.place(markerOf(scene_, data_, time));
  return std::isfinite(place) ? rounded(place) : QJsonValue();
}

QJsonObject ChartModel::curveOf(const Curve& curve) const {
  const Curve even = !curve.hasSwing()
                         ? curve
                         : withEvenBand(curve, [this](double x) { return axes_.x.place(x); });
  const std::vector<PlotPoint> highs = placed(even.points, curve);
  const std::vector<PlotPoint> lows = placed(even.lows, curve);
  std::vector<PlotPoint> round;
  if (!lows.empty()) round = highs;
  round.insert(round.end(), lows.rbegin(), lows.rend());
  QJsonArray dots;
  for (const PlotPoint place : highs) {
    if ((curve.line == Curve::Line::Dots || curve.line == Curve::Line::Marks) &&
        !std::isnan(place.y))
      dots.append(QJsonArray{place.x, place.y});
  }
  QString specks;
  for (const PlotPoint place : placed(curve.glimpses, curve)) {
    if (!std::isnan(place.y)) specks += QString("M%1 %2h1e-5").arg(place.x).arg(place.y);
  }
  return {{"name", translated(curve.name.shown)},
          {"ink", inkName(curve)},
          {"line", curve.line == Curve::Line::Marks
                       ? QString()
                       : pathThrough(highs, curve.line == Curve::Line::Steps) + pathThrough(lows)},
          {"band", pathThrough(round)},
          {"dots", dots},
          {"specks", specks},
          {"dashed", curve.line == Curve::Line::Dashed},
          {"guide", curve.guide}};
}

std::vector<PlotPoint> ChartModel::placed(const std::vector<PlotPoint>& points,
                                          const Curve& curve) const {
  std::vector<PlotPoint> places;
  for (const PlotPoint place : axes_.places(curve, points)) {
    const PlotPoint kept(rounded(place.x, placesOnAnAxis), rounded(place.y, placesOnAnAxis));
    if (places.empty() || kept != places.back()) places.push_back(kept);
  }
  return places;
}

}  // namespace sierpinski
