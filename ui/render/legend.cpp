#include "ui/render/legend.hpp"

#include <algorithm>
#include <numbers>

#include "core/io/numbers.hpp"
#include "core/picture/ticks.hpp"
#include "core/scene/run_words.hpp"
#include "ui/render/labels.hpp"
#include "ui/render/lettering.hpp"

namespace sierpinski {
namespace {

struct LegendText {
  Q_DECLARE_TR_FUNCTIONS(Legend)
};

QLinearGradient gradientOf(const ColourScale& scale, QPointF cold, QPointF hot) {
  constexpr int stops = 64;
  const Axis& axis = scale.axis();
  QLinearGradient gradient(cold, hot);
  for (int stop = 0; stop <= stops; ++stop) {
    const double part = static_cast<double>(stop) / stops;
    gradient.setColorAt(part,
                        toQColor(scale.colourAt(axis.isConstant() ? axis.position(0) : part)));
  }
  return gradient;
}

/// The hues of the phases, where those phases lie in the complex plane.
void paintPhaseRing(Lettering& pen, const ColourScale& scale, QPointF centre, double radius) {
  const auto at = [&](double hue, double part) {
    const double angle = 2 * std::numbers::pi * hue / Palette::hues;
    return centre + part * radius * QPointF(std::cos(angle), -std::sin(angle));
  };
  for (int hue = 0; hue < Palette::hues; ++hue) {
    // Each part reaches under the next, so that no seam shows.
    const double from = hue - 0.5;
    const double to = hue + (hue + 1 < Palette::hues ? 1 : 0.7);
    pen.fill(
        QPolygonF({at(from, 1), at(to, 1), at(to, 0.55), at(from, 0.55)}),
        toQColor(scale.palette().blends.at(hue * Palette::brightnesses + Palette::ringBrightness)));
  }
  pen.write("0", pictureFont(19), pen.colours().text, centre + QPointF(radius + 6, 0), {0, 0.5});
  pen.write("π", pictureFont(19), pen.colours().text, centre - QPointF(radius + 6, 0), {1, 0.5});
}

/// The greys of the field v, between the labels of their ends.
void paintBrightnesses(Lettering& pen, const ColourScale& scale, const QStringList& ends,
                       QRectF bar) {
  QLinearGradient greys(bar.topLeft(), bar.topRight());
  for (int level = 0; level < Palette::brightnesses; ++level) {
    greys.setColorAt(
        level / (Palette::brightnesses - 1.0),
        toQColor(scale.palette().blends.at(Palette::hues / 2 * Palette::brightnesses + level)));
  }
  pen.fill(bar, greys);
  pen.write(ends[0], pictureFont(17), pen.colours().text, bar.bottomLeft() + QPointF(0, 4), {0, 0});
  pen.write(ends[1], pictureFont(17), pen.colours().text, bar.bottomRight() + QPointF(0, 4),
            {1, 0});
}

class Legend {
 public:
  Legend(QPainter& painter, const Shot& shot, const Layout& layout, const Spread& spread)
      : painter_(painter),
        shot_(shot),
        layout_(layout),

        scale_(shot.scene->view, spread),
        colours_(shot.scene->view.theme) {
    // The bar keeps its place when markers come and go at its ends.
    const QRectF area(layout.legend.topLeft() / layout.unit, layout.legend.size() / layout.unit);
    const bool gauged = scale_.gauge().has_value();
    const QRectF room =
        area - QMarginsF(gauged ? 36 : 10, 84, 0,
                         (gauged ? 82 : 32) + (spread.blend != Blend::None ? ringHeight : 0));
    const double height = std::clamp(room.height(), 24.0, 420.0);
    bar_ = {room.left(), room.center().y() - height / 2, 22, height};
    words_ = legendWords(shot, spread, height);
  }

  void paint() {
    {
      Lettering pen(painter_, shot_, layout_.unit, layout_.legend);
      paintTitle(pen);
      if (scale_.gauge()) paintGauge(pen, *scale_.gauge());
      paintBar(pen);
      if (!words_.blend.isEmpty()) paintBlend(pen);
    }
    QRectF beside = layout_.legend;
    beside.setLeft((bar_.right() + 2) * layout_.unit);
    Lettering pen(painter_, shot_, layout_.unit, beside);
    paintTicks(pen);
    if (!words_.over.isEmpty()) paintMarker(pen, -1, scale_.palette().over, words_.over);
    if (!words_.under.isEmpty()) paintMarker(pen, 1, scale_.palette().under, words_.under);
  }

