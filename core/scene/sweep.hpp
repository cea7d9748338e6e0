#pragma once

#include "core/scene/scene.hpp"

/// A sweep makes one scene for each of its values. Exports put them side by side or in a row.
namespace sierpinski {

inline constexpr std::size_t maxSweepValues = 1000;

/// Reads "r=0:100:21", which is 21 even values, or a list such as "level=3,4,5". Empty text gives
/// none. Throws InputError. What the name stands for is left to sweptScene(), as an edit of the
/// scene may take a parameter away and bring it back.
std::optional<Sweep> parseSweep(std::string_view text);
std::string toString(const std::optional<Sweep>& sweep);

/// The sweep to offer for a scene that has none: `count` values of its first parameter, or else
/// three levels.
Sweep usualSweep(const Scene& scene, int count);

/// The scene with one of its sweep's values, and without the sweep. A step that the value makes
/// unstable gives way, unless it is what varies. Throws InputError, which names the value.
Scene sweptScene(const Scene& scene, std::size_t index);

/// Throws InputError unless every value of the scene's sweep gives a scene.
void checkSweep(const Scene& scene);

/// The most values that the slider of a web page has.
inline constexpr std::size_t mostPageValues = 50;
/// Like checkSweep(), for a sweep that is to be the slider of a web page.
void checkSweepOfPage(const Scene& scene);

/// Whether the sweep changes the moment or the camera, and not the runs.
bool sweepsTheView(const Scene& scene);

/// The place of the sweep's value that is nearest to what the scene itself has.
std::size_t nearestSweepValue(const Scene& scene);

/// The stage with its own value among those of its sweep, so that its page opens on what its
/// sentence is about. Throws InputError if the sweep does not suit the stage, as after an edit it
/// may not.
Scene withOwnValueSwept(Scene scene);

/// What varies, such as "r" or "Level m", and the same with one of its values, as in "r = 50".
Message sweptQuantity(const Scene& scene);
Message sweptValue(const Scene& scene, std::size_t index);

}  // namespace sierpinski
