// The properties that put heat on the shape: the start, the sources and the paint.

#include <algorithm>

#include <nlohmann/json.hpp>

#include "core/domain/simplex_problem.hpp"
#include "core/io/numbers.hpp"
#include "core/io/text.hpp"
#include "core/io/user_paths.hpp"
#include "core/scene/migration.hpp"
#include "core/scene/property.hpp"
#include "core/scene/ready_equations.hpp"
#include "core/scene/scene_file.hpp"
#include "core/scene/values.hpp"

namespace sierpinski {
namespace {

Start readStart(const Json& value, const Run& run, Role role, const SceneSource& source) {
  if (!value.is_object()) {
    const std::string text = jsonToText(value);
    return parseField(source.version < 4 ? upgradedStart(text) : text, run, role, source.folder);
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

Start startOn(const Run& to, const Start& start, const Run& from) {
  if (const auto same = sameStartOn(to.problem, start, from.domain())) return *same;
  throw noPlaceOn(to);
}

bool startsAlike(const Start& ofA, const Run& a, const Start& ofB, const Run& b) {
  // Runs that differ in a parameter differ in that alone.
  if (std::holds_alternative<FormulaStart>(ofA))
    return toString(ofA, a.shape()) == toString(ofB, b.shape());
  if (a.shape() == b.shape()) return ofA == ofB;
  return sameStartOn(b.problem, ofA, a.domain()) == ofB ||
         sameStartOn(a.problem, ofB, b.domain()) == ofA;
}

void otherStart(Run& run) {
  run.start = std::holds_alternative<CellStart>(run.start) ? Start(UniformStart{1})
                                                           : Start(CellStart{{1, 0}});
}

/// The setting of a start or a source. Its key holds a table too, so readField() reads that.
Setting<Run> fieldSetting(Role role, const char* help) {
  return {optionOf(role), "", isSource(role) ? "SOURCE" : "START", help,
          [role](Run& run, std::string_view text) {
            const std::string word = lowerCase(trimmed(text));
            const bool none = isSource(role) && (word.empty() || word == "none");
            setField(run, role, none ? std::nullopt : std::optional(parseField(text, run, role)));
          }};
}

void readField(JsonSection& section, Run& run, Role role, const SceneSource& source) {
  section.read(optionOf(role), [&](const Json& v) {
    const bool none = isSource(role) && v == "none";
    setField(run, role, none ? std::nullopt : std::optional(readStart(v, run, role, source)));
  });
}

/// Even a source that is absent is written, or a second run would take it from the first.
void writeField(Json& json, const Run& run, Role role, const std::filesystem::path& folder) {
  const std::optional<Start> field = fieldOf(run, role);
  if (field || isSource(role))
    json[optionOf(role)] = field ? writeStart(*field, run, folder) : "none";
}

bool fieldsAlike(const Run& a, const Run& b, Role role) {
  if (role == Role::InitialOfV)
    return startsAlike(a.experiment.startOfV, a, b.experiment.startOfV, b);
  const std::optional<Start> x = fieldOf(a, role);
  const std::optional<Start> y = fieldOf(b, role);
  return x && y ? startsAlike(*x, a, *y, b) : x == y;
}

void shareField(const Run& from, Run& to, Role role) {
  const std::optional<Start> field = fieldOf(from, role);
  if (role != Role::InitialOfV || to.hasV())
    setField(to, role, field ? std::optional(startOn(to, *field, from)) : std::nullopt);
}

/// Empty text takes all heaters away.
void readHeater(Run& run, std::string_view text) {
  if (trimmed(text).empty()) return run.experiment.heaters.clear();
  addHeater(run, parseHeater(text, run.shape(), run.parameters));
}

void readSources(JsonSection& section, Run& run, const SceneSource& source) {
  for (const Role role : {Role::Source, Role::SourceOfV}) readField(section, run, role, source);
  section.read("heaters", [&](const Json& list) {
    run.experiment.heaters.clear();
    for (const Json& item : jsonList(list, maxHeaters))
      addHeater(run, parseHeater(jsonToText(item), run.shape(), run.parameters));
  });
}

std::vector<std::string> heaterTexts(const Run& run) {
  std::vector<std::string> texts;
  for (const Heater& heater : run.experiment.heaters)
    texts.push_back(toString(heater, run.shape()));
  return texts;
}

void writeSources(Json& json, const Run& run, const std::filesystem::path& folder) {
  for (const Role role : {Role::Source, Role::SourceOfV}) writeField(json, run, role, folder);
  json["heaters"] = heaterTexts(run);
}

bool haveLikeSources(const Run& a, const Run& b) {
  return placedAlike(heaterTexts(a), a, heaterTexts(b), b) && fieldsAlike(a, b, Role::Source) &&
         fieldsAlike(a, b, Role::SourceOfV);
}

void shareSources(const Run& /*before*/, const Run& from, Run& to) {
  for (const Role role : {Role::Source, Role::SourceOfV}) shareField(from, to, role);
  to.experiment.heaters = from.experiment.heaters;
  for (Heater& heater : to.experiment.heaters) heater.address = cellOn(to, heater.address, from);
}

void otherSources(Run& run) {
  if (!run.experiment.isHeated()) return addHeater(run, {sampleCell(run)});
  clearSources(run);
}

Touch readTouch(const Json& value, const Run& run) {
  const Shape& shape = run.shape();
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
  section.read("field", [&](const Json& v) {
    touch.ofV = jsonToText(v) == "v";
    if (touch.ofV ? !run.hasV() : jsonToText(v) != "u")
      throw unknownName(jsonToText(v), run.hasV() ? "u, v" : "u");
  });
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
  if (touch.ofV) json["field"] = "v";
  return json;
}

/// On another shape only the newest touch is placed, as a stroke has thousands.
void sharePaint(const Run& before, const Run& from, Run& to) {
  if ((from.shape() == to.shape() && (to.hasV() || !from.hasV())) || from.touches.empty()) {
    to.touches = from.touches;
  } else if (from.touches.size() > before.touches.size()) {
    Touch touch = from.touches[from.touches.countAlike(before.touches)];
    touch.at = {nearestCellOn(to.shape(), touch.at.address, from.shape()),
                std::min(touch.at.corner, to.shape().cornerCount() - 1)};
    if ((touch.kind != Touch::Kind::Spline || to.shape().hasSplines()) && (!touch.ofV || to.hasV()))
      addTouch(to, touch);
  }
}

Property startRow(Role role, const char* help) {
  const bool ofU = role == Role::Initial;
  return {.id = ofU ? "start" : "start-v",
          .settings = {fieldSetting(role, help)},
          .readKeys = [role](JsonSection& section, Run& run,
                             const SceneSource& source) { readField(section, run, role, source); },
          .writeKeys =
              [role](Json& json, const Run& run, const std::filesystem::path& folder) {
                writeField(json, run, role, folder);
              },
          .isAlike = [role](const Run& a, const Run& b) { return fieldsAlike(a, b, role); },
          .share = [role](const Run& /*before*/, const Run& from,
                          Run& to) { shareField(from, to, role); },
          .words = [role](const Described& it) -> std::optional<Message> {
            const std::optional<Start> start = fieldOf(it.run, role);
            if (!it.contrasted || !start) return std::nullopt;
            // Two shapes cannot have the same cell, so its address sets nothing apart.
            const std::optional<Start> other = fieldOf(it.other, role);
            if (it.run.shape() != it.other.shape() && other &&
                std::holds_alternative<CellStart>(*start) &&
                std::holds_alternative<CellStart>(*other))
              return std::nullopt;
            return Message::tr("%1: %2")
                .arg(role == Role::Initial ? startKinds().at(start->index()).label
                                           : Message::tr("Start of v"))
                .arg(excerpt(valueOf(*start, it.run.shape())));
          },
          .contrast = ofU ? std::optional(Contrast{3, Message::tr("The start"), otherStart})
                          : std::nullopt};
}

std::optional<Message> wordsOfSources(const Described& it) {
  const Experiment& experiment = it.run.experiment;
  if (const Formula* f = varyingFormula(experiment.source)) {
    // A ready equation has a name, which its own property gives.
    return sayIf(readyEquationOf(it.run) == nullptr,
                 Message::tr("%1 = %2").arg("f").arg(excerpt(f->text())));
  }
  if (experiment.source) return Message::tr("With a source");
  return sayIf(it.contrasted, experiment.heaters.empty()
                                  ? Message::tr("No heater")
                                  : Message::tr("Heaters: %1").arg(experiment.heaters.size()));
}

Property sourcesRow() {
  return {
      .id = "sources",
      .settings = {fieldSetting(Role::Source,
                                "The term f, which is added to u in a unit of time: any form of "
                                "--initial, whose formula may also use t, u and v; or none"),
                   fieldSetting(Role::SourceOfV, "The term g of a second field v, as for --source"),
                   {"heater", "", "ADDRESS=P",
                    "The power P, spread over that cell; repeatable; may be negative. P@T is "
                    "on from the time T, and P@T1:T2 until T2",
                    readHeater}},
      .readKeys = readSources,
      .writeKeys = writeSources,
      .isAlike = haveLikeSources,
      .share = shareSources,
      .words = wordsOfSources,
      .contrast = Contrast{6, Message::tr("The heaters and the source"), otherSources}};
}

Property paintRow() {
  return {
      .id = "paint",
      .readKeys =
          [](JsonSection& section, Run& run, const SceneSource& /*source*/) {
            section.read("touches", [&](const Json& list) {
              std::vector<Touch> touches;
              for (const Json& item : jsonList(list, maxTouches))
                touches.push_back(readTouch(item, run));
              run.touches = TouchList(std::move(touches));
            });
          },
      .writeKeys =
          [](Json& json, const Run& run, const std::filesystem::path& /*folder*/) {
            Json touches = Json::array();
            for (const Touch& touch : run.touches.all())
              touches.push_back(writeTouch(touch, run.shape()));
            json["touches"] = std::move(touches);
          },
      .isAlike = [](const Run& a, const Run& b) { return placedAlike(a.touches, a, b.touches, b); },
      .share = sharePaint,
      .words =
          [](const Described& it) {
            return sayIf(it.contrasted, it.run.touches.empty() ? Message::tr("Not painted")
                                                               : Message::tr("Painted"));
          }};
}

}  // namespace

std::vector<Property> fieldProperties() {
  return {
      startRow(Role::Initial,
               "spline:ABB.B, cell:AB, uniform:V, random:SEED, formula:EXPR, mode:K or file:PATH"),
      sourcesRow(), startRow(Role::InitialOfV, "The start of v, as for --initial; 0 by default"),
      paintRow()};
}

}  // namespace sierpinski
