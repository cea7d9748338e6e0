#pragma once

#include <functional>

#include "core/scene/scene.hpp"

/// A lesson with stages is a list of scenes, one of which is open. That one is the Scene's own
/// runs, timeline and view, so nothing that solves, draws or edits has to know of stages.
namespace sierpinski {

inline constexpr std::size_t maxStages = 16;

inline std::size_t stageCount(const Scene& scene) {
  return scene.lesson ? scene.lesson->stages.size() : 0;
}

/// The number of the open stage, from 1, or 0 if the scene has no stages.
inline std::size_t openStage(const Scene& scene) { return scene.lesson ? scene.lesson->open : 0; }

/// The scene's lesson with every stage in its list, the open one too.
Lesson wholeLesson(const Scene& scene);

/// A whole lesson, open at the stage of that number or at the nearest that there is. A lesson
/// without stages goes with `scene`, which otherwise plays no part.
Scene withLesson(Scene scene, Lesson lesson, std::size_t stage = 1);

/// The scene with another stage open. Nothing is lost, so opening the first again gives the same
/// scene.
Scene atStage(Scene scene, std::size_t number);

/// Applies `change` to each stage, or to the scene itself if it has none. An InputError names the
/// stage.
void forEachStage(Scene& scene, const std::function<void(Scene&)>& change);

/// The number of one of the scene's stages. Throws InputError.
std::size_t parseStage(const Scene& scene, std::string_view text);

/// What the open stage says. A lesson without stages says what there is to watch.
Translations sentenceOf(const Scene& scene);
/// The open stage's question. Empty unless a stage is open that asks something.
Translations questionOf(const Scene& scene);

/// Whether a stage after the open one asks something, which the lesson's explanation would answer.
bool isQuestionAhead(const Scene& scene);

/// The scene as a lesson in stages. If it has none, it becomes the first.
Scene inStages(Scene scene);
/// Opens a copy of the open stage after it, without its words. Throws InputError past maxStages.
void addStage(Scene& scene);
/// Removes the open stage, and opens the one that takes its place. Throws InputError if it is the
/// only one.
void removeStage(Scene& scene);
/// Gives the open stage another number, from 1. It stays open.
void moveStage(Scene& scene, std::size_t to);

/// checkScene() for every stage.
inline void checkStages(Scene scene) { forEachStage(scene, checkScene); }

/// The scene as it is kept, with the playhead at `time`. A stage keeps the moment that its author
/// gave it, or it would no longer play.
Scene withPlayhead(Scene scene, double time);

}  // namespace sierpinski
