#include "ui/plots/trace_tab.hpp"

#include <QVBoxLayout>

#include "core/domain/solving.hpp"
#include "ui/widgets/controls.hpp"

namespace sierpinski {

TraceTab::TraceTab(Document& document, Player& player)
    : PlotTab(document, Plot::Trace), note_(plainLabel({}, true)) {
  note_->setForegroundRole(QPalette::PlaceholderText);
  column().addWidget(note_);
  followPlayhead(player);
}

Scene TraceTab::subject() const { return {{Run{onCells(document().run().problem)}}}; }

Worker::Job TraceTab::measure(const Scene& scene) {
  const Problem problem = scene.runs.front().problem;
  note_->setText(knowsEveryMode(problem)
                     ? tr("The sum of exp(−λt) over all modes.")
                     : tr("This shape's whole spectrum is known on a coarse level only, where the "
                          "cells and the boundary bend the curve."));
  return [this, problem](const std::stop_token& stop, const Worker::Deliver& deliver) {
    deliver([this, curves = Charts::trace(problem, stop)] { chart().setData(curves); });
  };
}

}  // namespace sierpinski
