#include "core/scene/scene_file.hpp"

#include <limits>

#include <nlohmann/json.hpp>

#include "core/io/numbers.hpp"
#include "core/io/system_files.hpp"
#include "core/io/text.hpp"
#include "core/io/user_paths.hpp"
#include "core/scene/choices.hpp"
#include "core/scene/migration.hpp"
#include "core/scene/scene_sections.hpp"
#include "core/scene/stages.hpp"

namespace sierpinski {
namespace {

constexpr const char* formatName = "sierpinski-heat";

struct LessonPart {
  const char* key;
  Translations Lesson::*text;
};
constexpr std::array lessonParts{LessonPart{"title", &Lesson::title},
                                 LessonPart{"watch", &Lesson::watch},
                                 LessonPart{"try", &Lesson::attempt},
                                 LessonPart{"why", &Lesson::why},
                                 LessonPart{"try-on-page", &Lesson::attemptOnPage},
                                 LessonPart{"equation", &Lesson::equation}};

Translations readTexts(const Json& value) {
  const Json byLanguage = value.is_object() ? value : Json{{"en", value}};
  Translations texts;
  for (const auto& item : byLanguage.items()) texts[item.key()] = jsonToText(item.value());
  return texts;
}

/// Each key of a stage's section takes the place of the lesson's. Null takes a key away, or the
/// whole section.
void layOver(Json& sections, const std::string& name, const Json& changes) {
  if (changes.is_null()) return void(sections.erase(name));
  const JsonSection checked(changes);
  if (!sections.contains(name)) sections[name] = Json::object();
  if (changes.contains("shape")) sections[name].erase("speed-up");  // It was the other shape's.
  for (const auto& item : changes.items()) {
    if (item.value().is_null()) {
      sections[name].erase(item.key());
    } else {
      sections[name][item.key()] = item.value();
    }
  }
}

/// What layOver() needs to make `sections` out of `base`.
Json changesFrom(const Json& base, const Json& sections) {
  Json changes = Json::object();
  for (const char* name : sectionNames) {
    const Json before = base.value(name, Json::object());
    if (!sections.contains(name)) {
      if (base.contains(name)) changes[name] = nullptr;
      continue;
    }
    for (const auto& item : sections[name].items()) {
      const bool ofNewShape =
          item.key() == "speed-up" && before.value("shape", Json()) != sections[name]["shape"];
      if (ofNewShape || before.value(item.key(), Json()) != item.value())
        changes[name][item.key()] = item.value();
    }
    for (const auto& item : before.items()) {
      if (!sections[name].contains(item.key())) changes[name][item.key()] = nullptr;
    }
  }
  return changes;
}

Stage readStage(const Json& value, const Json& document, const SceneSource& source) {
  JsonSection section(value);
  Stage stage;
  section.read("say", [&](const Json& v) { stage.say = readTexts(v); });
  section.read("ask", [&](const Json& v) { stage.ask = readTexts(v); });
  Json sections = Json::object();
  for (const char* name : sectionNames) {
    if (document.contains(name)) sections[name] = document[name];
    section.read(name, [&](const Json& changes) { layOver(sections, name, changes); });
  }
  section.finish();
  if (stage.say.empty()) throw InputError(Message::tr("A stage needs a sentence, under 'say'."));
  JsonSection whole(sections);
  Scene scene = readSections(whole, source);
  return {stage.say, stage.ask, std::move(scene.runs), scene.timeline, scene.view};
}

Lesson readLesson(const Json& value, const Json& document, const SceneSource& source) {
  JsonSection section(value);
  Lesson lesson;
  for (const LessonPart& part : lessonParts)
    section.read(part.key, [&](const Json& texts) { lesson.*part.text = readTexts(texts); });
  section.read("stages", [&](const Json& list) {
    for (const Json& item : jsonList(list, maxStages)) {
      within(std::to_string(lesson.stages.size() + 1),
             [&] { lesson.stages.push_back(readStage(item, document, source)); });
    }
  });
  section.finish();
  return lesson;
}

/// Each stage is written as its changes from `base`, so that a table or paint which they share is
/// stored once.
Json writeLesson(const Lesson& lesson, const Json& base, const std::filesystem::path& folder) {
  Json json;
  for (const LessonPart& part : lessonParts) json[part.key] = lesson.*part.text;
  for (const Stage& stage : lesson.stages) {
    Json item;
    if (!stage.ask.empty()) item["ask"] = stage.ask;
    item["say"] = stage.say;
    item.update(changesFrom(base, writeSections({stage.runs, stage.timeline, stage.view}, folder)));
    json["stages"].push_back(std::move(item));
  }
  return json;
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

Scene parseScene(const std::string& text, const std::filesystem::path& folder) {
  const Json document = parseJson(text, maxSceneNesting, maxSceneValues);
  JsonSection top(document);
  const SceneSource source{readHeader(top), folder};
  Scene scene = readSections(top, source);
  std::optional<Lesson> lesson;
  top.read("lesson", [&](const Json& v) { lesson = readLesson(v, document, source); });
  std::size_t stage = 1;
  top.read("stage", [&](const Json& v) {
    if (!lesson || lesson->stages.empty())
      throw InputError(Message::tr("This scene has no stages."));
    stage = parseInteger(jsonToText(v), source.version < 4 ? 0 : 1, std::ssize(lesson->stages));
    if (stage == 0) stage = addAsLastStage(*lesson, scene);
  });
  top.finish();
  return lesson ? withLesson(std::move(scene), std::move(*lesson), stage) : scene;
}

std::string sceneText(const Scene& scene, const std::filesystem::path& destination) {
  std::filesystem::path folder;
  if (!destination.empty()) {
    folder = isStream(destination) ? std::filesystem::current_path()
                                   : files::located(destination).parent_path();
  }
  Json json{{"format", formatName}, {"version", sceneVersion}};
  const Json sections = writeSections(atStage(scene, 1), folder);
  if (scene.lesson) json["lesson"] = writeLesson(wholeLesson(scene), sections, folder);
  if (stageCount(scene) > 0) json["stage"] = openStage(scene);
  json.update(sections);
  std::string text = json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
  if (text.size() > maxSceneBytes) {
    throw InputError(Message::tr("The scene is too large to save: the limit is %1 MiB.")
                         .arg(maxSceneBytes >> 20));
  }
  return text;
}

}  // namespace sierpinski
