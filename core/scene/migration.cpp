#include "core/scene/migration.hpp"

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

void upgrade(Scene& scene, std::int64_t version) {
  if (version == 1 && scene.view.style == Style::Graph)
    scene.view.style = Style::Columns;  // As that version drew a graph.
  if (version > 3) return;
  for (Run& run : scene.runs) {
    upgradeMaterials(run);
  }
}

}  // namespace sierpinski
