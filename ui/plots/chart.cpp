#include "ui/plots/chart.hpp"

#include <QApplication>
#include <algorithm>
#include <cmath>

#include <qcustomplot.h>

#include "core/plot/curves.hpp"
#include "ui/platform/anchored_text.hpp"
#include "ui/platform/language.hpp"
#include "ui/platform/paths.hpp"
#include "ui/plots/chart_file.hpp"
#include "ui/render/lettering.hpp"
#include "ui/render/theme_colours.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/dialogs.hpp"
#include "ui/widgets/folding_row.hpp"
#include "ui/widgets/occasional.hpp"

namespace sierpinski {
namespace {

/// Tells an SVG how to anchor the text of one layer.
class LayerAnchor : public QCPLayerable {
 public:
  LayerAnchor(QCustomPlot& plot, const QString& name, double anchor)
      : QCPLayerable(&plot), anchor_(anchor) {
    moveToLayer(plot.layer(name), true);
  }

 protected:
  void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}
  void draw(QCPPainter* painter) override {
    if (auto* device = dynamic_cast<AnchoringDevice*>(painter->device()))
      device->setAnchor(anchor_);
  }

 private:
  double anchor_;
};

/// Writes the numbers that stand on the plot, each on a plate so that no curve runs through it.
class NumbersOnPlot : public QCPLayerable {
 public:
  NumbersOnPlot(QCustomPlot& plot, const Chart& chart)
      : QCPLayerable(&plot, "overlay"), chart_(chart) {}

 protected:
  void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}
  void draw(QCPPainter* painter) override {
    const QCustomPlot& plot = *parentPlot();
    const ThemeColours colours(chart_.theme());
    painter->setFont(pictureFont(plot.xAxis->tickLabelFont().pixelSize(), QFont::DemiBold));
    painter->setPen(colours.text);
    std::vector<QRectF> taken;
    for (const PlotLabel& label : chart_.chartData().labels) {
      const PlotPoint place = chart_.axes().place(label);
      if (std::isnan(place.x + place.y)) continue;
      const QString text = QString::fromStdString(label.text);
      QRectF box({}, QFontMetricsF(painter->font()).size(0, text) + QSizeF(4, 0));
      const QPointF at(plot.xAxis->coordToPixel(place.x), plot.yAxis->coordToPixel(place.y));
      box.moveBottomLeft(at + (label.isBeside() ? QPointF(6, 3) : QPointF(-box.width() / 2, -5)));
      if (label.isBeside() && box.right() > plot.viewport().right())
        box.moveTopRight(at - QPointF(6, 3));
      if (std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(box); }))
        continue;
      painter->fillRect(taken.emplace_back(box), colours.background);
      painter->drawText(box, Qt::AlignCenter, text);
    }
  }

 private:
  const Chart& chart_;
};

QColor inkOf(const Curve& curve, const ThemeColours& colours) {
  return std::array{colours.accent, colours.warning, colours.text, colours.muted,
                    colours.series(curve.series)}
      .at(static_cast<std::size_t>(curve.ink));
}

/// Breaks a text into lines at its spaces, so that each is at most `width` wide.
QString wrapped(const QString& text, const QFontMetrics& metrics, int width) {
  QStringList lines;
  for (const QString& word : text.split(' ')) {
    if (lines.isEmpty() || metrics.horizontalAdvance(lines.back() + ' ' + word) > width) {
      lines << word;
    } else {
      lines.back() += ' ' + word;
    }
  }
  return lines.join('\n');
}

/// The plot itself has linear axes from 0 to 1, on which a PlotAxis places the values.
constexpr double axisMargin = 0.03;

}  // namespace

