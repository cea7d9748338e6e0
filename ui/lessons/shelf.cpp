#include "ui/lessons/shelf.hpp"

#include <algorithm>
#include <utility>

#include "ui/document/stored_scenes.hpp"
#include "ui/lessons/catalogue.hpp"

namespace sierpinski {
namespace {

bool isAmong(const std::vector<Origin>& lessons, const Origin& origin) {
  return std::ranges::find(lessons, origin) != lessons.end();
}

template <class Part, class... Members>
void copyMembers(const Part& from, Part& to, Members... members) {
  ((to.*members = from.*members), ...);
}

/// Takes back the changes that are no work: the level, the time step, the time, and how the picture
/// is looked at. All else counts as work, and so does any property that is added later.
void takeBackTrials(Scene& scene, const Scene& shipped) {
  for (std::size_t i = 0; i < std::min(scene.runs.size(), shipped.runs.size()); ++i) {
    Run& run = scene.runs[i];
    if (run.shape() != shipped.runs[i].shape()) continue;
    run.problem = run.problem.atLevel(shipped.runs[i].domain().level());
    copyMembers(shipped.runs[i], run, &Run::step, &Run::stepLevel, &Run::allowUnstable);
  }
  copyMembers(shipped.timeline, scene.timeline, &Timeline::end, &Timeline::now, &Timeline::from,
              &Timeline::spacing, &Timeline::speed);
  copyMembers(shipped.view, scene.view, &View::style, &View::edges, &View::colours, &View::range,
              &View::fixedRange, &View::scale, &View::theme, &View::overlay, &View::camera,
              &View::plot, &View::plots, &View::laboratory, &View::shading, &View::difference,
              &View::flux);
}

}  // namespace

bool holdsWork(const Draft& draft) {
  if (draft.history.isSaved()) return false;
  if (draft.origin.preset.empty() || draft.authored) return true;
  const Scene shipped = loadPreset(draft.origin.preset);
  Scene scene = *draft.scene;
  forEachStage(scene,
               [&](Scene& stage) { takeBackTrials(stage, atStage(shipped, openStage(stage))); });
  return atStage(std::move(scene), 1) != shipped;
}

void Shelf::put(Draft draft) {
  if (std::exchange(draft.writing, false)) draft.rewind(true);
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
  if (isNew) drafts_.push_back(std::move(draft));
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
