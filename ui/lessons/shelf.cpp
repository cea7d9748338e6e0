#include "ui/lessons/shelf.hpp"

#include <algorithm>

#include "ui/document/stored_scenes.hpp"
#include "ui/lessons/catalogue.hpp"

namespace sierpinski {
namespace {

bool isAmong(const std::vector<Origin>& lessons, const Origin& origin) {
  return std::ranges::find(lessons, origin) != lessons.end();
}

/// Whether one of the scene's runs has something that was made by hand, and is not in `shipped`.
bool hasOwnRun(const Scene& scene, const Scene& shipped) {
  const auto isOwn = [&](const Run& run, const Run& original) {
    const bool typed = std::holds_alternative<FormulaStart>(run.start) ||
                       std::holds_alternative<FileStart>(run.start);
    const Experiment& experiment = run.experiment;
    return (typed && run.start != original.start) ||
           (experiment.source && experiment.source != original.experiment.source) ||
           (!experiment.heaters.empty() && experiment.heaters != original.experiment.heaters) ||
           (!run.touches.empty() && run.touches != original.touches) ||
           (!run.probes.empty() && run.probes != original.probes);
  };
  return isOwn(scene.runs.front(), shipped.runs.front()) ||
         (scene.runs.size() > 1 && isOwn(scene.runs.back(), shipped.runs.back()));
}

Lesson wordsOf(const Scene& scene) {
  Lesson lesson = scene.lesson.value_or(Lesson{});
  lesson.open = 0;
  for (Stage& stage : lesson.stages) stage = {stage.say, stage.ask};
  return lesson;
}

}  // namespace

bool holdsWork(const Draft& draft) {
  if (draft.history.isSaved()) return false;
  if (draft.origin.preset.empty()) return true;
  const Scene shipped = loadPreset(draft.origin.preset);
  for (std::size_t stage = 0; stage <= stageCount(shipped); ++stage) {
    if (hasOwnRun(atStage(*draft.scene, stage), atStage(shipped, stage))) return true;
  }
  return wordsOf(*draft.scene) != wordsOf(shipped);
}

void Shelf::put(const Draft& draft) {
  const std::vector<Origin> lessons = allLessons();
  const bool isLesson = isAmong(lessons, draft.origin);
  const bool isNew = std::ranges::find(drafts_, draft.id, &Draft::id) == drafts_.end();
  const auto givesWay = [&](const Draft& other) {
    if (other.id == draft.id) return false;
    return isLesson ? other.origin == draft.origin : isNew && !isAmong(lessons, other.origin);
  };
  std::erase_if(drafts_,
                [&](const Draft& other) { return givesWay(other) && other.history.isSaved(); });
  for (Draft& other : drafts_) {
    if (isLesson && givesWay(other)) other.origin = {};  // A lesson has one place.
    if (other.id == draft.id) other = draft;
  }
  if (isNew) drafts_.push_back(draft);
}

void Shelf::remove(const QUuid& id) {
  std::erase_if(drafts_, [&](const Draft& draft) { return draft.id == id; });
}

const Draft* Shelf::lesson(const Origin& origin) const {
  const auto found = std::ranges::find(drafts_, origin, &Draft::origin);
  return found != drafts_.end() && isAmong(allLessons(), origin) ? &*found : nullptr;
}

std::optional<Shelf::Place> Shelf::neighbour(const Origin& origin, const QUuid& id,
                                             int direction) const {
  const std::vector<Origin> lessons = allLessons();
  std::vector<Place> places;
  for (const Draft& draft : drafts_) {
    if (!isAmong(lessons, draft.origin)) places.push_back({draft.origin, &draft});
  }
  for (const Origin& each : lessons) places.push_back({each, lesson(each)});

  const auto here =
      std::ranges::find_if(places, [&, isLesson = isAmong(lessons, origin)](const Place& place) {
        return isLesson ? place.origin == origin : place.draft != nullptr && place.draft->id == id;
      });
  const std::ptrdiff_t next = here - places.begin() + direction;
  if (here == places.end() || next < 0 || next >= std::ssize(places)) return std::nullopt;
  return places[next];
}

}  // namespace sierpinski