Chart::Chart(const QString& name)
    : plot_(described(new QCustomPlot, "plot", name, {})),
      line_(new QCPItemStraightLine(plot_)),
      ruler_(new QCPItemLine(plot_)),
      reading_(new QCPItemText(plot_)),
      logX_(makeCheck(tr("Log x"), [this](bool) { chooseAxes(); })),
      logY_(makeCheck(tr("Log y"), [this](bool) { chooseAxes(); })) {
  setDescription(*logX_, "log-x", logX_->text(), tr("A logarithmic horizontal axis."));
  setDescription(*logY_, "log-y", logY_->text(), tr("A logarithmic vertical axis."));
  QPushButton* saveButton = makeButton(tr("Save…"), [this] { askForName(); });
  setDescription(*saveButton, "save-plot", saveButton->text(),
                 tr("Save this plot as PNG, PDF or SVG, or its numbers as CSV."));

  // A plot fills buffers of this size even while it is hidden. Showing it sets the real size.
  plot_->setViewport({0, 0, 1, 1});
  line_->setLayer("overlay");
  new NumbersOnPlot(*plot_, *this);  // Over the line.
  plot_->setFocusPolicy(Qt::NoFocus);
  // Under the axes, where it hides no curve.
  plot_->plotLayout()->addElement(1, 0, plot_->legend);
  plot_->plotLayout()->setRowStretchFactor(1, 0.001);
  plot_->plotLayout()->setRowSpacing(0);
  plot_->legend->setBorderPen(Qt::NoPen);
  plot_->legend->setBrush(Qt::NoBrush);
  plot_->legend->setRowSpacing(0);
  plot_->legend->setMargins({14, 0, 4, 4});
  plot_->legend->setIconSize(22, 12);
  plot_->legend->setIconTextPadding(9);
  ruler_->setLayer("overlay");
  reading_->setLayer("overlay");
  connect(plot_, &QCustomPlot::mousePress, this, [this](QMouseEvent* event) {
    pressed_.reset();
    if (event->button() == Qt::LeftButton && plot_->axisRect()->rect().contains(event->pos()))
      pressed_ = event->position();
    showSlope(std::nullopt);
    if (pressed_ && !axes_.y.logarithmic) pointAt(*pressed_);
  });
  connect(plot_, &QCustomPlot::mouseMove, this, [this](QMouseEvent* event) {
    if (pressed_ && event->buttons().testFlag(Qt::LeftButton)) dragTo(event->position());
  });
  connect(plot_, &QCustomPlot::mouseRelease, this, [this](QMouseEvent* event) {
    if (pressed_ && !slope_ && axes_.y.logarithmic) pointAt(event->position());
    pressed_.reset();
  });

  auto* column = new QVBoxLayout(this);
  column->setContentsMargins({});
  column->setSpacing(4);
  column->addWidget(plot_, 1);
  QWidget* controls = new FoldingRow(sideBySide({logX_, logY_, new QWidget}, 2), saveButton);
  setOccasional(*controls);
  column->addWidget(controls);
  rebuild();
}

QPointF Chart::placeOf(QPointF pixel) const {
  return {std::clamp(plot_->xAxis->pixelToCoord(pixel.x()), 0.0, 1.0),
          std::clamp(plot_->yAxis->pixelToCoord(pixel.y()), 0.0, 1.0)};
}

void Chart::pointAt(QPointF pixel) { emit pointed(axes_.x.scale.valueAt(placeOf(pixel).x())); }

void Chart::dragTo(QPointF pixel) {
  if (!axes_.y.logarithmic) return pointAt(pixel);
  const QPointF from = pressed_.value_or(pixel);
  if (std::abs(pixel.x() - from.x()) >= QApplication::startDragDistance())
    showSlope(Slope::along({placeOf(from), placeOf(pixel)}, data_, axes_));
}

void Chart::showSlope(std::optional<Slope> slope) {
  slope_ = std::move(slope);
  ruler_->setVisible(slope_.has_value());
  reading_->setVisible(slope_.has_value());
  plot_->setAccessibleDescription(slope_ ? slope_->text : QString());
  plot_->setToolTip(axes_.y.logarithmic && !slope_ ? tr("Drag along a curve to measure its slope.")
                                                   : QString());
  if (slope_) {
    const ThemeColours colours(theme_);
    ruler_->start->setCoords(slope_->line.p1());
    ruler_->end->setCoords(slope_->line.p2());
    ruler_->setPen(QPen(colours.text, 2.5));
    ruler_->setHead({QCPLineEnding::esDisc, 8});
    ruler_->setTail({QCPLineEnding::esDisc, 8});
    // At the edge that the line leaves free.
    const bool low = slope_->line.center().y() > 0.5;
    reading_->position->setCoords(0.5, low ? 0.02 : 0.98);
    reading_->setPositionAlignment(Qt::AlignHCenter | (low ? Qt::AlignBottom : Qt::AlignTop));
    reading_->setText(slope_->text);
    reading_->setFont(pictureFont(fontInfo().pixelSize() * 9 / 8, QFont::DemiBold));
    reading_->setColor(colours.text);
    reading_->setBrush(colours.background);
    reading_->setPen(QPen(colours.muted));
    reading_->setPadding({6, 2, 6, 2});
  }
  plot_->replot(QCustomPlot::rpQueuedReplot);
}

void Chart::setData(ChartData contents) {
  data_ = std::move(contents);
  rebuild();
  emit dataChanged();
}

void Chart::setTheme(Theme theme) {
  if (std::exchange(theme_, theme) != theme) rebuild();
}

