#include "core/scene/scene_file.hpp"

#include <limits>

#include "core/io/numbers.hpp"
#include "core/io/pending_file.hpp"
#include "core/io/text.hpp"
#include "core/scene/choices.hpp"
#include "core/scene/scene_sections.hpp"

namespace sierpinski {
namespace {

constexpr const char* formatName = "sierpinski-heat";

struct LessonPart {
  const char* key;
  Translations Lesson::*text;
};
constexpr std::array lessonParts{
    LessonPart{"title", &Lesson::title}, LessonPart{"watch", &Lesson::watch},
    LessonPart{"try", &Lesson::attempt}, LessonPart{"why", &Lesson::why},
    LessonPart{"equation", &Lesson::equation}};

Lesson readLesson(const Json& value) {
  JsonSection section(value);
  Lesson lesson;
  for (const LessonPart& part : lessonParts) {
    section.read(part.key, [&](const Json& texts) {
      const Json byLanguage = texts.is_object() ? texts : Json{{"en", texts}};
      for (const auto& item : byLanguage.items()) {
        (lesson.*part.text)[item.key()] = jsonToText(item.value());
      }
    });
  }
  section.finish();
  return lesson;
}

/// Returns the version.
std::int64_t readHeader(JsonSection& section) {
  std::int64_t version = 0;
  section.read("format", [](const Json& v) {
    if (jsonToText(v) != formatName) throw unknownName(jsonToText(v), formatName);
  });
  section.read("version", [&](const Json& v) {
    version = parseInteger(jsonToText(v), 1, std::numeric_limits<int>::max());
  });
  if (version == 0) {
    throw InputError(Message::tr("The key 'version' is missing. A scene needs \"version\": %1.")
                         .arg(sceneVersion));
  }
  if (version > sceneVersion) {
    throw InputError(Message::tr("This scene has format version %1, and this program reads up to "
                                 "version %2. Install a newer Sierpinski Heat.")
                         .arg(version)
                         .arg(sceneVersion));
  }
  return version;
}

}  // namespace

Scene parseScene(std::string bytes, const std::filesystem::path& folder) {
  const Json document = parseJson(decodeText(std::move(bytes)), maxSceneNesting, maxSceneValues);
  JsonSection top(document);
  const std::int64_t version = readHeader(top);
  Scene scene = readSections(top, version, folder);
  top.read("lesson", [&](const Json& v) { scene.lesson = readLesson(v); });
  top.finish();
  return scene;
}

std::string sceneText(const Scene& scene, const std::filesystem::path& destination) {
  std::filesystem::path folder;
  if (!destination.empty()) {
    folder = isStream(destination) ? std::filesystem::current_path()
                                   : absolute(destination).parent_path();
  }
  Json json{{"format", formatName}, {"version", sceneVersion}};
  if (scene.lesson) {
    for (const LessonPart& part : lessonParts) json["lesson"][part.key] = *scene.lesson.*part.text;
  }
  json.update(writeSections(scene, folder));
  std::string text = json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
  if (text.size() > maxSceneBytes) {
    throw InputError(Message::tr("The scene is too large to save: the limit is %1 MiB.")
                         .arg(maxSceneBytes >> 20));
  }
  return text;
}

void writeScene(const std::filesystem::path& path, const Scene& scene) {
  const std::string text = sceneText(scene, path);
  writeFile(path, [&](std::ostream& out) { out << text; });
}

}  // namespace sierpinski
