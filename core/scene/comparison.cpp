#include "core/scene/comparison.hpp"

#include <algorithm>

#include "core/scene/parameters.hpp"

namespace sierpinski {

PropertySet differences(const Run& a, const Run& b) {
  PropertySet found;
  for (const Property& property : properties()) {
    if (!property.isAlike(a, b)) found.insert(&property);
  }
  return found;
}

void shareEdit(Scene& scene, const Scene& before, const PropertySet& compared) {
  if (scene.runs.size() != 2 || before.runs.size() != 2) return;
  const std::size_t edited = scene.runs[0] == before.runs[0] ? 1 : 0;
  Run& other = scene.runs[1 - edited];
  const PropertySet changed = differences(before.runs[edited], scene.runs[edited]);
  if (other != before.runs[1 - edited] || changed.empty() || compared.contains(*changed.begin()))
    return;
  // A formula that is shared needs its parameters, even if the runs are compared in those.
  for (const Parameter& parameter : scene.runs[edited].parameters) {
    if (findParameter(other.parameters, parameter.name) == nullptr) setParameter(other, parameter);
  }
  for (const Property* property : changed) {
    if (!compared.contains(property))
      property->share(before.runs[edited], scene.runs[edited], other);
  }
  bindParameters(other);
  keepStable(other);
}

std::vector<const Property*> contrastable() {
  std::vector<const Property*> found;
  for (const Property& property : properties()) {
    if (property.contrast) found.push_back(&property);
  }
  std::ranges::sort(found, {},
                    [](const Property* property) { return property->contrast.value().rank; });
  return found;
}

}  // namespace sierpinski