void Chart::setLogAxes(LogAxes axes) {
  if (std::exchange(wanted_, axes) != axes) rebuild();
}

void Chart::chooseAxes() {
  emit axesChosen(logX_->isChecked() ? (logY_->isChecked() ? Axes::LogLog : Axes::LogX)
                                     : (logY_->isChecked() ? Axes::LogY : Axes::Linear));
}

void Chart::setMarker(std::optional<double> x) {
  if (std::exchange(marker_, x) == x) return;
  placeMarker();
  if (isVisible()) line_->layer()->replot();
}

void Chart::changeEvent(QEvent* event) {
  if (event->type() == QEvent::FontChange) rebuild();
}

void Chart::resizeEvent(QResizeEvent* /*event*/) {
  fitTo(plot_->size());
  plot_->replot(QCustomPlot::rpQueuedReplot);
}

void Chart::fitTo(QSize size) {
  fitLegend(size.width());
  const QFontMetrics metrics(plot_->xAxis->tickLabelFont());
  const auto setTicks = [](QCPAxis& axis, const std::vector<PlotTick>& ticks) {
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (const PlotTick& tick : ticks)
      ticker->addTick(tick.place, QString::fromStdString(tick.label));
    axis.setTicker(ticker);
  };
  int widest = 0;
  for (const PlotTick& tick : axes_.x.ticks(0))
    widest = std::max(widest, metrics.horizontalAdvance(QString::fromStdString(tick.label)));
  // What the labels and the legend leave, roughly.
  const int line = metrics.height();
  const double width = std::max(size.width() - 6 * line, line);
  const double height = std::max(size.height() - (4 + plot_->legend->rowCount()) * line, line);
  setTicks(*plot_->xAxis, axes_.x.ticks((widest + line / 2.0) / width));
  setTicks(*plot_->yAxis, axes_.y.ticks(line / height));
}

void Chart::fitLegend(int width) {
  QCPLegend& legend = *plot_->legend;
  const int room = width - legend.margins().left() - legend.margins().right();
  const int besideText =
      legend.iconSize().width() + legend.iconTextPadding() + legend.columnSpacing();
  QFont type = pictureFont(fontInfo().pixelSize());
  const auto widest = [&] {
    int text = 0;
    for (const Curve& curve : data_.curves)
      text = std::max(text, QFontMetrics(type).horizontalAdvance(translated(curve.name.shown)));
    return text + besideText;
  };
  const int smallestType = std::max(smallestTypeIn(*this), 9);
  while (widest() > room && type.pixelSize() > smallestType)
    type.setPixelSize(type.pixelSize() - 1);
  legend.setFont(type);
  for (int i = 0; i < plot_->graphCount(); ++i) {
    QCPGraph& graph = *plot_->graph(i);
    graph.setName(wrapped(graph.name().replace('\n', ' '), QFontMetrics(type), room - besideText));
  }
  const int columns = std::clamp(room / widest(), 1, 4);
  legend.setWrap(columns);
  legend.setFillOrder(QCPLayoutGrid::foColumnsFirst);

  const int rows = (static_cast<int>(data_.curves.size()) + columns - 1) / columns;
  const int line = fontMetrics().height();
  plot_->setMinimumSize(160, 9 * line + rows * line);
}

void Chart::placeMarker() {
  const double place = axes_.x.place(marker_.value_or(NAN));
  const bool shown = plot_->xAxis->range().contains(place) && !data_.curves.empty();
  line_->setVisible(shown);
  line_->point1->setTypeY(QCPItemPosition::ptAxisRectRatio);
  line_->point2->setTypeY(QCPItemPosition::ptAxisRectRatio);
  line_->point1->setCoords(shown ? place : 0, 0);
  line_->point2->setCoords(shown ? place : 0, 1);
}

void Chart::rebuild() {
  axes_ = PlotAxes(data_, wanted_);
  showSlope(std::nullopt);
  logX_->setChecked(axes_.x.logarithmic);
  logY_->setChecked(data_.curves.empty() ? wanted_.y : axes_.y.logarithmic);
  // Until there is a curve, the axes would have ranges and names that are not its own.
  plot_->axisRect()->setVisible(!data_.curves.empty());
  styleAxes();
  addCurves();
  fitTo(plot_->size());
  placeMarker();
  plot_->replot(QCustomPlot::rpQueuedReplot);
}

