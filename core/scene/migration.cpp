#include "core/scene/migration.hpp"

#include "core/domain/materials.hpp"
#include "core/domain/solving.hpp"
#include "core/formula/decimal_commas.hpp"
#include "core/io/text.hpp"

namespace sierpinski {
namespace {

/// Version 3 passed over a material that was finer than the level, and a heater in a removed cell.
void upgradeMaterials(Run& run) {
  eraseMaterials(run, [deepest = deepestLevel(run.problem)](const Material& material) {
    return material.address.level > deepest;  // No level could ever show it.
  });
  reachMaterials(run);
  for (Heater& heater : run.experiment.heaters) {
    if (isLost(heater, run.domain())) heater.power = 0;
  }
}

Address withNearestLetters(Address address, const Shape& from, const Shape& to) {
  std::string letters = toString(address, from).substr(0, to.deepestLevel);
  for (char& letter : letters)
    letter = std::min(letter, static_cast<char>('A' + to.children() - 1));
  return parseAddress(letters, to);
}

Start startByLetters(const Start& start, const Domain& from, const Problem& problem) {
  const Domain& to = problem.domain;
  if (const auto* spline = std::get_if<SplineStart>(&start)) {
    if (!to.shape().hasSplines()) return openingStart(to);
    return SplineStart{{withNearestLetters(spline->vertex.address, from.shape(), to.shape()),
                        std::min(spline->vertex.corner, to.shape().cornerCount() - 1)}};
  }
  const auto* cell = std::get_if<CellStart>(&start);
  if (cell == nullptr || start == openingStart(from))
    return sameStartOn(problem, start, from).value_or(openingStart(to));
  Address address = withNearestLetters(cell->address, from.shape(), to.shape());
  const auto children = static_cast<Cell>(to.shape().children());
  for (const bool single = !from.shape().hasSplines() && cell->address.level >= from.level();
       single && address.level < to.level(); ++address.level)
    address.cell = address.cell * children + address.cell % children;
  return CellStart{address};
}

}  // namespace

View viewOfVersionOne() {
  return {.style = Style::Points,
          .colours = ColourMap::BlueRed,
          .range = Range::Frame,
          .scale = Scale::Linear};
}

std::string upgradedStart(const std::string& text) {
  const std::size_t colon = text.find(':');
  if (colon == std::string::npos || lowerCase(trimmed(text.substr(0, colon))) != "formula")
    return text;
  return "formula:" +
         formula::withDoubtfulCommasSpaced(std::string(trimmed(text.substr(colon + 1))));
}

Run inheritedByLetters(const Run& first, const Shape& shape) {
  if (shape.name == first.shape().name) return first;
  Run run = first;
  eraseMaterials(run, [](const Material& /*each*/) { return true; });
  run.touches.clear();
  run.probes.clear();
  run.experiment.heaters.clear();
  run.experiment.purpose = Evolves();
  setShape(run, shape);
  for (int part = first.shape().legCount();
       part < shape.legCount() && !hasUniformBoundary(first.problem); ++part)
    run.problem.boundary.at(part) = 0.0;

  const auto same = [&](Address address) {
    return addressOn(toString(address, first.shape()), shape);
  };
  for (const auto& [address, conductivity, formula] : first.domain().materials()) {
    if (const auto cell = same(address)) setMaterial(run, {*cell, conductivity, formula});
  }
  run.problem = run.problem.atLevel(std::min(run.domain().level(), deepestLevel(run.problem)));
  if (remainingCells(run.domain()).size() == 0) run.problem.domain = run.domain().withMaterials({});
  for (const Heater& heater : first.experiment.heaters) {
    if (const auto cell = same(heater.address))
      addHeater(run, {*cell, heater.power, heater.on, heater.off});
  }
  for (const Address probe : first.probes) {
    if (const auto cell = same(probe)) run.probes.push_back(*cell);
  }
  for (const Role role : {Role::Initial, Role::Source}) {
    if (const auto field = fieldOf(first, role))
      setField(run, role, startByLetters(*field, first.domain(), run.problem));
  }
  return run;
}

std::size_t addAsLastStage(Lesson& lesson, const Scene& shown) {
  Translations say = lesson.watch.empty() ? lesson.title : lesson.watch;
  if (say.empty()) say = {{"en", ""}};
  lesson.stages.push_back({say, {}, shown.runs, shown.timeline, shown.view});
  return lesson.stages.size();
}

void upgrade(Scene& scene, std::int64_t version) {
  if (version == 1 && scene.view.style == Style::Graph)
    scene.view.style = Style::Columns;  // As that version drew a graph.
  if (version > 3) return;
  for (Run& run : scene.runs) {
    upgradeMaterials(run);
    // Two shapes had their own units unless the file said otherwise.
    if (hasTwoShapes(scene)) run.unitNamed = {true};
  }
}

}  // namespace sierpinski
