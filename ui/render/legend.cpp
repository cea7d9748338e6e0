#include "ui/render/legend.hpp"

#include <algorithm>

#include "core/picture/ticks.hpp"
#include "ui/render/labels.hpp"
#include "ui/render/lettering.hpp"

namespace sierpinski {
namespace {

class Legend {
  Q_DECLARE_TR_FUNCTIONS(Legend)

 public:
  Legend(QPainter& painter, const Shot& shot, const Layout& layout, const Spread& spread)
      : painter_(painter),
        shot_(shot),
        layout_(layout),
        spread_(spread),
        scale_(shot.scene->view, spread),
        colours_(shot.scene->view.theme) {
    // The bar keeps its place when markers come and go at its ends.
    const QRectF area(layout.legend.topLeft() / layout.unit, layout.legend.size() / layout.unit);
    const bool gauged = scale_.gauge().has_value();
    const QRectF room = area - QMarginsF(gauged ? 36 : 10, 90, 0, gauged ? 82 : 36);
    const double height = std::clamp(room.height(), 24.0, 420.0);
    bar_ = {room.left(), room.center().y() - height / 2, 22, height};
  }

  void paint() {
    {
      Lettering pen(painter_, shot_, layout_.unit, layout_.legend);
      paintTitle(pen);
      if (scale_.gauge()) paintGauge(pen, *scale_.gauge());
      paintBar(pen);
    }
    QRectF beside = layout_.legend;
    beside.setLeft((bar_.right() + 2) * layout_.unit);
    Lettering pen(painter_, shot_, layout_.unit, beside);
    paintTicks(pen);
    if (scale_.isOver(spread_.extremes.high))
      paintMarker(pen, -1, scale_.palette().over,
                  tr("max %1").arg(Labels::number(spread_.extremes.high, 2)));
    if (scale_.isUnder(spread_.extremes.low))
      paintMarker(pen, 1, scale_.palette().under,
                  tr("min %1").arg(Labels::number(spread_.extremes.low, 2)));
  }

 private:
  void paintTitle(Lettering& pen) const {
    const Axis::Kind kind = scale_.axis().isConstant() ? Axis::Kind::Linear : scale_.axis().kind();
    QPointF at(pen.area().left() + 10, bar_.top() - 40);
    if (kind != Axis::Kind::Linear) {
      const QString name = kind == Axis::Kind::Log ? tr("log scale") : tr("symmetric log");
      at.setY(pen.write(name, pictureFont(16), colours_.muted, at, {0, 1}).top());
    }
    const QString title = spread_.isDifference ? Labels::runName(0) + " − " + Labels::runName(1)
                                               : Labels::meaning(shot_.scene->runs);
    pen.write(title, pictureFont(18, QFont::Medium), colours_.text, at, {0, 1});
  }

  void paintBar(Lettering& pen) const {
    constexpr int stops = 64;
    const Axis& axis = scale_.axis();
    QLinearGradient gradient(bar_.bottomLeft(), bar_.topLeft());
    for (int stop = 0; stop <= stops; ++stop) {
      const double part = static_cast<double>(stop) / stops;
      gradient.setColorAt(part,
                          toQColor(scale_.colourAt(axis.isConstant() ? axis.position(0) : part)));
    }
    if (scale_.palette().faint) pen.fill(bar_.adjusted(-1, -1, 1, 1), colours_.muted);
    pen.fill(bar_, gradient);
  }

  /// A track for the whole run's range, from a part of which the bar opens out like a magnifier.
  void paintGauge(Lettering& pen, ColourScale::Gauge gauge) const {
    const QRectF track(bar_.left() - 26, bar_.top(), 6, bar_.height());
    const auto heightOf = [&](double part) {
      return track.bottom() - track.height() * std::clamp(part, 0.0, 1.0);
    };
    constexpr double thinnest = 3;
    const double bottom = std::max(heightOf(gauge.start), track.top() + thinnest);
    const double top = std::min(heightOf(gauge.start + gauge.span), bottom - thinnest);
    pen.fill(
        QPolygonF(
            {{track.right(), top}, bar_.topLeft(), bar_.bottomLeft(), {track.right(), bottom}}),
        colours_.line);
    pen.fill(track, colours_.line);
    pen.fill(QRectF(track.left(), top, track.width(), bottom - top), colours_.text);

    const QString amount = gauge.span > 1.005
                               ? tr("%1 times").arg(Labels::number(gauge.span, 2))
                               : tr("%1% of").arg(Labels::number(100 * gauge.span, 2));
    QPointF at(track.left(), bar_.bottom() + 38);
    for (const QString& text : {amount, tr("the run's range")})
      at.setY(pen.write(text, pictureFont(16), colours_.muted, at, {0, 0}).bottom() - 1);
  }

  void paintTicks(Lettering& pen) const {
    const Axis& axis = scale_.axis();
    std::vector<double> ticks = axis.ticks();
    // All that is colder than a logarithmic scale's end has that end's colour.
    const bool open = axis.kind() == Axis::Kind::Log && !axis.isConstant() && !scale_.isUnder(0);
    constexpr double lineHeight = 24;
    const auto heightOf = [&](double tick) { return axis.position(tick) * bar_.height(); };
    if (open) std::erase_if(ticks, [&](double tick) { return heightOf(tick) < lineHeight; });
    ticks = thinned(ticks, heightOf, lineHeight);
    QStringList labels = Labels::ticks(ticks, axis.kind() != Axis::Kind::Linear);
    if (open) {
      ticks.push_back(axis.range().low);
      labels << "≤ " + Labels::bound(ticks.back());
    }
    for (int i = 0; i < labels.size(); ++i) {
      const double y =
          bar_.bottom() - bar_.height() * (axis.isConstant() ? 0.5 : axis.position(ticks[i]));
      pen.write(labels[i], pictureFont(19), colours_.text, {bar_.right() + 12, y}, {0, 0.5});
      pen.line({bar_.right() + 1, y}, {bar_.right() + 5, y}, colours_.muted, 1.5);
    }
  }

  /// An arrowhead at the bar's top, if `side` is −1, or at its bottom.
  void paintMarker(Lettering& pen, double side, Colour colour, const QString& extreme) const {
    const double base = bar_.center().y() + side * (bar_.height() / 2 + 4);
    pen.write(extreme, pictureFont(17, QFont::DemiBold), colours_.warning,
              {bar_.right() + 10, base + side * 19}, {0, 0.5});
    pen.fill(
        QPolygonF(
            {{bar_.left(), base}, {bar_.right(), base}, {bar_.center().x(), base + side * 24}}),
        toQColor(colour));
  }

  QPainter& painter_;
  const Shot& shot_;
  const Layout& layout_;
  const Spread& spread_;
  ColourScale scale_;
  ThemeColours colours_;
  QRectF bar_;
};

}  // namespace

void paintLegend(QPainter& painter, const Shot& shot, const Layout& layout, const Spread& spread) {
  if (!layout.legend.isEmpty()) Legend(painter, shot, layout, spread).paint();
}

}  // namespace sierpinski