void Chart::styleAxes() {
  const ThemeColours colours(theme_);
  const QFont type = pictureFont(fontInfo().pixelSize());
  plot_->setBackground(colours.background);
  plot_->legend->setTextColor(colours.text);
  line_->setPen(QPen(colours.danger, 2));
  const auto style = [&](QCPAxis& axis, const QString& label) {
    axis.setRange(-axisMargin, 1 + axisMargin);
    axis.setLabel(label);
    axis.setLabelFont(type);
    axis.setTickLabelFont(type);
    axis.setLabelColor(colours.text);
    axis.setTickLabelColor(colours.text);
    axis.setBasePen(QPen(colours.muted));
    axis.setTickPen(QPen(colours.muted));
    axis.grid()->setPen(QPen(colours.line));
    axis.grid()->setZeroLinePen(Qt::NoPen);
  };
  style(*plot_->xAxis, translated(axes_.x.label).join('\n'));
  style(*plot_->yAxis, translated(axes_.y.label).join('\n'));
}

void Chart::addCurves() {
  plot_->clearGraphs();
  plot_->legend->setVisible(!data_.curves.empty());

  const auto addGraph = [&](const Curve& curve, const std::vector<PlotPoint>& values) {
    QVector<QCPGraphData> points;
    for (const PlotPoint place : axes_.places(curve, values)) points.append({place.x, place.y});
    QCPGraph* graph = plot_->addGraph();
    graph->setName(translated(curve.name.shown));
    graph->data()->set(points, true);
    graph->setPen(QPen(inkOf(curve, ThemeColours(theme_)), curve.guide ? 1.5 : 2,
                       curve.line == Curve::Line::Dashed ? Qt::DashLine : Qt::SolidLine));
    if (curve.line == Curve::Line::Steps) graph->setLineStyle(QCPGraph::lsStepLeft);
    if (curve.line == Curve::Line::Marks) graph->setLineStyle(QCPGraph::lsNone);
    if (curve.line == Curve::Line::Dots ||
        (curve.line == Curve::Line::Marks && !curve.points.empty()))
      graph->setScatterStyle(
          {QCPScatterStyle::ssDisc, curve.line == Curve::Line::Dots ? 7.0 : 4.5});
    return graph;
  };
  for (const Curve& curve : data_.curves) {
    if (!curve.glimpses.empty()) {
      QCPGraph* specks = addGraph(curve, curve.glimpses);
      specks->removeFromLegend();
      specks->setLineStyle(QCPGraph::lsNone);
      specks->setPen(QPen(specks->pen().color(), 0));
      specks->setScatterStyle({QCPScatterStyle::ssDisc, 1.5});
    }
    if (curve.lows.empty()) {
      addGraph(curve, curve.points);
      continue;
    }
    const Curve even = curve.hasSwing()
                           ? withEvenBand(curve, [this](double x) { return axes_.x.place(x); })
                           : curve;
    QCPGraph* graph = addGraph(curve, even.points);
    QCPGraph* lower = addGraph(curve, even.lows);
    lower->removeFromLegend();
    QColor wash = graph->pen().color();
    wash.setAlpha(90);
    lower->setBrush(wash);
    lower->setChannelFillGraph(graph);
  }
}

void Chart::askForName() {
  askToSave(this, tr("Save the plot"), "PNG (*.png);;PDF (*.pdf);;SVG (*.svg);;CSV (*.csv)",
            "plot.png", [this](const QString& file) {
              try {
                saveChart(*this, usualPlotRequest(pathOf(file)));
              } catch (const Error& error) {
                emit failed(explain(error));
              }
            });
}

QRectF Chart::paint(QPaintDevice& device, QSize size, double scale) {
  const QSize plain = size / scale;
  line_->setVisible(false);
  fitTo(plain);
  {
    const LayerAnchor ofAxes(*plot_, "axes", 0.5);
    const LayerAnchor ofLegend(*plot_, "legend", 0);
    const LayerAnchor ofNumbers(*plot_, "overlay", 0.5);
    QCPPainter painter(&device);
    painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNonCosmetic |
                     QCPPainter::pmNoCaching);
    // To the very edge of a page that was rounded up.
    painter.fillRect(0, 0, device.width() + 1, device.height() + 1,
                     ThemeColours(theme_).background);
    painter.scale(1.0 * size.width() / plain.width(), 1.0 * size.height() / plain.height());
    plot_->toPainter(&painter, plain.width(), plain.height());
  }
  const QRectF axes(QPointF(plot_->xAxis->coordToPixel(0), plot_->yAxis->coordToPixel(1)) * scale,
                    QPointF(plot_->xAxis->coordToPixel(1), plot_->yAxis->coordToPixel(0)) * scale);
  rebuild();
  return axes;
}

}  // namespace sierpinski
