#pragma once

#include <set>

#include "core/scene/property.hpp"
#include "core/scene/scene.hpp"

namespace sierpinski {

/// A subset of properties(), in the order of that list.
using PropertySet = std::set<const Property*>;

/// The properties in which two runs differ. On two shapes, a start or a boundary counts as equal if
/// it is as near as the shapes allow.
PropertySet differences(const Run& a, const Run& b);

/// If an edit has changed one of two runs, this changes the other too, unless the edit was of
/// something that is `compared`.
void shareEdit(Scene& scene, const Scene& before, const PropertySet& compared);

/// The properties that a comparison can begin with, in the order of the menu.
std::vector<const Property*> contrastable();

}  // namespace sierpinski
