#include "ui/window/scene_files.hpp"

#include <QApplication>
#include <QImageReader>
#include <QRegularExpression>
#include <utility>

#include "core/io/numbers.hpp"
#include "core/scene/scene_file.hpp"
#include "core/simulation/time_axis.hpp"
#include "ui/document/stored_scenes.hpp"
#include "ui/lessons/catalogue.hpp"
#include "ui/platform/language.hpp"
#include "ui/platform/paths.hpp"
#include "ui/platform/user_folders.hpp"
#include "ui/widgets/dialogs.hpp"
#include "ui/window/unsaved_scenes.hpp"

namespace sierpinski {
namespace {

/// Whether the draft is the user's own lesson. That is saved to open at its beginning, while any
/// other scene opens where it was left.
bool isOwnLesson(const Draft& draft) {
  return draft.scene->lesson && (draft.authored || draft.origin == Origin() ||
                                 draft.origin.file.parent_path() == ownLessonFolder());
}

}  // namespace

SceneFiles::SceneFiles(QWidget& window, Document& document, Player& player,
                       Preferences& preferences)
    : window_(window),
      document_(document),
      player_(player),
      preferences_(preferences),
      rollback_(document) {
  connect(&reader_, &Worker::failed, this, [this](const QString& reason) {
    presses_.reset();
    emit failed(reason);
  });
  connect(&document, &Document::edited, this, [this] { awaitedStage_.reset(); });
  connect(&player, &Player::framesChanged, this, [this] {
    if (!player_.setUp()) rollback_.confirm();
    if (awaited_ == document_.origin()) awaited_.reset();
    if (awaitedStage_ == openStage(document_.scene())) awaitedStage_.reset();
  });
}

QString SceneFiles::folder() const {
  return QFileInfo(preferences_.folder).isDir() ? preferences_.folder : firstFolder();
}

Draft SceneFiles::present() const {
  Draft draft = document_.draft();
  draft.playhead = {player_.time(), player_.isPlaying(), player_.isAsking()};
  return draft;
}

void SceneFiles::askToOpen() {
  askForFile(&window_, QFileDialog::AcceptOpen, tr("Open a scene"),
             tr("Scenes, their pictures and their pages (*.heat *.json *.png *.html *.htm);;All "
                "files (*)"),
             folder(), [this](const QString& file) { open({pathOf(file)}); });
}

void SceneFiles::open(const Origin& origin) {
  leave([this, origin] {
    load(origin, [this, givenUp = document_.draft()](const Draft& draft) {
      const auto replace = [this, draft] {
        shelf_.remove(document_.draft().id);
        awaited_.reset();
        replaceWith(draft);
      };
      // What was edited while the file was read has not been asked about.
      document_.draft().history.current() == givenUp.history.current() ? replace() : leave(replace);
    });
  });
}

void SceneFiles::browse(const Origin& origin) {
  const bool isOpen = origin == document_.origin() && document_.scene().lesson;
  const Draft* left = shelf_.lesson(origin);
  awaited_.reset();
  if (isOpen && holdsWork(document_.draft())) {
    open(origin);
  } else if (!isOpen && left != nullptr && !left->history.isSaved()) {
    turnTo(*left);
  } else {
    load(origin, [this, isOpen](Draft draft) {
      const QUuid id = document_.draft().id;
      const bool idle = isOpen && !holdsWork(document_.draft());
      const bool leavesWork = holdsWork(document_.draft());
      turnTo(std::move(draft));
      if (idle) shelf_.remove(id);
      if (leavesWork) emit workSetAside();
    });
  }
}

void SceneFiles::advance(int direction) {
  if (presses_) return presses_->push_back(direction);
  if (direction > 0 && player_.isAsking()) return player_.answer();
  const auto next =
      static_cast<std::ptrdiff_t>(awaitedStage_.value_or(openStage(document_.scene()))) + direction;
  const bool passing = awaited_ && awaited_ != document_.origin();
  if (!passing && next >= 1 && std::cmp_less_equal(next, stageCount(document_.scene())))
    return turnStage(next);
  turnLesson(direction, direction > 0 ? 1 : maxStages);
}

void SceneFiles::turnStage(std::size_t number) {
  stopReading();
  awaited_.reset();
  Draft draft = present();
  draft.turnToStage(number);
  replaceWith(std::move(draft));
  awaitedStage_ = number;
}

void SceneFiles::turnLesson(int direction, std::optional<std::size_t> stage) {
  shelf_.put(present());
  const auto place =
      shelf_.neighbour(awaited_.value_or(document_.origin()), document_.draft().id, direction);
  if (!place) return;
  awaited_ = place->origin;
  const auto arrive = [this, stage](Draft draft) {
    const std::vector<int> presses = presses_.value_or(std::vector<int>());
    if (stage && stageCount(*draft.scene) > 0) draft.turnToStage(*stage);
    turnTo(std::move(draft));
    for (const int press : presses) advance(press);
  };
  if (place->draft != nullptr) return arrive(*place->draft);
  load(place->origin, arrive);
  presses_.emplace();
}

void SceneFiles::turnTo(Draft draft) {
  stopReading();
  if (awaited_ != draft.origin) awaited_.reset();
  if (draft.id == document_.draft().id) return awaited_.reset();
  shelf_.put(present());
  Scene scene = *draft.scene;
  scene.view.theme = document_.scene().view.theme;  // It suits the room, not the scene.
  draft.scene = std::make_shared<const Scene>(std::move(scene));
  replaceWith(std::move(draft));
}

void SceneFiles::writeNewLesson() {
  Scene scene = document_.scene();
  Timeline timeline = scene.timeline;
  timeline.now =
      player_.isPlaying() || player_.time() == 0 ? std::nullopt : std::optional(player_.time());
  // A stage is to end on a picture worth looking at, and by the usual end most heat has gone.
  if (!timeline.now && !scene.lesson && timeline.end == Timeline().end)
    timeline.end = roundUp(TimeAxis(scene).tellingTime());
  if (scene.lesson) {
    scene.lesson.reset();
    turnTo(Draft(std::move(scene)));
  }
  document_.beginLesson(timeline);
}

void SceneFiles::load(const Origin& origin, const std::function<void(Draft)>& loaded) {
  presses_.reset();
  reader_.submit([this, origin, loaded](const std::stop_token&, const Worker::Deliver& deliver) {
    Scene scene = loadFrom(origin);
    checkStages(scene);
    deliver([this, origin, loaded, scene]() mutable {
      if (origin.file.empty()) {
        scene.view.theme = document_.scene().view.theme;
      } else {
        preferences_.noteRecent(toQString(origin.file));
      }
      loaded(Draft(std::move(scene), origin));
    });
  });
}

void SceneFiles::stopReading() {
  reader_.cancel();
  presses_.reset();
}

void SceneFiles::replaceWith(Draft draft) {
  awaitedStage_.reset();
  rollback_.leave(present());
  document_.open(std::move(draft));
}

void SceneFiles::retreat() {
  if (rollback_.wouldReopen() && document_.isModified() && document_.draft().history.lastEdit())
    shelf_.put(present());
  rollback_.retreat();
}

void SceneFiles::save(const Draft& draft, const std::function<void()>& then) {
  // A picture or a page that a scene came from must not be overwritten with that scene's text.
  const std::filesystem::path file = draft.origin.file;
  if (file.empty() || !QImageReader::imageFormat(toQString(file)).isEmpty() || isPageFile(file)) {
    saveAs(draft, then);
    return;
  }
  write(draft, file, then);
}

void SceneFiles::saveAs(const Draft& draft, const std::function<void()>& then) {
  if (isOwnLesson(draft)) {
    const QDir lessons(toQString(ownLessonFolder()));
    lessons.mkpath(".");
    return askAndWrite(draft, lessons.filePath(fileNameOf(*draft.scene->lesson) + ".heat"), then);
  }
  QString name = toQString(draft.origin.file.filename());
  name.remove(
      QRegularExpression(R"(\.(heat|json|png|html?)$)", QRegularExpression::CaseInsensitiveOption));
  askAndWrite(draft, QDir(folder()).filePath((name.isEmpty() ? "scene" : name) + ".heat"), then);
}

void SceneFiles::askAndWrite(const Draft& draft, const QString& suggestion,
                             const std::function<void()>& then) {
  stopReading();  // Another scene must not arrive behind the dialog.
  QWidget* front = QApplication::activeModalWidget();
  askToSave(qobject_cast<UnsavedScenes*>(front) != nullptr ? front : &window_, tr("Save the scene"),
            tr("Scenes (*.heat *.json)"), suggestion,
            [this, draft, then](const QString& file) { write(draft, pathOf(file), then); });
}

void SceneFiles::write(Draft draft, const std::filesystem::path& file,
                       const std::function<void()>& then) {
  const bool isOpen = draft.id == document_.draft().id;
  Scene scene = isOpen ? document_.scene() : *draft.scene;
  scene = isOwnLesson(draft) ? atStage(std::move(scene), 1)
                             : withPlayhead(std::move(scene), draft.playhead.time);
  try {
    writeScene(file, scene);
  } catch (const std::exception& failure) {
    emit failed(explain(failure));
    return;
  }
  awaited_.reset();
  if (isOpen) document_.markSaved(file);
  draft.origin = {file};
  draft.history.markSaved();
  shelf_.put(isOpen ? present() : draft);
  preferences_.noteRecent(toQString(file));
  emit saved(toQString(file));
  if (then) then();
}

std::vector<Draft> SceneFiles::unsaved() const {
  std::vector<Draft> drafts;
  if (document_.isModified()) drafts.push_back(present());
  for (const Draft& draft : shelf_.drafts()) {
    if (draft.id != document_.draft().id && holdsWork(draft)) drafts.push_back(draft);
  }
  return drafts;
}

void SceneFiles::showUnsaved() {
  stopReading();
  (new UnsavedScenes(&window_, *this, document_.scene().view.theme, false))->open();
}

void SceneFiles::leaveAll(const std::function<void()>& then) {
  const std::vector<Draft> drafts = unsaved();
  if (drafts.empty() || drafts.back().id == document_.draft().id) return leave(then);
  stopReading();
  auto* question = new UnsavedScenes(&window_, *this, document_.scene().view.theme, true);
  connect(question, &QDialog::accepted, this, then, Qt::QueuedConnection);
  question->open();
}

void SceneFiles::leave(const std::function<void()>& then) {
  stopReading();
  if (!document_.isModified()) {
    then();
    return;
  }
  askQuestion(&window_, tr("The scene has changes that are not saved. Save them?"),
              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel,
              [this, then](QMessageBox::StandardButton answer) {
                if (answer == QMessageBox::Save) save(present(), then);
                if (answer == QMessageBox::Discard) then();
              });
}

}  // namespace sierpinski
