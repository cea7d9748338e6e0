#include "ui/render/run_words.hpp"

#include "core/domain/solving.hpp"
#include "core/io/text.hpp"
#include "ui/render/labels.hpp"

namespace sierpinski {

RunWords::RunWords(const std::vector<Run>& runs) {
  const Run first = asSolved(runs.front());
  const Run last = asSolved(runs.back());
  const Aspects differing = differences(first, last);
  std::array<QStringList, 2> parts;
  for (int i = 0; i <= static_cast<int>(Aspect::Resistance); ++i) {
    const auto aspect = static_cast<Aspect>(i);
    const bool contrasted = differing.contains(aspect);
    const std::array texts{describe(aspect, first, last, contrasted),
                           describe(aspect, last, first, contrasted)};
    if (texts[0] == texts[1]) {
      (aspect == Aspect::Shape || aspect == Aspect::Level ? what_ : how_)
          << describe(aspect, first, last, false);
    } else {
      for (const int run : {0, 1}) parts.at(run) << texts.at(run);
    }
  }
  how_.removeAll(QString());
  for (std::size_t run = 0; run < 2 && runs.size() > 1; ++run) {
    parts.at(run).removeAll(QString());
    // Two drawn shapes have one name.
    if (first.shape().drawn && last.shape().drawn && first.shape().name != last.shape().name)
      parts.at(run).prepend(tr("Pattern %1").arg(run + 1));
    titles_ << (parts.at(run).isEmpty() ? tr("Run %1").arg(run + 1) : parts.at(run).join(", "));
  }
}

QStringList RunWords::shared() const {
  QStringList lines{what_.join(", "), how_.join(", ")};
  lines.removeAll(QString());
  return lines;
}

QString RunWords::describe(Aspect aspect, const Run& run, const Run& other, bool contrasted) {
  const Experiment& experiment = run.experiment;
  if (aspect == Aspect::Shape && contrasted && run.shape().name == other.shape().name)
    return tr("Speed-up %1").arg(Labels::number(run.shape().speedUp(), 4));
  if (aspect == Aspect::Shape) return Labels::shape(run.shape());
  if (aspect == Aspect::Materials) return contrasted ? materials(run) : QString();
  if (aspect == Aspect::Level) return QString("m = %1").arg(run.domain().level());
  if (experiment.terminals)
    return aspect == Aspect::Resistance && contrasted
               ? tr("Resistance %1").arg(Labels::terminals(*experiment.terminals, run.shape()))
               : QString();
  contrasted = contrasted && !other.experiment.terminals;
  const auto when = [](bool said, const QString& text) { return said ? text : QString(); };
  switch (aspect) {
    case Aspect::Equation:
      return when(contrasted || experiment.equation != Equation::Heat,
                  Labels::choice(experiment.equation));
    case Aspect::Method:
      return when(contrasted || run.problem.method != Method::FiniteVolumes,
                  Labels::choice(run.problem.method));
    case Aspect::Scheme:
      if (experiment.showsHistogram() ||
          (other.experiment.showsHistogram() && run.scheme == other.scheme))
        return {};
      return translated(schemeName(run.scheme, experiment.equation));
    case Aspect::Step:
      return when(contrasted && run.scheme != Scheme::Exact,
                  "h = " + Labels::number(timeStep(run)));
    case Aspect::TimeUnit:
      return when(contrasted, run.domain().timeUnit() == TimeUnit::Own
                                  ? tr("Own unit of time")
                                  : tr("Material's unit of time"));
    case Aspect::Boundary:
      return contrasted ? boundary(run, other) : QString();
    case Aspect::Initial:
      if (!contrasted) return {};
      return tr("%1: %2").arg(translated(startKinds().at(run.start.index()).label),
                              QString::fromStdString(excerpt(valueOf(run.start, run.shape()))));
    case Aspect::Sources:
      if (experiment.source) return tr("With a source");
      return when(contrasted, experiment.heaters.empty()
                                  ? tr("No heater")
                                  : tr("Heaters: %1").arg(experiment.heaters.size()));
    case Aspect::Paint:
      return when(contrasted, run.touches.empty() ? tr("Not painted") : tr("Painted"));
    case Aspect::Walkers:
      return when(contrasted && !(experiment.showsHistogram() && other.experiment.walkers == 0) &&
                      !(other.experiment.showsHistogram() && experiment.walkers == 0),
                  tr("Walkers: %1").arg(Labels::count(experiment.walkers)));
    case Aspect::Histogram:
      return experiment.showsHistogram() ? tr("Histogram of the walkers")
                                         : when(other.experiment.showsHistogram(), tr("Solution"));
    default:
      return {};
  }
}

QString RunWords::materials(const Run& run) {
  const std::span<const Material> all = run.domain().materials();
  if (all.empty()) return tr("Intact");
  const bool removed = std::ranges::count(all, 0.0, &Material::conductivity) == std::ssize(all);
  if (all.size() > 1)
    return (removed ? tr("%1 cells removed") : tr("%1 cells changed")).arg(all.size());
  return removed ? tr("One cell removed")
                 : tr("One cell conducts ×%1").arg(Labels::number(all[0].conductivity, 4));
}

QString RunWords::boundary(const Run& run, const Run& other) {
  if (hasUniformBoundary(run.problem) && hasRobinPart(run.problem)) {
    const Condition all = run.problem.boundary.at(0);
    return tr("Leaks to %1, H = %2")
        .arg(Labels::number(all.outside().value_or(0), 6), Labels::number(all.conductance(), 4));
  }
  if (hasUniformBoundary(run.problem)) {
    const auto held = run.problem.boundary.at(0).held();
    const BoundaryWords& words = run.shape().words();
    return translated(held ? words.heldAll.arg(Labels::number(*held, 6).toStdString())
                           : words.insulatedAll);
  }
  QStringList parts;
  for (int part = 0; part < run.shape().legCount(); ++part) {
    if (run.problem.boundary.at(part) != other.problem.boundary.at(part))
      parts << Labels::boundaryPart(run.problem, part);
  }
  return parts.join(", ");
}

}  // namespace sierpinski
