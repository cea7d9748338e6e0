#include "core/scene/scene_sections.hpp"

#include <algorithm>
#include <tuple>

#include <nlohmann/json.hpp>

#include "core/domain/drawn_shape.hpp"
#include "core/io/text.hpp"
#include "core/scene/choices.hpp"
#include "core/scene/json_section.hpp"
#include "core/scene/migration.hpp"
#include "core/scene/parameters.hpp"
#include "core/scene/ready_equations.hpp"
#include "core/scene/settings.hpp"

namespace sierpinski {
namespace {

/// The part of a setting's key that follows `prefix`, or nothing if it belongs elsewhere.
std::string keyAfter(const std::string& prefix, const std::string& key) {
  return key.starts_with(prefix) ? key.substr(prefix.size()) : "";
}

template <class Target>
void readSettings(JsonSection& section, const std::string& prefix,
                  const std::vector<Setting<Target>>& settings, Target& target) {
  for (const Setting<Target>& setting : settings) {
    const std::string key = keyAfter(prefix, setting.key);
    if (key.empty()) continue;
    section.read(key, [&](const Json& value) {
      if (setting.form != Setting<Target>::Form::Texts || !value.is_array())
        return setting.read(target, jsonToText(value));
      for (const Json& item : value) setting.read(target, jsonToText(item));
    });
  }
}

template <class Target>
Json writeSettings(const std::string& prefix, const std::vector<Setting<Target>>& settings,
                   const Target& target) {
  Json section = Json::object();
  for (const Setting<Target>& setting : settings) {
    const std::string key = keyAfter(prefix, setting.key);
    const std::string text = key.empty() ? "" : setting.write(target);
    if (text.empty()) continue;
    using Form = typename Setting<Target>::Form;
    section[key] = setting.form == Form::Value  ? textToJson(text)
                   : setting.form == Form::Text ? Json(text)
                                                : Json(splitList(text, ','));
  }
  return section;
}

void readRun(const Json& value, Run& run, const SceneSource& source) {
  JsonSection section(value);
  const bool varied = run.hasVaryingTerms();
  for (const Property& property : properties()) {
    readSettings(section, "", property.settings, run);
    if (property.readKeys) property.readKeys(section, run, source);
  }
  section.finish();
  bindParameters(run);
  if (run.hasVaryingTerms() && !varied && !value.contains("scheme")) run.scheme = Scheme::Exact;
  // If the file has no speed-up, the thread that reads it does the measuring.
  std::ignore = run.shape().speedUp();
}

/// The keys that the section leaves out are those of the first run.
Run readSecondRun(const Json& value, const Run& first, const SceneSource& source) {
  Run second = first;
  if (source.version < 4 && value.contains("shape")) {
    within("shape", [&] {
      second = inheritedByLetters(
          first, *parseShape(lowerCase(trimmed(oneLine(jsonToText(value["shape"]))))));
    });
  }
  readRun(value, second, source);
  if (source.version < 4) return second;
  for (const Misfit& misfit : misfitsOn(second.shape(), first)) {
    if (value.contains(misfit.key)) continue;
    throw InputError(
        Message::tr("%1 Give the second run its own '%2'.").arg(misfit.what).arg(misfit.key));
  }
  return second;
}

Json writeRun(const Run& run, const std::filesystem::path& folder) {
  Json json = Json::object();
  for (const Property& property : properties()) {
    json.update(writeSettings("", property.settings, run));
    if (property.writeKeys) property.writeKeys(json, run, folder);
  }
  return json;
}

}  // namespace

Scene readSections(JsonSection& top, const SceneSource& source) {
  const std::int64_t version = source.version;
  Scene scene;
  if (version == 1) scene.view = viewOfVersionOne();
  top.read("problem", [&](const Json& v) {
    readRun(v, scene.runs.front(), source);
    if (v.contains("equation")) suitTimeline(scene, jsonToText(v["equation"]));
  });
  top.read("compare", [&](const Json& v) {
    scene.runs.push_back(readSecondRun(v, scene.runs.front(), source));
  });
  // Before version 3, the window opened a scene with probes on their curves.
  if (version < 3 && !scene.runs.front().probes.empty()) scene.view.plots.curves = Curves::Probes;
  for (const std::string name : {"time", "view"}) {
    top.read(name, [&](const Json& v) {
      JsonSection section(v);
      readSettings(section, name + ".", sceneSettings(), scene);
      if (version < 4 && name == "view") {
        section.read("tools", [&](const Json& shown) {
          scene.view.laboratory = parseChoice<bool>(jsonToText(shown)) || scene.view.laboratory;
        });
      }
      section.finish();
    });
  }
  upgrade(scene, version);
  suitTimeUnit(scene);
  return scene;
}

Json writeSections(const Scene& scene, const std::filesystem::path& folder) {
  Json json{{"problem", writeRun(scene.runs.front(), folder)}};
  if (scene.runs.size() > 1) json["compare"] = writeRun(scene.runs.back(), folder);
  // A unit that nobody chose is not stored, so that a second shape can still bring its own.
  if (!hasTwoShapes(scene) && std::ranges::all_of(scene.runs, [](const Run& run) {
        return !run.unitNamed.value && run.domain().timeUnit() == TimeUnit::Own;
      })) {
    for (Json& run : json) run.erase("time-unit");
  }
  for (const std::string name : {"time", "view"})
    json[name] = writeSettings(name + ".", sceneSettings(), scene);
  return json;
}

}  // namespace sierpinski
