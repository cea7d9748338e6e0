#include "ui/plots/slope.hpp"

#include <algorithm>
#include <cmath>

#include "ui/render/labels.hpp"

namespace sierpinski {
namespace {

/// The place of a curve along y, at a place along x or at its nearer end.
std::optional<QPointF> onCurve(const Curve& curve, const PlotAxes& axes, double x) {
  std::optional<QPointF> before;
  for (const PlotPoint point : curve.points) {
    const QPointF here(axes.x.place(point.x), axes.y.place(point.y));
    if (std::isnan(here.x()) || std::isnan(here.y()) || (axes.y.open && here.y() <= 0)) continue;
    if (here.x() >= x)
      return before ? *before + (here - *before) * (x - before->x()) / (here.x() - before->x())
                    : here;
    before = here;
  }
  return before;
}

}  // namespace

std::optional<Slope> Slope::along(QLineF drag, const ChartData& data, const PlotAxes& axes) {
  if (!axes.y.logarithmic) return std::nullopt;
  Slope slope{drag};
  double nearest = 0.08;
  for (const Curve& curve : data.curves) {
    const auto from = curve.guide ? std::nullopt : onCurve(curve, axes, drag.x1());
    const auto to = onCurve(curve, axes, drag.x2());
    if (!from || !to || QLineF(*from, drag.p1()).length() >= nearest) continue;
    nearest = QLineF(*from, drag.p1()).length();
    slope.line = {*from, *to};
  }

  const auto [x1, x2] =
      std::pair(axes.x.scale.valueAt(slope.line.x1()), axes.x.scale.valueAt(slope.line.x2()));
  const double rise =
      std::log(axes.y.scale.valueAt(slope.line.y2()) / axes.y.scale.valueAt(slope.line.y1()));
  slope.value = rise / (axes.x.logarithmic ? std::log(x2 / x1) : x2 - x1);
  if (!std::isfinite(slope.value)) return std::nullopt;
  slope.text = (axes.x.logarithmic ? tr("Slope %1") : tr("Slope of the logarithm: %1"))
                   .arg(Labels::number(slope.value));
  return slope;
}

}  // namespace sierpinski