 private:
  static constexpr double ringHeight = 116;

  void paintBlend(Lettering& pen) const {
    const QPointF corner(pen.area().left() + 10, bar_.bottom() + (scale_.gauge() ? 86 : 36));
    pen.write(words_.blend, pictureFont(18, QFont::Medium), colours_.text, corner, {0, 0});
    words_.endsOfV.isEmpty() ? paintPhaseRing(pen, scale_, corner + QPointF(58, 68), 38)
                             : paintBrightnesses(pen, scale_, words_.endsOfV,
                                                 {corner + QPointF(0, 30), QSizeF(128, 22)});
  }

  void paintTitle(Lettering& pen) const {
    QPointF at(pen.area().left() + 10, bar_.top() - 40);
    if (!words_.scale.isEmpty())
      at.setY(pen.write(words_.scale, pictureFont(16), colours_.muted, at, {0, 1}).top());
    pen.write(words_.title, pictureFont(18, QFont::Medium), colours_.text, at, {0, 1});
  }

  void paintBar(Lettering& pen) const {
    if (scale_.palette().faint) pen.fill(bar_.adjusted(-1, -1, 1, 1), colours_.muted);
    pen.fill(bar_, gradientOf(scale_, bar_.bottomLeft(), bar_.topLeft()));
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

    QPointF at(track.left(), bar_.bottom() + 38);
    for (const QString& text : words_.gauge)
      at.setY(pen.write(text, pictureFont(16), colours_.muted, at, {0, 0}).bottom() - 1);
  }

