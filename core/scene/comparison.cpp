#include "core/scene/comparison.hpp"

#include <algorithm>
#include <span>

#include "core/domain/materials.hpp"
#include "core/domain/simplex_problem.hpp"
#include "core/domain/solving.hpp"

namespace sierpinski {
namespace {

/// Throws InputError if something that an edit is to place on both runs has no place on `to`.
template <class Placed>
Placed placed(const std::optional<Placed>& same, const Run& to) {
  if (same) return *same;
  throw InputError(Message::tr("The two runs are to be alike in this, and it has no place on '%1'.")
                       .arg(to.shape().name));
}

Start startOn(const Run& to, const Start& start, const Run& from) {
  return placed(sameStartOn(to.problem, start, from.domain()), to);
}

Address cellOn(const Run& to, Address address, const Run& from) {
  return placed(samePlaceOn(to.shape(), address, from.shape()), to);
}

bool startsAlike(const Start& ofA, const Run& a, const Start& ofB, const Run& b) {
  if (a.shape() == b.shape()) return ofA == ofB;
  return sameStartOn(b.problem, ofA, a.domain()) == ofB ||
         sameStartOn(a.problem, ofB, b.domain()) == ofA;
}

/// On two shapes the addresses differ, so only the numbers are compared.
template <class List>
bool placedAlike(const List& ofA, const Run& a, const List& ofB, const Run& b) {
  return a.shape() == b.shape() ? ofA == ofB : ofA.size() == ofB.size();
}

bool isAlike(Aspect aspect, const Run& a, const Run& b) {
  const Experiment& x = a.experiment;
  const Experiment& y = b.experiment;
  switch (aspect) {
    case Aspect::Shape:
      return a.shape() == b.shape();
    case Aspect::Equation:
      return x.equation == y.equation;
    case Aspect::Level:
      return a.domain().level() == b.domain().level();
    case Aspect::Method:
      return a.problem.method == b.problem.method;
    case Aspect::Scheme:
      return a.scheme == b.scheme;
    case Aspect::Step:
      return a.step == b.step && a.allowUnstable == b.allowUnstable;
    case Aspect::TimeUnit:
      return a.domain().timeUnit() == b.domain().timeUnit();
    case Aspect::Boundary:
      for (int part = 0; part < std::min(a.shape().legCount(), b.shape().legCount()); ++part) {
        if (a.problem.boundary.at(part) != b.problem.boundary.at(part)) return false;
      }
      return true;
    case Aspect::Materials:
      return a.shape() == b.shape()
                 ? std::ranges::equal(a.domain().materials(), b.domain().materials())
                 : a.domain().materials().size() == b.domain().materials().size();
    case Aspect::Initial:
      return startsAlike(a.start, a, b.start, b);
    case Aspect::Sources:
      return placedAlike(x.heaters, a, y.heaters, b) &&
             (x.source && y.source ? startsAlike(*x.source, a, *y.source, b)
                                   : x.source == y.source);
    case Aspect::Paint:
      return placedAlike(a.touches, a, b.touches, b);
    case Aspect::Walkers:
      return x.walkers == y.walkers && x.seed == y.seed;
    case Aspect::Histogram:
      return x.histogram == y.histogram;
    case Aspect::Probes:
      return placedAlike(a.probes, a, b.probes, b);
    case Aspect::Resistance:
      return x.terminals == y.terminals;
  }
  return true;
}

void copyBoundary(const Run& from, Run& to) {
  const std::vector<Condition> conditions = from.problem.boundary;
  for (int part = 0; part < to.shape().legCount(); ++part) {
    if (part < std::ssize(conditions) || hasUniformBoundary(from.problem))
      to.problem.boundary.at(part) = conditions[part % conditions.size()];
  }
}

void copyMaterials(const Run& from, Run& to) {
  std::vector<Material> materials;
  for (const auto& [address, conductivity] : from.domain().materials())
    materials.push_back({cellOn(to, address, from), conductivity});
  to.problem.domain = to.domain().withMaterials(std::move(materials));
}

void copySources(const Run& from, Run& to) {
  to.experiment.source = from.experiment.source;
  if (auto& source = to.experiment.source) source = startOn(to, *source, from);
  to.experiment.heaters = from.experiment.heaters;
  for (Heater& heater : to.experiment.heaters) heater.address = cellOn(to, heater.address, from);
}

/// On another shape only the newest touch is placed, as a stroke has thousands.
void copyPaint(const Run& before, const Run& from, Run& to) {
  if (from.shape() == to.shape() || from.touches.empty()) {
    to.touches = from.touches;
  } else if (from.touches.size() > before.touches.size()) {
    Touch touch = from.touches[from.touches.countAlike(before.touches)];
    touch.at = {nearestCellOn(to.shape(), touch.at.address, from.shape()),
                std::min(touch.at.corner, to.shape().cornerCount() - 1)};
    if (touch.kind != Touch::Kind::Spline || to.shape().hasSplines()) addTouch(to, touch);
  }
}

void copyTerminals(const Run& from, Run& to) {
  const std::optional<Terminals>& terminals = from.experiment.terminals;
  const auto isOnBoth = [&](Vertex end) {
    return end.address.level == 0 && end.corner < to.shape().legCount();
  };
  if (!terminals || from.shape() == to.shape() || std::ranges::all_of(*terminals, isOnBoth))
    to.experiment.terminals = terminals;
}

void copyAspect(Aspect aspect, const Run& before, const Run& from, Run& to) {
  switch (aspect) {
    case Aspect::Shape:
      return void(setShape(to, from.shape()));
    case Aspect::Equation:
      return setEquation(to, from.experiment.equation);
    case Aspect::Level:
      return setLevel(to, std::min(from.domain().level(), to.shape().deepestLevel));
    case Aspect::Method:
      if ((from.problem.method == Method::FiniteVolumes ||
           !obstacleToFiniteDifferences(to.problem)) &&
          to.traits().offers(from.problem.method))
        to.problem.method = from.problem.method;
      return;
    case Aspect::Scheme:
      if (to.traits().offers(from.scheme)) to.scheme = from.scheme;
      return;
    case Aspect::Step:
      to.allowUnstable = from.allowUnstable;
      return setStep(to, from.step);
    case Aspect::TimeUnit:
      return setTimeUnit(to, from.domain().timeUnit());
    case Aspect::Boundary:
      return copyBoundary(from, to);
    case Aspect::Materials:
      return copyMaterials(from, to);
    case Aspect::Initial:
      to.start = startOn(to, from.start, from);
      return;
    case Aspect::Sources:
      return copySources(from, to);
    case Aspect::Paint:
      return copyPaint(before, from, to);
    case Aspect::Walkers:
      to.experiment.walkers = from.experiment.walkers;
      to.experiment.seed = from.experiment.seed;
      return;
    case Aspect::Histogram:
      to.experiment.histogram = from.experiment.histogram;
      return;
    case Aspect::Probes:
      to.probes = from.probes;
      for (Address& probe : to.probes) probe = nearestCellOn(to.shape(), probe, from.shape());
      return;
    case Aspect::Resistance:
      return copyTerminals(from, to);
  }
}

void otherLevel(Run& run) {
  const int level = run.domain().level();
  setLevel(run, level - 2 >= std::max(1, levelForMaterials(run.domain())) ? level - 2 : level + 1);
}

void otherStart(Run& run) {
  run.start = std::holds_alternative<CellStart>(run.start) ? Start(UniformStart{1})
                                                           : Start(CellStart{{1, 0}});
}

void otherBoundary(Run& run) {
  run.problem.setBoundary(holdsAnything(run.problem) ? Condition(insulated) : Condition(0.0));
}

/// A cell near the first corner, away from the edge on which the shapes' opening starts lie.
Address sampleCell(const Run& run) {
  return {std::min(run.domain().level(), 2), static_cast<Cell>(run.shape().children() - 1)};
}

void otherMaterials(Run& run) {
  run.problem.domain = run.domain().withMaterials(run.domain().materials().empty()
                                                      ? std::vector<Material>{{sampleCell(run), 0}}
                                                      : std::vector<Material>());
}

void otherSources(Run& run) {
  if (!run.experiment.isHeated()) return addHeater(run, {sampleCell(run)});
  run.experiment.source.reset();
  run.experiment.heaters.clear();
}

void otherScheme(Run& run) {
  run.scheme = run.scheme == Scheme::Exact
                   ? (run.traits().offers(Scheme::Implicit) ? Scheme::Implicit : Scheme::Explicit)
                   : Scheme::Exact;
}

void otherStep(Run& run) {
  if (run.scheme == Scheme::Exact)
    throw InputError(Message::tr("The exact scheme takes no steps."));
  setStep(run, timeStep(run) * (run.scheme == Scheme::Explicit ? 0.1 : 10));
}

void otherMethod(Run& run) {
  const Method other = run.problem.method == Method::FiniteVolumes ? Method::FiniteDifferences
                                                                   : Method::FiniteVolumes;
  setMethod(run, other);
  checkExperiment(run);
}

void otherEquation(Run& run) {
  setEquation(run, run.experiment.isWave() ? Equation::Heat : Equation::Wave);
}

}  // namespace

Aspects differences(const Run& a, const Run& b) {
  Aspects found;
  for (int i = 0; i <= static_cast<int>(Aspect::Resistance); ++i) {
    if (!isAlike(static_cast<Aspect>(i), a, b)) found.insert(static_cast<Aspect>(i));
  }
  return found;
}

void shareEdit(Scene& scene, const Scene& before, const Aspects& compared) {
  if (scene.runs.size() != 2 || before.runs.size() != 2) return;
  const std::size_t edited = scene.runs[0] == before.runs[0] ? 1 : 0;
  Run& other = scene.runs[1 - edited];
  const Aspects changed = differences(before.runs[edited], scene.runs[edited]);
  if (other != before.runs[1 - edited] || changed.empty() || compared.contains(*changed.begin()))
    return;
  for (const Aspect aspect : changed) {
    if (!compared.contains(aspect))
      copyAspect(aspect, before.runs[edited], scene.runs[edited], other);
  }
  keepStable(other);
}

const std::vector<Contrast>& contrasts() {
  static const std::vector<Contrast> all{
      {Aspect::Shape, "differ-shape", Message::tr("The shape"), [](Run&) {}},
      {Aspect::Level, "differ-level", Message::tr("The level m"), otherLevel},
      {Aspect::Initial, "differ-start", Message::tr("The start"), otherStart},
      {Aspect::Boundary, "differ-boundary", Message::tr("The boundary"), otherBoundary},
      {Aspect::Materials, "differ-materials", Message::tr("The materials"), otherMaterials},
      {Aspect::Sources, "differ-sources", Message::tr("The heaters and the source"), otherSources},
      {Aspect::Scheme, "differ-scheme", Message::tr("The scheme"), otherScheme},
      {Aspect::Step, "differ-step", Message::tr("The time step h"), otherStep},
      {Aspect::Method, "differ-method", Message::tr("The method"), otherMethod},
      {Aspect::Equation, "differ-equation", Message::tr("The equation"), otherEquation},
      {Aspect::Histogram, "differ-histogram",
       Message::tr("The solution, and the walkers' histogram"), [](Run& run) {
         if (run.experiment.walkers == 0) throw InputError(Message::tr("There are no walkers."));
         run.experiment.histogram = !run.experiment.histogram;
       }}};
  return all;
}

}  // namespace sierpinski
