#include <algorithm>
#include <utility>

#include "core/domain/materials.hpp"
#include "core/domain/solving.hpp"
#include "core/scene/run.hpp"
#include "core/scene/values.hpp"

namespace sierpinski {
namespace {

/// The level of another shape that takes about as long to solve.
Domain likeDomainOn(const Shape& shape, const Domain& before) {
  Domain after = Domain(shape, std::min(before.level(), shape.deepestLevel))
                     .inUnit(before.timeUnit())
                     .withDiffusivity(before.diffusivity());
  while (after.level() > shape.quickLevel && after.cells() > before.cells())
    after = after.atLevel(after.level() - 1);
  // A level in thirds goes further than one in halves, and a sponge's further than a carpet's.
  if (!before.shape().isSimplex() && before.level() >= before.shape().quickLevel)
    after = after.atLevel(std::max(after.level(), shape.quickLevel));
  return after;
}

/// Puts each part of a run on another shape.
class ShapeChange {
 public:
  ShapeChange(Run& run, const Shape& shape)
      : run_(run), old_(run), from_(old_.shape()), to_(shape) {
    run.problem = Problem(likeDomainOn(shape, old_.domain()));
    if (shape.offers(old_.problem.method)) run.problem.method = old_.problem.method;
    if (run.scheme == Scheme::Explicit) setStep(run, std::nullopt);
    moveBoundary();
    moveMaterials();
    moveStartAndSource();
    moveHeaters();
    moveTouches();
    moveTerminals();
    for (Address& probe : run.probes)
      probe = samePlaceOn(to_, probe, from_).value_or(nearestCellOn(to_, probe, from_));
  }

  std::vector<Misfit> misfits;

 private:
  /// `what` has the shape's name as its first argument.
  void drop(std::string option, std::string key, const Message& what,
            const std::string& place = {}) {
    misfits.push_back({std::move(option), std::move(key), what.arg(to_.name).arg(place)});
  }

  void moveBoundary() {
    // A part that the old shape lacks gets the condition that most had, or else that of the last.
    const std::vector<Condition>& old = old_.problem.boundary;
    const Condition usual = *std::ranges::max_element(
        old.rbegin(), old.rend(), {},
        [&](const Condition& each) { return std::ranges::count(old, each); });
    run_.problem.boundary = old;
    run_.problem.boundary.resize(to_.legCount(), usual);
    for (int part = to_.legCount(); !hasUniformBoundary(old_.problem) && part < from_.legCount();
         ++part) {
      if (outsideText(old.at(part)) != "0") dropTemperature(part);
    }
    for (int part = 0; part < to_.legCount() && !to_.hasSides(); ++part) {
      Condition& condition = run_.problem.boundary.at(part);
      if (!condition.variesInSpace()) continue;
      condition = condition.cold();
      dropTemperature(std::min(part, from_.legCount() - 1));
    }
  }

  void dropTemperature(int part) {
    drop(to_.words().all, to_.words().all,
         Message::tr("The temperature at %2 has no place on '%1'."), from_.boundaryParts[part]);
  }

  void moveMaterials() {
    Problem& problem = run_.problem;
    for (const auto& [address, conductivity, formula] : old_.domain().materials()) {
      const std::optional<Address> same = samePlaceOn(to_, address, from_);
      if (same && tryMaterial({*same, conductivity, formula})) continue;
      drop("material", "materials",
           Message::tr("The material in the cell %2 has no place on '%1'."),
           toString(address, from_));
    }
    problem = problem.atLevel(std::clamp(problem.domain.level(), levelForMaterials(problem.domain),
                                         deepestLevel(problem)));
  }

  /// It must not be too fine, take the place of another, or remove all that is left.
  bool tryMaterial(const Material& material) {
    const Domain with = withMaterial(run_.domain(), material);
    const auto clashes = [&](const Material& other) {
      return other.address == material.address && other != material;
    };
    if (material.address.level > deepestLevel({with}) ||
        std::ranges::any_of(run_.domain().materials(), clashes) ||
        remainingCells(with.atLevel(levelForMaterials(with))).size() == 0)
      return false;
    run_.problem.domain = with;
    return true;
  }

  void moveStartAndSource() {
    for (const Role role : allRoles) {
      const std::optional<Start> field = fieldOf(old_, role);
      if (!field) continue;
      std::optional<Start> same = sameStartOn(run_.problem, *field, old_.domain());
      if (!same) {
        drop(optionOf(role), optionOf(role),
             isSource(role) ? Message::tr("The source has no place on '%1'.")
                            : Message::tr("The start has no place on '%1'."));
        // Without a source, v itself would go.
        if (role != Role::Source)
          same = role == Role::Initial ? openingStart(run_.domain()) : UniformStart{0};
      }
      setField(run_, role, same);
    }
  }

  void moveHeaters() {
    for (Heater heater : std::exchange(run_.experiment.heaters, {})) {
      const std::string place = toString(heater.address, from_);
      const std::optional<Address> same = samePlaceOn(to_, heater.address, from_);
      if (same) heater.address = *same;
      if (same && !isLost(heater, run_.domain())) {
        addHeater(run_, heater);
      } else {
        drop("heater", "heaters", Message::tr("The heater in the cell %2 has no place on '%1'."),
             place);
      }
    }
  }

  void moveTouches() {
    std::vector<Touch> touches;
    for (Touch touch : old_.touches.all()) {
      const std::optional<Address> same = samePlaceOn(to_, touch.at.address, from_, touch.radius);
      const bool spline = touch.kind == Touch::Kind::Spline;
      if (!same || (spline && (!to_.hasSplines() || touch.at.corner >= to_.cornerCount())))
        continue;
      touch.at = {*same, spline ? touch.at.corner : 0};
      touches.push_back(touch);
    }
    if (touches.size() < old_.touches.size())
      drop("", "touches", Message::tr("Some of the paint has no place on '%1'."));
    run_.touches = TouchList(std::move(touches));
  }

  /// A terminal keeps its name, where the other shape has a place of that name.
  void moveTerminals() {
    auto* measurement = std::get_if<MeasuresResistance>(&run_.experiment.purpose);
    const auto isOnBoth = [&](Vertex end) {
      return from_.contacts == to_.contacts && end.corner < to_.legCount() &&
             (end.address.level == 0 ||
              (to_.hasInnerTerminals() && samePlaceOn(to_, end.address, from_)));
    };
    if (measurement == nullptr) return;
    if (std::ranges::all_of(measurement->terminals, isOnBoth)) {
      for (Vertex& end : measurement->terminals)
        end.address = addressOn(toString(end.address, from_), to_).value();
      return;
    }
    run_.experiment.purpose = Evolves();
    drop("resistance", "resistance",
         Message::tr("The ends of the resistance have no place on '%1'."));
  }

  Run& run_;
  const Run old_;
  const Shape& from_;
  const Shape& to_;
};

}  // namespace

std::vector<Misfit> setShape(Run& run, const Shape& shape) {
  return shape == run.shape() ? std::vector<Misfit>() : ShapeChange(run, shape).misfits;
}

}  // namespace sierpinski
