#include "ui/plots/plot_page.hpp"

#include <QVBoxLayout>

namespace sierpinski {

PlotPage::PlotPage(Document& document, Chart* chart)
    : document_(document), chart_(chart), column_(new QVBoxLayout(this)) {
  column_->setContentsMargins(4, 4, 4, 4);
  column_->setSpacing(4);
  column_->addWidget(chart, 3);
  connect(&document, &Document::changed, this, &PlotPage::refresh);
  // Old curves stay for a moment, so that a quick measurement does not flicker.
  outdated_.setSingleShot(true);
  outdated_.setInterval(150);
  connect(&outdated_, &QTimer::timeout, chart, [chart] { chart->setData({}); });
  connect(chart, &Chart::dataChanged, &outdated_, &QTimer::stop);
  connect(&worker_, &Worker::failed, &document, &Document::refused);
  connect(chart, &Chart::failed, &document, &Document::refused);
}

void PlotPage::showEvent(QShowEvent* /*event*/) { refresh(); }

void PlotPage::hideEvent(QHideEvent* /*event*/) {
  worker_.cancel();
  measured_.reset();
}

void PlotPage::refresh() {
  if (!isVisible()) return;
  chart_->setTheme(document_.scene().view.theme);
  if (Scene wanted = subject(); wanted != measured_) {
    measured_ = std::move(wanted);
    outdated_.start();
    worker_.submit(measure(*measured_));
  }
  follow();
}

}  // namespace sierpinski
