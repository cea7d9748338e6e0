#pragma once

#include "core/scene/scene.hpp"

/// A lesson holds a scene of its own and one for each stage. One of them is open: it is the Scene's
/// runs, timeline and view, so that nothing that solves or draws has to know of stages.
namespace sierpinski {

inline constexpr std::size_t maxStages = 12;

inline std::size_t stageCount(const Scene& scene) {
  return scene.lesson ? scene.lesson->stages.size() : 0;
}

/// From 1, or 0 if no stage is open.
inline std::size_t openStage(const Scene& scene) { return scene.lesson ? scene.lesson->open : 0; }

/// The scene with another stage open: the last if there are fewer, and for 0 the lesson's own
/// scene. Nothing is lost, so opening the first again gives the same scene.
Scene atStage(Scene scene, std::size_t number);

/// The number of one of the scene's stages. Throws InputError.
std::size_t parseStage(const Scene& scene, std::string_view text);

/// What the open stage says. A lesson's own scene says what there is to watch.
Translations sentenceOf(const Scene& scene);
/// Empty unless a stage is open that asks something.
Translations questionOf(const Scene& scene);

/// checkScene() for the lesson's own scene and every stage. The error names the stage.
void checkStages(const Scene& scene);

/// The scene as it is kept, with the playhead at `time`. A stage keeps the moment that its author
/// gave it, or it would no longer play.
Scene withPlayhead(Scene scene, double time);

}  // namespace sierpinski
