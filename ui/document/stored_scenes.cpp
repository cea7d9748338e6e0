#include "ui/document/stored_scenes.hpp"

#include <QDir>
#include <QFile>
#include <QTextStream>
#include <algorithm>

#include "core/io/page_scene.hpp"
#include "core/scene/choices.hpp"
#include "core/scene/scene_file.hpp"
#include "core/scene/stages.hpp"
#include "ui/export/encoders/png_jpeg.hpp"
#include "ui/platform/paths.hpp"
#include "ui/platform/pending_file.hpp"
#include "ui/platform/text_file.hpp"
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

std::string sceneInTextFile(const std::filesystem::path& path) {
  const bool page = isPageFile(path);
  TextFile file = readTextFile(path, page ? 4 * maxSceneBytes : maxSceneBytes);
  if (file.garbled || file.text.find('\0') != std::string::npos)
    throw InputError(
        Message::tr("%1 is not text in UTF-8. Save it again in that encoding.").arg(toText(path)));
  if (!page) return std::move(file.text);
  if (auto scene = sceneInPage(file.text)) return std::move(*scene);
  throw InputError(Message::tr("'%1' carries no scene. Only the pages of lessons and runs that "
                               "this program wrote do.")
                       .arg(toText(path)));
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
         isPage(QTextStream(&file).read(4096).toStdString());
}

Scene loadScene(const std::filesystem::path& path) {
  std::optional<std::string> text = sceneInPicture(path);
  if (!text) text = sceneInTextFile(path);
  if (trimmed(*text).empty()) throw InputError(Message::tr("%1 is empty.").arg(toText(path)));
  return within(toText(path), [&] {
    Scene scene = parseScene(*text, path.parent_path());
    loadTables(scene);
    return scene;
  });
}

FileStart loadTable(const std::filesystem::path& path, const Shape& shape, Role role,
                    const std::stop_token& stop) {
  const TableField wanted =
      role == Role::InitialOfV || role == Role::SourceOfV ? TableField::V : TableField::U;
  // Garbled letters do no harm in a title or a note, and are refused in an address or a number.
  const std::string text = readTextFile(path, maxCellTableBytes).text;
  return {path, std::make_shared<const CellTable>(within(
                    toText(path), [&] { return parseCellTable(text, shape, stop, wanted); }))};
}

void loadTables(Scene& scene) {
  std::map<std::tuple<std::filesystem::path, std::string, Role>, FileStart> read;
  forEachStage(scene, [&](Scene& stage) {
    for (Run& run : stage.runs) {
      for (const Role role : allRoles) {
        const std::optional<Start> field = fieldOf(run, role);
        const auto* file = field ? std::get_if<FileStart>(&*field) : nullptr;
        if (file == nullptr || file->table) continue;
        FileStart& loaded = read[{file->path, run.shape().name, role}];
        if (!loaded.table) loaded = loadTable(file->path, run.shape(), role);
        setField(run, role, loaded);
      }
    }
  });
}

std::filesystem::path ownLessonFolder() { return pathOf(dataFolder() + "/lessons"); }

std::vector<std::filesystem::path> ownLessons() {
  std::vector<std::filesystem::path> paths;
  for (const QFileInfo& file : scenesIn(toQString(ownLessonFolder()))) {
    paths.push_back(pathOf(file.filePath()));
  }
  return paths;
}

void writeScene(const std::filesystem::path& path, const Scene& scene) {
  const std::string text = sceneText(scene, path);
  writeFile(path, [&](std::ostream& out) { out << text; });
}

}  // namespace sierpinski
