#include "core/scene/scene_sections.hpp"

#include <algorithm>
#include <limits>
#include <tuple>

#include <nlohmann/json.hpp>

#include "core/domain/drawn_shape.hpp"
#include "core/domain/materials.hpp"
#include "core/domain/simplex_problem.hpp"
#include "core/io/numbers.hpp"
#include "core/io/pending_file.hpp"
#include "core/io/user_paths.hpp"
#include "core/scene/choices.hpp"
#include "core/scene/json_section.hpp"
#include "core/scene/migration.hpp"
#include "core/scene/scene_file.hpp"
#include "core/scene/settings.hpp"
#include "core/scene/values.hpp"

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

void readBoundary(const Json& value, Contacts kind, Run& run) {
  const Shape& shape = run.shape();
  requireBoundaryOf(kind, shape);
  if (!value.is_object()) {
    run.problem.setBoundary(parseCondition(jsonToText(value)));
    return;
  }
  JsonSection section(value);
  for (int part = 0; part < shape.legCount(); ++part) {
    section.read(shape.boundaryParts[part], [&](const Json& condition) {
      run.problem.boundary.at(part) = parseCondition(jsonToText(condition));
    });
  }
  section.finish();
}

Start readStart(const Json& value, const Run& run, const SceneSource& source) {
  if (!value.is_object()) {
    const std::string text = jsonToText(value);
    return parseStart(source.version < 4 ? upgradedStart(text) : text, run.domain(), source.folder);
  }
  JsonSection section(value);
  std::filesystem::path path;
  CellTable table{Domain(run.shape(), 0), {}};
  section.read("file", [&](const Json& name) { path = toPath(jsonToText(name)); });
  section.read("values", [&](const Json& values) {
    for (const Json& item : jsonList(values, maxEmbeddedCells)) {
      table.values.push_back(item.is_null()     ? CellTable::noValue
                             : item.is_number() ? item.get<double>()
                                                : parseNumber(jsonToText(item)));
    }
  });
  section.finish();
  while (table.domain.cells() < table.values.size()) {
    table.domain = table.domain.atLevel(table.domain.level() + 1);
  }
  if (table.domain.cells() != table.values.size()) {
    throw InputError(Message::tr("%1 values do not fill a level. The next level has %2 cells.")
                         .arg(table.values.size())
                         .arg(table.domain.cells()));
  }
  return FileStart{path, std::make_shared<const CellTable>(std::move(table))};
}

/// Scenes are published, so they do not tell where their author keeps files.
Json writeStart(const Start& start, const Run& run, const std::filesystem::path& folder) {
  const auto* file = std::get_if<FileStart>(&start);
  if (file == nullptr) return toString(start, run.shape());
  if (!file->table || file->table->values.size() > maxEmbeddedCells)
    return "file:" + referenceTo(file->path, folder);
  return {{"file", toText(file->path.filename())}, {"values", file->table->values}};
}

Touch readTouch(const Json& value, const Shape& shape) {
  JsonSection section(value);
  Touch touch;
  int places = 0;
  section.read("time",
               [&](const Json& v) { touch.time = parseBetween(jsonToText(v), 0, latestTime); });
  section.read("brush", [&](const Json& v) {
    touch.at.address = parseAddress(jsonToText(v), shape);
    ++places;
  });
  section.read("spline", [&](const Json& v) {
    touch.kind = Touch::Kind::Spline;
    touch.at = parseVertex(jsonToText(v), shape);
    ++places;
  });
  section.read("pluck", [&](const Json& v) {
    touch.kind = Touch::Kind::Pluck;
    touch.at.address = parseAddress(jsonToText(v), shape);
    ++places;
  });
  section.read("radius", [&](const Json& v) { touch.radius = parseBetween(jsonToText(v), 0, 10); });
  section.read("temperature",
               [&](const Json& v) { touch.temperature = parseTemperature(jsonToText(v)); });
  section.finish();
  if (places != 1)
    throw InputError(Message::tr("A touch needs one of 'brush', 'spline' and 'pluck'."));
  return touch;
}

