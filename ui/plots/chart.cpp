#include "ui/plots/chart.hpp"

#include <QBuffer>
#include <algorithm>
#include <cmath>

#include <qcustomplot.h>

#include "core/io/pending_file.hpp"
#include "core/picture/ticks.hpp"
#include "core/scene/choices.hpp"
#include "ui/files/vector_file.hpp"
#include "ui/platform/anchored_text.hpp"
#include "ui/platform/language.hpp"
#include "ui/platform/paths.hpp"
#include "ui/render/labels.hpp"
#include "ui/render/lettering.hpp"
#include "ui/render/theme_colours.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/dialogs.hpp"

namespace sierpinski {
namespace {

/// Round ticks, written as they are on the colour bar.
class RoundTicker : public QCPAxisTicker {
 public:
  explicit RoundTicker(bool logarithmic) : logarithmic_(logarithmic) {}

  void generate(const QCPRange& range, const QLocale& /*locale*/, QChar /*format*/,
                int /*precision*/, QVector<double>& ticks, QVector<double>* subTicks,
                QVector<QString>* labels) override {
    std::vector<double> values;
    if (logarithmic_) values = logTicks({range.lower, range.upper}, 6);
    const bool powers = values.size() >= 2;
    if (!powers) values = linearTicks({range.lower, range.upper});
    ticks = {values.begin(), values.end()};
    if (subTicks != nullptr) subTicks->clear();
    if (labels != nullptr) *labels = Labels::ticks(values, powers);
  }

 private:
  bool logarithmic_;
};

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

QColor inkOf(const Curve& curve, const ThemeColours& colours) {
  return std::array{colours.accent, colours.warning, colours.text, colours.muted,
                    colours.series(curve.series)}
      .at(static_cast<std::size_t>(curve.ink));
}

/// Shows `values` with a margin. On a logarithmic axis, rounding noise far below them is cut off.
void fitAxis(QCPAxis& axis, Interval values, bool logarithmic, double depth) {
  if (values.low > values.high) values = {0.1, 1};
  if (logarithmic) {
    values.low = std::max(values.low, values.high * depth);
    const double margin = std::max(1.2, std::pow(values.high / values.low, 0.03));
    axis.setRange(values.low / margin, values.high * margin);
  } else {
    const double margin =
        0.03 * std::max({values.high - values.low, 1e-6 * std::abs(values.high), 1e-200});
    axis.setRange(values.low - margin, values.high + margin);
  }
}

}  // namespace

Chart::Chart(const QString& name)
    : plot_(described(new QCustomPlot, "plot", name, {})),
      line_(new QCPItemStraightLine(plot_)),
      logX_(makeCheck(tr("Log x"), [this](bool) { rebuild(); })),
      logY_(makeCheck(tr("Log y"), [this](bool) { rebuild(); })) {
  setDescription(*logX_, "log-x", logX_->text(), tr("A logarithmic horizontal axis."));
  setDescription(*logY_, "log-y", logY_->text(), tr("A logarithmic vertical axis."));
  QPushButton* saveButton = makeButton(tr("Save…"), [this] { askForName(); });
  setDescription(*saveButton, "save-plot", saveButton->text(),
                 tr("Save this plot as PNG, PDF or SVG, or its numbers as CSV."));

  line_->setLayer("overlay");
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
  const auto point = [this](QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton) &&
        plot_->axisRect()->rect().contains(event->pos())) {
      emit pointed(plot_->xAxis->pixelToCoord(event->position().x()));
    }
  };
  connect(plot_, &QCustomPlot::mousePress, this, point);
  connect(plot_, &QCustomPlot::mouseMove, this, point);

  auto* column = new QVBoxLayout(this);
  column->setContentsMargins({});
  column->setSpacing(4);
  column->addWidget(plot_, 1);
  column->addWidget(sideBySide({logX_, logY_, new QWidget, saveButton}, 2));
  rebuild();
}

void Chart::setData(ChartData contents) {
  data_ = std::move(contents);
  rebuild();
  emit dataChanged();
}

void Chart::setTheme(Theme theme) {
  if (std::exchange(theme_, theme) != theme) rebuild();
}

void Chart::setLogAxes(bool x, bool y) {
  logX_->setChecked(x);
  logY_->setChecked(y);
  rebuild();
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
  fitLegend(plot_->width());
  plot_->replot(QCustomPlot::rpQueuedReplot);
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
      text = std::max(text, QFontMetrics(type).horizontalAdvance(curve.name));
    return text + besideText;
  };
  constexpr int smallestType = 9;
  while (widest() > room && type.pixelSize() > smallestType)
    type.setPixelSize(type.pixelSize() - 1);
  legend.setFont(type);
  const int columns = std::clamp(room / widest(), 1, 4);
  legend.setWrap(columns);
  legend.setFillOrder(QCPLayoutGrid::foColumnsFirst);

  const int rows = (static_cast<int>(data_.curves.size()) + columns - 1) / columns;
  const int line = fontMetrics().height();
  plot_->setMinimumSize(220, 8 * line + rows * line);
}

void Chart::placeMarker() {
  line_->setVisible(marker_ && plot_->xAxis->range().contains(*marker_));
  line_->point1->setTypeY(QCPItemPosition::ptAxisRectRatio);
  line_->point2->setTypeY(QCPItemPosition::ptAxisRectRatio);
  line_->point1->setCoords(marker_.value_or(1), 0);
  line_->point2->setCoords(marker_.value_or(1), 1);
}

