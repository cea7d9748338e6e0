#include "core/scene/stages.hpp"

#include <utility>

#include "core/io/numbers.hpp"

namespace sierpinski {
namespace {

/// The sentence of a stage that has yet to be worded. A file must have one, if only an empty one.
const Translations noWords{{"en", ""}};

/// Puts the open stage back into the lesson's list, and takes the lesson out of the scene.
Lesson close(Scene& scene) {
  Lesson lesson = std::exchange(scene.lesson, std::nullopt).value_or(Lesson{});
  if (lesson.open == 0) return lesson;
  Stage& stage = lesson.stages.at(std::exchange(lesson.open, 0) - 1);
  stage = {stage.say, stage.ask, std::move(scene.runs), scene.timeline, scene.view};
  return lesson;
}

}  // namespace

Lesson wholeLesson(const Scene& scene) {
  Scene copy = scene;
  return close(copy);
}

Scene withLesson(Scene scene, Lesson lesson, std::size_t stage) {
  lesson.open = std::min(std::max<std::size_t>(stage, 1), lesson.stages.size());
  if (lesson.open > 0) {
    Stage& open = lesson.stages[lesson.open - 1];
    scene = {std::exchange(open.runs, {}), std::exchange(open.timeline, {}),
             std::exchange(open.view, {})};
  }
  scene.lesson = std::move(lesson);
  return scene;
}

Scene atStage(Scene scene, std::size_t number) {
  return stageCount(scene) == 0 ? scene : withLesson({}, close(scene), number);
}

void forEachStage(Scene& scene, const std::function<void(Scene&)>& change) {
  if (stageCount(scene) == 0) return change(scene);
  const std::size_t open = openStage(scene);
  for (std::size_t number = 1; number <= stageCount(scene); ++number) {
    scene = atStage(std::move(scene), number);
    try {
      change(scene);
    } catch (const InputError& error) {
      throw InputError(Message::tr("Stage %1: %2").arg(number).arg(error.message()));
    }
  }
  scene = atStage(std::move(scene), open);
}

std::size_t parseStage(const Scene& scene, std::string_view text) {
  if (stageCount(scene) == 0) throw InputError(Message::tr("This scene has no stages."));
  return parseInteger(text, 1, static_cast<std::int64_t>(stageCount(scene)));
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

bool isQuestionAhead(const Scene& scene) {
  return scene.lesson &&
         std::ranges::any_of(std::span(scene.lesson->stages).subspan(scene.lesson->open),
                             [](const Stage& stage) { return !stage.ask.empty(); });
}

Scene inStages(Scene scene) {
  if (stageCount(scene) > 0) return scene;
  Lesson lesson = close(scene);
  Translations say = std::exchange(lesson.watch, {});
  if (say.empty()) say = noWords;
  lesson.stages.push_back({std::move(say), {}, scene.runs, scene.timeline, scene.view});
  return withLesson({}, std::move(lesson));
}

void addStage(Scene& scene) {
  if (stageCount(scene) >= maxStages)
    throw InputError(Message::tr("A lesson has at most %1 stages.").arg(maxStages));
  const std::size_t open = openStage(scene);
  Lesson lesson = wholeLesson(scene);
  lesson.stages.insert(lesson.stages.begin() + static_cast<std::ptrdiff_t>(open),
                       {noWords, {}, scene.runs, scene.timeline, scene.view});
  scene = withLesson({}, std::move(lesson), open + 1);
}

void removeStage(Scene& scene) {
  if (stageCount(scene) < 2) throw InputError(Message::tr("A lesson needs one stage at least."));
  const std::size_t open = openStage(scene);
  Lesson lesson = close(scene);
  lesson.stages.erase(lesson.stages.begin() + static_cast<std::ptrdiff_t>(open) - 1);
  scene = withLesson({}, std::move(lesson), open);
}

void moveStage(Scene& scene, std::size_t to) {
  std::size_t at = openStage(scene);
  Lesson lesson = close(scene);
  for (; at < to; ++at) std::swap(lesson.stages.at(at - 1), lesson.stages.at(at));
  for (; at > to; --at) std::swap(lesson.stages.at(at - 2), lesson.stages.at(at - 1));
  scene = withLesson({}, std::move(lesson), to);
}

Scene withPlayhead(Scene scene, double time) {
  if (openStage(scene) == 0) scene.timeline.now = time;
  return scene;
}

}  // namespace sierpinski
