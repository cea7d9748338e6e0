#include "ui/document/stored_scenes.hpp"

#include <QDir>
#include <QFile>
#include <algorithm>

#include "core/io/page_scene.hpp"
#include "core/scene/choices.hpp"
#include "core/scene/scene_file.hpp"
#include "core/scene/stages.hpp"
#include "ui/export/encoders/png_jpeg.hpp"
#include "ui/platform/paths.hpp"
#include "ui/platform/user_folders.hpp"

namespace sierpinski {
namespace {

QFileInfoList scenesIn(const QString& folder) {
  return QDir(folder).entryInfoList({"*.json", "*.heat"}, QDir::Files, QDir::Name);
}

QFileInfoList shippedScenes() { return scenesIn(":/presets") + scenesIn(":/lessons"); }

/// A shipped file is called like "01-building.heat": its place in the order, then its name.
std::string shippedName(const QFileInfo& file) {
  return file.baseName().section('-', 1).toStdString();
}

std::vector<std::string> shippedNames(const QFileInfoList& files) {
  std::vector<std::string> names;
  for (const QFileInfo& file : files) names.push_back(shippedName(file));
  return names;
}

}  // namespace

std::vector<std::string> presetNames() { return shippedNames(shippedScenes()); }

std::vector<std::string> lessonNames() { return shippedNames(scenesIn(":/lessons")); }

std::string numberOf(std::string_view lesson) {
  static const std::vector<std::string> names = lessonNames();
  const auto found = std::ranges::find(names, lesson);
  return found == names.end() ? "" : std::to_string(found - names.begin() + 1) + ". ";
}

Scene loadPreset(std::string_view name) {
  for (const QFileInfo& shipped : shippedScenes()) {
    QFile file(shipped.filePath());
    if (shippedName(shipped) == lowerCase(trimmed(name)) && file.open(QIODevice::ReadOnly)) {
      return parseScene(file.readAll().toStdString());
    }
  }
  throw unknownName(name, listed(presetNames()));
}

bool isPageFile(const std::filesystem::path& path) {
  QFile file(toQString(path));
  return QFileInfo(file).isFile() && file.open(QIODevice::ReadOnly) &&
         isPage(decodeText(file.read(4096).toStdString()));
}

Scene loadScene(const std::filesystem::path& path) {
  std::optional<std::string> text = sceneInPicture(path);
  if (!text && isPageFile(path)) {
    text = sceneInPage(decodeText(readFile(path, 4 * maxSceneBytes)));
    if (!text)
      throw InputError(Message::tr("'%1' carries no scene. Only the pages of lessons and runs that "
                                   "this program wrote do.")
                           .arg(toText(path)));
  }
  if (!text) text = readFile(path, maxSceneBytes);
  if (trimmed(*text).empty()) throw InputError(Message::tr("%1 is empty.").arg(toText(path)));
  return within(toText(path), [&] { return parseScene(std::move(*text), path.parent_path()); });
}

std::filesystem::path ownLessonFolder() { return pathOf(dataFolder() + "/lessons"); }

std::vector<std::filesystem::path> ownLessons() {
  std::vector<std::filesystem::path> paths;
  for (const QFileInfo& file : scenesIn(toQString(ownLessonFolder()))) {
    paths.push_back(pathOf(file.filePath()));
  }
  return paths;
}

}  // namespace sierpinski
