#include "ui/plots/convergence_tab.hpp"

#include "core/simulation/study.hpp"
#include "ui/platform/language.hpp"
#include "ui/render/labels.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/occasional.hpp"

namespace sierpinski {

ConvergenceTab::ConvergenceTab(Document& document)
    : PlotTab(document, Plot::Convergence),
      against_(makeChoice(Labels::choices<Against>(),
                          [&document](int index) {
                            document.adjust([&](View& view) {
                              view.plots.against = static_cast<Against>(index);
                            });
                          })),
      orders_(plainLabel({}, true)) {
  setDescription(*against_, "against", tr("Error against"),
                 tr("The paper's norm: the L² error at the time when it is largest."));
  orders_->setObjectName("orders");
  column().insertWidget(0, against_);
  column().addWidget(orders_);
  setOccasional(*against_);
  setOccasional(*orders_);
}

Scene ConvergenceTab::subject() const {
  const Run& run = document().run();
  Run plain{run.problem, run.start, run.scheme};
  plain.experiment = run.experiment;
  return recorded({{plain}, document().scene().timeline}, plot());
}

Worker::Job ConvergenceTab::measure(const Scene& scene) {
  result_.reset();
  orders_->setText(tr("Measuring…"));
  chart().setMarker(std::nullopt);
  return [this, scene](const std::stop_token& stop, const Worker::Deliver& deliver) {
    deliver([this, result = studyConvergence(scene.runs.front(), scene.timeline.end, stop)] {
      result_ = result;
      present();
    });
  };
}

void ConvergenceTab::follow() {
  const Against against = document().scene().view.plots.against;
  display(*against_, against);
  if (std::exchange(shown_, against) != against) present();
}

void ConvergenceTab::present() {
  if (!result_) return;
  const bool inStep = shown_ == Against::Step;
  if (!inStep && result_->whyNoLevels) {
    orders_->setText(translated(*result_->whyNoLevels));
    chart().setMarker(std::nullopt);
    return chart().setData({});
  }
  QStringList orders;
  for (const ConvergenceRow& row : inStep ? result_->inStep : result_->inLevel) {
    if (row.order) orders << QString::number(*row.order, 'f', 2);
  }
  QString text = orders.isEmpty()
                     ? tr("The errors are too small to show an order.")
                     : tr("Observed orders, from each point to the next: %1").arg(orders.join(' '));
  ChartData errors = Charts::convergence(*result_, shown_);
  const Run& run = document().run();
  if (!inStep) errors.current = run.domain().level();
  if (errors.current)
    text.prepend(tr("The line marks the level in use, m = %1.").arg(run.domain().level()) + ' ');
  orders_->setText(text);
  chart().setMarker(errors.current);
  chart().setData(std::move(errors));
}

}  // namespace sierpinski