Json writeTouch(const Touch& touch, const Shape& shape) {
  Json json{{"time", touch.time}};
  if (touch.kind != Touch::Kind::Spline) {
    json[touch.kind == Touch::Kind::Brush ? "brush" : "pluck"] = toString(touch.at.address, shape);
  } else {
    json["spline"] = toString(touch.at, shape);
  }
  if (touch.radius > 0) json["radius"] = touch.radius;
  json["temperature"] = touch.temperature;
  return json;
}

void readExperiment(JsonSection& section, Run& run, const SceneSource& source) {
  Experiment& experiment = run.experiment;
  section.read("source", [&](const Json& v) {
    experiment.source = v == "none" ? std::nullopt : std::optional(readStart(v, run, source));
  });
  section.read("heaters", [&](const Json& list) {
    experiment.heaters.clear();
    for (const Json& item : jsonList(list, maxHeaters))
      addHeater(run, parseHeater(jsonToText(item), run.shape()));
  });
  section.read("resistance", [&](const Json& list) {
    std::vector<std::string> names;
    for (const Json& item : jsonList(list, 2)) names.push_back(jsonToText(item));
    experiment.terminals = parseTerminals({names.begin(), names.end()}, run.shape());
  });
}

/// Even what is empty is written, or a second run would take it from the first.
void writeExperiment(Json& json, const Run& run, const std::filesystem::path& folder) {
  const Experiment& experiment = run.experiment;
  json["source"] = experiment.source ? writeStart(*experiment.source, run, folder) : "none";
  json["heaters"] = Json::array();
  for (const Heater& heater : experiment.heaters)
    json["heaters"].push_back(toString(heater, run.shape()));
  json["resistance"] = Json::array();
  if (!experiment.terminals) return;
  for (const Vertex terminal : *experiment.terminals)
    json["resistance"].push_back(terminalName(terminal, run.shape()));
}

void readRun(const Json& value, Run& run, const SceneSource& source) {
  JsonSection section(value);
  readSettings(section, "", runSettings(), run);
  const Shape& shape = run.shape();
  std::ignore =
      shape.speedUp();  // If the file has none, the thread that reads it does the measuring.
  for (const Contacts kind : {Contacts::AtCorners, Contacts::AtFaces})
    section.read(wordsFor(kind).all, [&](const Json& v) { readBoundary(v, kind, run); });
  section.read("materials", [&](const Json& list) {
    std::vector<Material> materials;
    for (const Json& item : jsonList(list, maxMaterials))
      materials.push_back(parseMaterial(jsonToText(item), shape));
    run.problem.domain = run.domain().withMaterials(std::move(materials));
  });
  section.read("initial", [&](const Json& v) { run.start = readStart(v, run, source); });
  readExperiment(section, run, source);
  section.read("touches", [&](const Json& list) {
    std::vector<Touch> touches;
    for (const Json& item : jsonList(list, maxTouches)) touches.push_back(readTouch(item, shape));
    run.touches = TouchList(std::move(touches));
  });
  section.read("probes", [&](const Json& list) {
    run.probes.clear();
    for (const Json& item : jsonList(list, maxProbes)) {
      run.probes.push_back(parseAddress(jsonToText(item), shape));
    }
  });
  section.finish();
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
  const Shape& shape = run.shape();
  Json json = writeSettings("", runSettings(), run);
  for (int part = 0; part < shape.legCount(); ++part) {
    const Condition condition = run.problem.boundary.at(part);
    json[shape.words().all][shape.boundaryParts[part]] =
        condition.held() ? Json(*condition.held()) : Json(toString(condition));
  }
  json["materials"] = Json::array();
  for (const Material& material : run.domain().materials())
    json["materials"].push_back(toString(material, shape));
  json["initial"] = writeStart(run.start, run, folder);
  writeExperiment(json, run, folder);
  Json touches = Json::array();
  for (const Touch& touch : run.touches.all()) touches.push_back(writeTouch(touch, shape));
  json["touches"] = std::move(touches);
  json["probes"] = Json::array();
  for (const Address probe : run.probes) json["probes"].push_back(toString(probe, shape));
  return json;
}

}  // namespace

Scene readSections(JsonSection& top, const SceneSource& source) {
  const std::int64_t version = source.version;
  Scene scene;
  if (version == 1) scene.view = viewOfVersionOne();
  top.read("problem", [&](const Json& v) { readRun(v, scene.runs.front(), source); });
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
