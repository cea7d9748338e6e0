#include "core/scene/stages.hpp"

#include "core/io/numbers.hpp"

namespace sierpinski {
namespace {

void changePlaces(Scene& scene, Lesson& lesson) {
  if (lesson.open == 0) return;
  Stage& stage = lesson.stages.at(lesson.open - 1);
  std::swap(scene.runs, stage.runs);
  std::swap(scene.timeline, stage.timeline);
  std::swap(scene.view, stage.view);
}

}  // namespace

Scene atStage(Scene scene, std::size_t number) {
  if (!scene.lesson) return scene;
  Lesson& lesson = *scene.lesson;
  changePlaces(scene, lesson);
  lesson.open = std::min(number, lesson.stages.size());
  changePlaces(scene, lesson);
  return scene;
}

std::size_t parseStage(const Scene& scene, std::string_view text) {
  if (stageCount(scene) == 0) throw InputError(Message::tr("This scene has no stages."));
  return parseInteger(text, 0, static_cast<std::int64_t>(stageCount(scene)));
}

Translations sentenceOf(const Scene& scene) {
  if (!scene.lesson) return {};
  const Lesson& lesson = *scene.lesson;
  return lesson.open == 0 ? lesson.watch : lesson.stages.at(lesson.open - 1).say;
}

Translations questionOf(const Scene& scene) {
  if (!scene.lesson || scene.lesson->open == 0) return {};
  return scene.lesson->stages.at(scene.lesson->open - 1).ask;
}

void checkStages(const Scene& scene) {
  checkScene(atStage(scene, 0));
  for (std::size_t number = 1; number <= stageCount(scene); ++number) {
    try {
      checkScene(atStage(scene, number));
    } catch (const InputError& error) {
      throw InputError(Message::tr("Stage %1: %2").arg(number).arg(error.message()));
    }
  }
}

Scene withPlayhead(Scene scene, double time) {
  if (openStage(scene) == 0) scene.timeline.now = time;
  return scene;
}

}  // namespace sierpinski
