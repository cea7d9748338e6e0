#pragma once

#include <QWidget>
#include <filesystem>
#include <optional>

#include "core/plot/plot_axes.hpp"
#include "ui/plots/slope.hpp"

class QCheckBox;
class QCPItemLine;
class QCPItemStraightLine;
class QCPItemText;
class QCustomPlot;

namespace sierpinski {

/// A plot with its switches for logarithmic axes and its Save button. The plot takes all spare
/// height.
class Chart : public QWidget {
  Q_OBJECT

 public:
  explicit Chart(const QString& name);

  void setData(ChartData contents);
  [[nodiscard]] const ChartData& chartData() const { return data_; }
  void setTheme(Theme theme);
  [[nodiscard]] Theme theme() const { return theme_; }
  void setLogAxes(LogAxes axes);
  [[nodiscard]] const PlotAxes& axes() const { return axes_; }
  /// Puts a vertical line at `x`, or hides it. Moving the line is cheap.
  void setMarker(std::optional<double> x);
  [[nodiscard]] std::optional<double> marker() const { return marker_; }

  /// The slope that a drag has measured, until the next click or the next data.
  [[nodiscard]] const std::optional<Slope>& slope() const { return slope_; }

  /// Paints the plot alone over `size` pixels of a device, with its type magnified by `scale`.
  /// Returns where the places 0 and 1 of its axes are.
  QRectF paint(QPaintDevice& device, QSize size, double scale);

 signals:
  void dataChanged();
  /// The user has switched an axis. It takes effect through setLogAxes().
  void axesChosen(sierpinski::Axes axes);
  /// The user clicked at this x, or dragged there on a plot where a drag measures no slope.
  void pointed(double x);
  void failed(const QString& reason);

 protected:
  void changeEvent(QEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;

 private:
  [[nodiscard]] QPointF placeOf(QPointF pixel) const;
  void pointAt(QPointF pixel);
  void dragTo(QPointF pixel);
  void showSlope(std::optional<Slope> slope);
  void askForName();
  void chooseAxes();
  void rebuild();
  void styleAxes();
  void addCurves();
  /// Chooses the ticks and the legend for a plot of this size.
  void fitTo(QSize size);
  /// Gives the legend as many columns as fit in `width`, up to four, and smaller type if not even
  /// one fits.
  void fitLegend(int width);
  void placeMarker();

  ChartData data_;
  LogAxes wanted_;
  PlotAxes axes_;
  Theme theme_ = Theme::Dark;
  std::optional<double> marker_;
  std::optional<QPointF> pressed_;
  std::optional<Slope> slope_;
  QCustomPlot* plot_;
  QCPItemStraightLine* line_;
  QCPItemLine* ruler_;
  QCPItemText* reading_;
  QCheckBox* logX_;
  QCheckBox* logY_;
};

}  // namespace sierpinski
