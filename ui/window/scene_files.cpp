#include "ui/window/scene_files.hpp"

#include <QImageReader>
#include <QRegularExpression>
#include <algorithm>

#include "core/scene/scene_file.hpp"
#include "core/scene/settings.hpp"
#include "ui/document/library.hpp"
#include "ui/lessons/catalogue.hpp"
#include "ui/platform/language.hpp"
#include "ui/platform/paths.hpp"
#include "ui/widgets/dialogs.hpp"

namespace sierpinski {
namespace {

/// Whether the user has added to a shipped scene what a few clicks would not bring back.
bool holdsOwnWork(const Scene& scene, const Scene& shipped) {
  const auto isOwn = [&](const Run& run) {
    const Run& original = shipped.runs.front();
    const bool typed = std::holds_alternative<FormulaStart>(run.start) ||
                       std::holds_alternative<FileStart>(run.start);
    return (typed && run.start != original.start) ||
           (!run.touches.empty() && run.touches != original.touches) ||
           (!run.probes.empty() && run.probes != original.probes);
  };
  return scene.lesson != shipped.lesson || std::ranges::any_of(scene.runs, isOwn);
}

}  // namespace

SceneFiles::SceneFiles(QWidget& window, Document& document, Player& player,
                       Preferences& preferences)
    : window_(window), document_(document), player_(player), preferences_(preferences) {
  connect(&reader_, &Worker::failed, this, &SceneFiles::failed);
  connect(&document, &Document::opened, this, [this] { lastAsked_ = document_.origin(); });
}

QString SceneFiles::folder() const {
  return QFileInfo(preferences_.folder).isDir() ? preferences_.folder : QDir::currentPath();
}

void SceneFiles::askToOpen() {
  askForFile(&window_, QFileDialog::AcceptOpen, tr("Open a scene"),
             tr("Scenes and their pictures (*.heat *.json *.png);;All files (*)"), folder(),
             [this](const QString& file) { open({pathOf(file)}); });
}

void SceneFiles::open(const Origin& origin) {
  leave([this, origin] { load(origin); });
}

void SceneFiles::browse(const Origin& origin) {
  const std::string& preset = document_.origin().preset;
  if (!preset.empty() && !holdsOwnWork(document_.scene(), loadPreset(preset))) {
    load(origin);
  } else {
    open(origin);
  }
}

void SceneFiles::turnLesson(int direction) {
  // From the lesson last asked for, so that quick clicks all count and a broken one can be passed.
  if (const auto lesson = neighbourLesson(lastAsked_, direction)) browse(*lesson);
}

void SceneFiles::load(const Origin& origin) {
  lastAsked_ = origin;
  reader_.submit([this, origin](const std::stop_token&, const Worker::Deliver& deliver) {
    Scene scene = loadFrom(origin);
    checkScene(scene);
    deliver([this, origin, scene]() mutable {
      if (origin.file.empty()) {
        scene.view.theme = document_.scene().view.theme;
      } else {
        preferences_.noteRecent(toQString(origin.file));
      }
      document_.open(std::move(scene), origin);
    });
  });
}

void SceneFiles::save(const std::function<void()>& then) {
  // A picture that a scene came from must not be overwritten with that scene's text.
  const std::filesystem::path file = document_.origin().file;
  if (file.empty() || !QImageReader::imageFormat(toQString(file)).isEmpty()) {
    saveAs(then);
    return;
  }
  // A lesson opens as its author set it to, not where the playhead happened to be.
  const bool lesson = file.parent_path() == ownLessonFolder();
  write(file, lesson ? document_.scene() : player_.snapshot(), then);
}

void SceneFiles::saveAs(const std::function<void()>& then) {
  const QString name = QFileInfo(toQString(document_.origin().file)).completeBaseName();
  askAndWrite(QDir(folder()).filePath((name.isEmpty() ? "scene" : name) + ".heat"),
              player_.snapshot(), then);
}

void SceneFiles::saveAsLesson(const Lesson& lesson) {
  document_.edit(tr("Write a lesson"), [&](Scene& scene) {
    scene.lesson = lesson;
    scene.timeline.now.reset();
  });
  const QDir lessons(toQString(ownLessonFolder()));
  lessons.mkpath(".");
  const QRegularExpression notInName("\\W+", QRegularExpression::UseUnicodePropertiesOption);
  askAndWrite(lessons.filePath(translated(lesson.title).toLower().replace(notInName, "-").left(60) +
                               ".heat"),
              document_.scene(), {});
}

void SceneFiles::askAndWrite(const QString& suggestion, const Scene& scene,
                             const std::function<void()>& then) {
  askForFile(&window_, QFileDialog::AcceptSave, tr("Save the scene"), tr("Scenes (*.heat *.json)"),
             suggestion,
             [this, scene, then](const QString& file) { write(pathOf(file), scene, then); });
}

void SceneFiles::write(const std::filesystem::path& file, const Scene& scene,
                       const std::function<void()>& then) {
  try {
    writeScene(file, scene);
  } catch (const std::exception& failure) {
    emit failed(explain(failure));
    return;
  }
  lastAsked_ = {file};
  document_.markSaved(file);
  preferences_.noteRecent(toQString(file));
  emit saved(toQString(file));
  if (then) then();
}

void SceneFiles::leave(const std::function<void()>& then) {
  if (!document_.isModified()) {
    then();
    return;
  }
  askQuestion(&window_, tr("The scene has changes that are not saved. Save them?"),
              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel,
              [this, then](QMessageBox::StandardButton answer) {
                if (answer == QMessageBox::Save) save(then);
                if (answer == QMessageBox::Discard) then();
              });
}

}  // namespace sierpinski
