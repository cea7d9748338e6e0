#pragma once

#include "core/scene/scene.hpp"

/// What a click with each tool does to a run. The window decides where the click was and when.
namespace sierpinski {

/// What a click on a cell does. PickCell and PickVertex are held for one click, to place a start or
/// a source.
enum class Tool {
  Look,
  Heat,
  Cold,
  Spline,
  Probe,
  Hide,
  Heater,
  Cooler,
  Pluck,
  Resistance,
  Walkers,
  Material,
  PickCell,
  PickVertex
};

inline bool isBrush(Tool tool) { return tool == Tool::Heat || tool == Tool::Cold; }
inline bool placesHeaters(Tool tool) { return tool == Tool::Heater || tool == Tool::Cooler; }
inline bool picks(Tool tool) { return tool >= Tool::PickCell; }

/// Changes the scene into one on which the tool can work. The document then completes the edit.
/// Throws InputError, with the reason, if the tool cannot work on the run's shape.
void setUpFor(Tool tool, Scene& scene, std::size_t run);

/// Changes the scene as taking up the tool does. That is setUpFor(), except that a run of heat
/// beside a wave stays one, and that a heater ends a wave which has no run of heat beside it.
void takeUp(Tool tool, Scene& scene, std::size_t run);

/// Takes away all that the tool has added to the run.
void clearWhatToolAdded(Tool tool, Run& run);

/// Makes the cell the start of the heat and of the walkers, and brings walkers if there are none.
void releaseWalkers(Run& run, Address address);

/// Makes the bump of `pluck` the whole wave function, at t = 0.
void placeParticle(Run& run, Touch pluck);

/// Gives all of a cell the material, or restores the cell if it has just that one.
void toggleMaterial(Run& run, const Material& material);

/// Pins a probe, or takes away the one that is there. Throws InputError past maxProbes.
void toggleProbe(Run& run, Address address);

}  // namespace sierpinski