void Chart::rebuild() {
  styleAxes();
  addCurves();
  fitLegend(plot_->width());
  placeMarker();
  plot_->replot(QCustomPlot::rpQueuedReplot);
}

void Chart::styleAxes() {
  const ThemeColours colours(theme_);
  const QFont type = pictureFont(fontInfo().pixelSize());
  plot_->setBackground(colours.background);
  plot_->legend->setTextColor(colours.text);
  line_->setPen(QPen(colours.danger, 1.5));
  const auto style = [&](QCPAxis& axis, const QString& label, bool logarithmic) {
    axis.setScaleType(logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    axis.setTicker(QSharedPointer<RoundTicker>::create(logarithmic));
    axis.setNumberFormat("g");
    axis.setLabel(label);
    axis.setLabelFont(type);
    axis.setTickLabelFont(type);
    axis.setLabelColor(colours.text);
    axis.setTickLabelColor(colours.text);
    axis.setBasePen(QPen(colours.muted));
    axis.setTickPen(QPen(colours.muted));
    axis.grid()->setPen(QPen(colours.line));
    axis.grid()->setZeroLinePen(QPen(colours.line));
  };
  style(*plot_->xAxis, data_.xLabel, logX_->isChecked());
  style(*plot_->yAxis, data_.yLabel, logY_->isChecked());
}

void Chart::addCurves() {
  const auto fits = [](double value, const QCheckBox* logarithmic) {
    return std::abs(value) < 1e240 && (!logarithmic->isChecked() || value > 1e-240);
  };
  plot_->clearGraphs();
  plot_->legend->setVisible(!data_.curves.empty());
  Interval across{HUGE_VAL, -HUGE_VAL};
  Interval up = across;
  for (const Curve& curve : data_.curves) {
    QVector<QCPGraphData> points;
    for (const QPointF& p : curve.points) {
      if (!fits(p.x(), logX_)) continue;
      points.append({p.x(), fits(p.y(), logY_) ? p.y() : qQNaN()});
      if (curve.guide) continue;
      across = {std::min(across.low, p.x()), std::max(across.high, p.x())};
      if (fits(p.y(), logY_)) up = {std::min(up.low, p.y()), std::max(up.high, p.y())};
    }
    QCPGraph* graph = plot_->addGraph();
    graph->setName(curve.name);
    graph->data()->set(points, true);
    graph->setPen(QPen(inkOf(curve, ThemeColours(theme_)), curve.guide ? 1.5 : 2,
                       curve.line == Curve::Line::Dashed ? Qt::DashLine : Qt::SolidLine));
    if (curve.line == Curve::Line::Steps) graph->setLineStyle(QCPGraph::lsStepLeft);
    if (curve.line == Curve::Line::Dots) graph->setScatterStyle({QCPScatterStyle::ssDisc, 7});
  }
  if (data_.current && fits(*data_.current, logX_))
    across = hull(across, {*data_.current, *data_.current});
  if (data_.heights && fits(data_.heights->low, logY_) && fits(data_.heights->high, logY_))
    up = hull(up, *data_.heights);
  fitAxis(*plot_->xAxis, across, logX_->isChecked(), 0);
  fitAxis(*plot_->yAxis, up, logY_->isChecked(), 1e-14);
}

void Chart::askForName() {
  askToSave(this, tr("Save the plot"), "PNG (*.png);;PDF (*.pdf);;SVG (*.svg);;CSV (*.csv)",
            "plot.png", [this](const QString& file) {
              try {
                save(pathOf(file));
              } catch (const Error& error) {
                emit failed(explain(error));
              }
            });
}

std::string Chart::endingOf(const std::filesystem::path& path) {
  std::string ending = lowerCase(toText(path.extension()));
  if (ending != ".csv" && ending != ".png" && ending != ".pdf" && ending != ".svg")
    throw unknownName(ending, ".png, .pdf, .svg, .csv");
  return ending;
}

void Chart::save(const std::filesystem::path& path) {
  const std::string ending = endingOf(path);
  const std::string bytes =
      ending == ".csv" ? Charts::csv(data_) : encode(ending, {640, 440}).toStdString();
  writeFile(path, [&](std::ostream& out) { out << bytes; });
}

QByteArray Chart::encode(std::string_view ending, QSize size) {
  QBuffer buffer;
  line_->setVisible(false);
  fitLegend(size.width());
  if (ending == ".png") {
    plot_->toPixmap(size.width(), size.height(), 3).save(&buffer, "PNG");
  } else {
    const VectorPage page{ending == ".pdf" ? Format::Pdf : Format::Svg, size, 72};
    const LayerAnchor ofAxes(*plot_, "axes", 0.5);
    const LayerAnchor ofLegend(*plot_, "legend", 0);
    buffer.setData(encodeVector(page, [&](QPaintDevice& device) {
      QCPPainter painter(&device);
      painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNonCosmetic |
                       QCPPainter::pmNoCaching);
      plot_->toPainter(&painter, size.width(), size.height());
    }));
  }
  rebuild();
  return buffer.data();
}

}  // namespace sierpinski