  void paintTicks(Lettering& pen) const {
    for (const Tick& tick : words_.ticks) {
      const double y = bar_.bottom() - bar_.height() * tick.value;
      pen.write(tick.label, pictureFont(19), colours_.text, {bar_.right() + 12, y}, {0, 0.5});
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

  ColourScale scale_;
  ThemeColours colours_;
  QRectF bar_;
  LegendWords words_;
};

/// Under the panes: its words in one line, the gauge, the bar and the ticks.
void paintLyingLegend(QPainter& painter, const Shot& shot, const Layout& layout,
                      const Spread& spread) {
  Lettering pen(painter, shot, layout.unit, layout.legend, Lettering::Plates::No);
  const ThemeColours& colours = pen.colours();
  const ColourScale scale(shot.scene->view, spread);
  const double ringWidth = spread.blend != Blend::None ? 220 : 0;
  const double length = std::clamp(pen.area().width() - 110 - ringWidth, 24.0, 560.0);
  const QRectF bar(pen.area().center().x() - (length + ringWidth) / 2, pen.area().top() + 29,
                   length, 15);
  constexpr double linesInATick = 3;  // Its width, in heights of a line.
  const LegendWords words = legendWords(shot, spread, length / linesInATick);

  const bool marked = !words.over.isEmpty() || !words.under.isEmpty();
  QStringList title{words.title, words.scale, words.gauge.join(' ')};
  title.removeAll(QString());
  const QFont type = pictureFont(17, QFont::Medium);
  const double room = length - (marked ? 200 : -90);
  const auto fitting = [&] {
    return static_cast<int>(17 * room / QFontMetricsF(type).horizontalAdvance(title.join(", ")));
  };
  const int smallest = shot.slide ? smallestOnASlide : 4;
  while (title.size() > 1 && fitting() < smallest) title.removeLast();
  pen.write(title.join(", "), pictureFont(std::clamp(fitting(), smallest, 17), QFont::Medium),
            colours.text, {bar.center().x(), bar.top() - 7}, {0.5, 1});

  if (scale.palette().faint) pen.fill(bar.adjusted(-1, -1, 1, 1), colours.muted);
  pen.fill(bar, gradientOf(scale, bar.topLeft(), bar.topRight()));
  if (!words.endsOfV.isEmpty()) {
    const QRectF greys(bar.right() + 70, bar.top(), ringWidth - 60, bar.height());
    paintBrightnesses(pen, scale, words.endsOfV, greys);
    pen.write(words.blend, type, colours.text, {greys.center().x(), bar.top() - 7}, {0.5, 1});
  } else if (!words.blend.isEmpty()) {
    const QPointF centre(bar.right() + ringWidth - 10, bar.center().y());
    paintPhaseRing(pen, scale, centre, 28);
    pen.write(words.blend, type, colours.text, {centre.x() - 30, bar.top() - 7}, {1, 1});
  }
  if (const auto& gauge = scale.gauge()) {
    const double start = std::clamp(gauge->start, 0.0, 0.99);
    pen.fill(QRectF(bar.left(), bar.top() - 6, length, 3), colours.line);
    pen.fill(QRectF(bar.left() + length * start, bar.top() - 6,
                    length * std::clamp(gauge->span, 0.01, 1 - start + 1e-9), 3),
             colours.text);
  }
  for (const Tick& tick : words.ticks) {
    const QPointF at(bar.left() + length * tick.value, bar.bottom());
    pen.write(tick.label, pictureFont(17), colours.text, at + QPointF(0, 4), {0.5, 0});
    pen.line(at, at + QPointF(0, 4), colours.muted, 1.5);
  }
  for (const double side : {-1.0, 1.0}) {
    const QString& extreme = side < 0 ? words.under : words.over;
    if (extreme.isEmpty()) continue;
    const double base = bar.center().x() + side * (length / 2 + 4);
    pen.fill(
        QPolygonF({{base, bar.top()}, {base, bar.bottom()}, {base + side * 20, bar.center().y()}}),
        toQColor(side < 0 ? scale.palette().under : scale.palette().over));
    pen.write(extreme, pictureFont(17, QFont::DemiBold), colours.warning,
              {base + side * 44, bar.top() - 7}, {(1 + side) / 2, 1});
  }
}

}  // namespace

LegendWords legendWords(const Shot& shot, const Spread& spread, double length) {
  const ColourScale scale(shot.scene->view, spread);
  const Axis& axis = scale.axis();
  LegendWords words{spread.isDifference ? LegendText::tr("Difference")
                                        : translated(quantityOf(shot.scene->runs))};
  if (spread.blend == Blend::WithV) {
    words.title = LegendText::tr("Hue: u");
    words.blend = LegendText::tr("Brightness: v");
    const int digits = digitsToTell(spread.ofV.low, spread.ofV.high, 3);
    words.endsOfV = {Labels::number(spread.ofV.low, digits),
                     Labels::number(spread.ofV.high, digits)};
  }
  if (spread.blend == Blend::Phase) {
    words.title = LegendText::tr("Brightness: |ψ|²");
    words.blend = LegendText::tr("Hue: phase");
  }
  if (!axis.isConstant() && axis.kind() != Axis::Kind::Linear)
    words.scale = axis.kind() == Axis::Kind::Log ? LegendText::tr("log scale")
                                                 : LegendText::tr("symmetric log");
  const auto beyond = [](double extreme, double end) {
    return Labels::number(extreme, digitsToTell(extreme, end, 2));
  };
  if (scale.isOver(spread.extremes.high))
    words.over = LegendText::tr("max %1").arg(beyond(spread.extremes.high, axis.range().high));
  if (scale.isUnder(spread.extremes.low))
    words.under = LegendText::tr("min %1").arg(beyond(spread.extremes.low, axis.range().low));
  if (const auto& gauge = scale.gauge()) {
    words.gauge = {gauge->span > 1.05
                       ? LegendText::tr("%1 times").arg(Labels::number(gauge->span, 2))
                       : LegendText::tr("%1% of").arg(Labels::number(100 * gauge->span, 2)),
                   LegendText::tr("the run's range")};
  }

  std::vector<double> ticks = axis.ticks();
  // All that is colder than a logarithmic scale's end has that end's colour.
  const bool open = axis.kind() == Axis::Kind::Log && !axis.isConstant() && !scale.isUnder(0);
  constexpr double lineHeight = 24;
  const auto heightOf = [&](double tick) { return axis.position(tick) * length; };
  if (open) std::erase_if(ticks, [&](double tick) { return heightOf(tick) < lineHeight; });
  ticks = thinned(ticks, heightOf, lineHeight);
  const QStringList labels = Labels::ticks(ticks, axis.kind() != Axis::Kind::Linear);
  if (open) words.ticks.push_back({0, "≤ " + Labels::bound(axis.range().low)});
  for (int i = 0; i < labels.size(); ++i)
    words.ticks.push_back({axis.isConstant() ? 0.5 : axis.position(ticks[i]), labels[i]});
  return words;
}

void paintLegend(QPainter& painter, const Shot& shot, const Layout& layout, const Spread& spread) {
  if (layout.legend.isEmpty()) return;
  layout.legendBelow ? paintLyingLegend(painter, shot, layout, spread)
                     : Legend(painter, shot, layout, spread).paint();
}

}  // namespace sierpinski
