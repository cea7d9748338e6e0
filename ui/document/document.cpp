#include "ui/document/document.hpp"

#include <algorithm>

#include "core/scene/intent.hpp"
#include "ui/platform/language.hpp"

namespace sierpinski {

Document::Document() {
  for (const auto signal : {&Document::opened, &Document::edited, &Document::changed})
    connect(this, signal, this, &Document::keepLastSceneForNow);
}

std::size_t Document::activeIndex() const {
  return std::min(draft_.activeRun, scene().runs.size() - 1);
}

void Document::activate(std::size_t run) {
  if (std::exchange(draft_.activeRun, run) != run) emit changed();
}

void Document::keepLastSceneForNow() {
  if (announced_ == draft_.scene) return;
  QMetaObject::invokeMethod(
      this, [kept = std::exchange(announced_, draft_.scene)] {}, Qt::QueuedConnection);
}

void Document::open(Draft draft) {
  draft_ = std::move(draft);
  emit opened();
  emit changed();
}

void Document::markSaved(const std::filesystem::path& file) {
  draft_.origin = {file};
  draft_.history.markSaved();
  emit edited();
  emit changed();
}

void Document::edit(const Message& name, const std::function<void(Scene&)>& change, Merge merge) {
  Scene after = scene();
  QStringList notes;
  try {
    change(after);
    if (scene().runs.size() > 1)
      draft_.compared.merge(differences(scene().runs[0], scene().runs[1]));
    shareEdit(after, scene(), draft_.compared);
    for (const Message& note : completeEdit(after, scene())) notes << translated(note);
    if (std::optional<double>& now = after.timeline.now; isWriting() && now && now != steadyTime)
      now = std::min(*now, after.timeline.end);
    checkScene(after);
  } catch (const std::exception& error) {
    emit changed();  // Controls that ran ahead go back to the scene's values.
    emit refused(explain(error));
    return;
  }
  if (after == scene()) {
    emit changed();
    return;
  }
  if (isWriting()) after = withViewingStateOf(std::move(after), scene());
  draft_.history.push(name, std::make_shared<const Scene>(std::move(after)),
                      merge == Merge::WithLast);
  followHistory();
  if (!notes.isEmpty()) emit completed(notes.join(' '));
}

void Document::editRun(const Message& name, const std::function<void(Run&)>& change, Merge merge) {
  edit(
      name,
      [&](Scene& scene) {
        change(scene.runs[activeIndex()]);
        keepStable(scene.runs[activeIndex()]);
      },
      merge);
}

void Document::compare(const Property& property) {
  draft_.compared = {&property};
  edit(Message::tr("Compare"), [&](Scene& scene) {
    scene.runs.resize(2, Run(scene.runs.front()));
    property.contrast.value().apply(scene.runs.back());
    keepStable(scene.runs.back());
  });
  activate(1);
}

void Document::adjust(const std::function<void(View&)>& change) {
  Scene after = scene();
  change(after.view);
  // The theme suits the room, and is no part of a stage.
  if (isWriting() && after.view.theme == scene().view.theme && after.view != scene().view) {
    const bool goesOn = openStage(*draft_.history.current()) == openStage(after);
    return editLesson(
        Message::tr("Change the view"), [&](Scene& stage) { stage = after; },
        goesOn ? Merge::WithLast : Merge::No);
  }
  draft_.scene = std::make_shared<const Scene>(std::move(after));
  emit changed();
}

void Document::beginLesson(const Timeline& timeline) {
  // The scene's own file is not to become a lesson.
  draft_.beforeLesson = std::exchange(draft_.origin, {});
  editLesson(Message::tr("Write a lesson"), [&](Scene& scene) {
    scene.timeline = timeline;
    scene = inStages(scene);
  });
  setWriting(true);
}

void Document::setWriting(bool writing) {
  draft_.writing = writing;
  draft_.authored = draft_.authored || writing;
  const Message name = Message::tr("Write a lesson");
  if (const std::optional<Message> last = draft_.history.lastEdit();
      !writing && last && last->text() == name.text() && draft_.origin == Origin() &&
      stageCount(scene()) > 0) {
    undo();  // Nothing has been done since the lesson was begun.
    draft_.origin = draft_.beforeLesson;
  }
  editLesson(name, [&](Scene& all) {
    Scene plain = all;
    plain.lesson.reset();
    if (writing) {
      all = inStages(all);
    } else if (all == inStages(plain)) {
      all = std::move(plain);
    }
  });
  draft_.rewind(true);
  emit opened();
  emit changed();
}

void Document::editLesson(const Message& name, const std::function<void(Scene&)>& change,
                          Merge merge) {
  Scene after = scene();
  try {
    change(after);
  } catch (const InputError& error) {
    emit refused(explain(error));
    return;
  }
  if (after == scene()) return;
  const std::size_t stage = openStage(after);
  draft_.history.push(name, std::make_shared<const Scene>(std::move(after)),
                      merge == Merge::WithLast, EditHistory::Extent::Whole);
  takeWhole(stage);
}

void Document::undo() {
  const std::size_t stage = openStage(*draft_.history.current());
  const EditHistory::Extent extent = draft_.history.extentOfLastEdit();
  if (draft_.history.undo()) followHistoryAt(stage, extent);
}

void Document::redo() {
  if (draft_.history.redo())
    followHistoryAt(openStage(*draft_.history.current()), draft_.history.extentOfLastEdit());
}

void Document::setHistory(EditHistory history) {
  draft_.history = std::move(history);
  followHistory();
}

void Document::takeWhole(std::size_t stage) {
  Scene taken = atStage(*draft_.history.current(), stage);
  taken.view.theme = scene().view.theme;
  const bool another = openStage(taken) != openStage(scene()) || taken.runs != scene().runs ||
                       taken.timeline != scene().timeline;
  draft_.scene = std::make_shared<const Scene>(std::move(taken));
  if (another) {
    draft_.turnToStage(stage);
    emit opened();
  }
  emit edited();
  emit changed();
}

void Document::followHistoryAt(std::size_t stage, EditHistory::Extent extent) {
  if (extent == EditHistory::Extent::Whole) return takeWhole(stage);
  if (stage != openStage(scene())) {
    draft_.turnToStage(stage);
    emit opened();
  }
  followHistory();
}

void Document::followHistory() {
  const Scene& step = *draft_.history.current();
  Scene shown = withViewingStateOf(step, scene());
  // The camera of a stage that is being written is part of it, so Undo brings that back too.
  if (isWriting()) shown.view.camera = atStage(step, openStage(shown)).view.camera;
  draft_.scene = std::make_shared<const Scene>(std::move(shown));
  emit edited();
  emit changed();
}

}  // namespace sierpinski
