#pragma once

#include <set>
#include <vector>

#include "core/scene/scene.hpp"

namespace sierpinski {

/// What two runs can differ in. An edit of one of these may bring changes of later ones with it.
enum class Aspect {
  Shape,
  Equation,
  Level,
  Method,
  Scheme,
  Step,
  TimeUnit,
  Boundary,
  Materials,
  Initial,
  Sources,
  Paint,
  Walkers,
  Histogram,
  Probes,
  Resistance
};
using Aspects = std::set<Aspect>;

/// On two shapes, a start or a boundary is the same if it is as near as they allow.
Aspects differences(const Run& a, const Run& b);

/// If an edit has changed one of two runs, this changes the other too, unless the edit was of
/// something that is `compared`.
void shareEdit(Scene& scene, const Scene& before, const Aspects& compared);

/// Something that a comparison can begin with.
struct Contrast {
  Aspect aspect;
  const char* id;
  Message label;
  /// Makes a copy of the first run differ. Throws InputError, with the reason, if it cannot.
  void (*apply)(Run& run);
};

/// Each makes the two runs differ at once, except that of the shape, which the user chooses next.
const std::vector<Contrast>& contrasts();

}  // namespace sierpinski
