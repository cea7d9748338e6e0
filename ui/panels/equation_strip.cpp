#include "ui/panels/equation_strip.hpp"

#include "ui/widgets/controls.hpp"

namespace sierpinski {

EquationStrip::EquationStrip(Document& document) : EquationLabel(1.5), document_(document) {
  setDescription(*this, "solved-equation", tr("The equation that is solved"), {});
  connect(&document, &Document::changed, this, &EquationStrip::refresh);
  connect(this, &EquationLabel::clicked, this, &EquationStrip::goToControl);
}

QSize EquationStrip::sizeHint() const {
  return {EquationLabel::sizeHint().width(), 2 * fontMetrics().height()};
}

void EquationStrip::refresh() {
  using enum EquationTerm::Origin;
  const Scene& scene = document_.scene();
  // The scene also changes with every turn of the camera.
  if (std::exchange(shownActive_, document_.activeIndex()) == document_.activeIndex() &&
      shownRuns_ == scene.runs)
    return;
  shownRuns_ = scene.runs;
  terms_ = equationTerms(scene, shownActive_);
  std::vector<Term> shown;
  for (const EquationTerm& term : terms_) {
    const QString tip = term.origin == None       ? QString()
                        : term.origin == Equation ? tr("Choose another equation.")
                        : term.origin == Boundary ? tr("Change this boundary value.")
                        : term.origin == Source || term.origin == SourceOfV
                            ? tr("Change this source.")
                            : tr("Change this diffusivity.");
    shown.push_back({QString::fromStdString(term.tex), tip});
  }
  const Run& run = document_.run();
  if (run.evolves() && run.traits().offers(Feature::Sources) && !run.experiment.source) {
    terms_.push_back({"", Source, shownActive_});
    shown.push_back({"\\, + \\, f", tr("Add a term of your own."), true});
  }
  setTerms(std::move(shown));
}

void EquationStrip::goToControl(std::size_t term) {
  using enum EquationTerm::Origin;
  const EquationTerm chosen = terms_.at(term);
  document_.activate(chosen.run);
  if (!showsLaboratory(document_.scene()))
    document_.adjust([](View& view) { view.laboratory = true; });
  if (chosen.origin == Source && !document_.run().experiment.source) {
    document_.editRun(changeOf(Role::Source),
                      [](Run& run) { setField(run, Role::Source, FormulaStart{"0"}); });
  }
  const std::array ids{
      "", "equation", "diffusivity", "source-value", "diffusivity-v", "source-v-value"};
  emit controlWanted(QString::fromStdString(
      chosen.origin == Boundary
          ? "temperature-" + document_.run().shape().boundaryParts.at(chosen.part)
          : ids.at(static_cast<std::size_t>(chosen.origin))));
}

}  // namespace sierpinski
