// The properties that put heat on the shape: the start, the sources and the paint.

#include <algorithm>

#include <nlohmann/json.hpp>

#include "core/domain/simplex_problem.hpp"
#include "core/io/numbers.hpp"
#include "core/io/text.hpp"
#include "core/io/user_paths.hpp"
#include "core/scene/migration.hpp"
#include "core/scene/property.hpp"
#include "core/scene/scene_file.hpp"
#include "core/scene/values.hpp"

namespace sierpinski {
namespace {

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

Start startOn(const Run& to, const Start& start, const Run& from) {
  if (const auto same = sameStartOn(to.problem, start, from.domain())) return *same;
  throw noPlaceOn(to);
}

bool startsAlike(const Start& ofA, const Run& a, const Start& ofB, const Run& b) {
  if (a.shape() == b.shape()) return ofA == ofB;
  return sameStartOn(b.problem, ofA, a.domain()) == ofB ||
         sameStartOn(a.problem, ofB, b.domain()) == ofA;
}

void otherStart(Run& run) {
  run.start = std::holds_alternative<CellStart>(run.start) ? Start(UniformStart{1})
                                                           : Start(CellStart{{1, 0}});
}

void readSource(Run& run, std::string_view text) {
  const std::string word = lowerCase(trimmed(text));
  run.experiment.source =
      word.empty() || word == "none" ? std::nullopt : std::optional(parseStart(text, run.domain()));
}

/// Empty text takes all heaters away.
void readHeater(Run& run, std::string_view text) {
  if (trimmed(text).empty()) return run.experiment.heaters.clear();
  addHeater(run, parseHeater(text, run.shape()));
}

void readSources(JsonSection& section, Run& run, const SceneSource& source) {
  Experiment& experiment = run.experiment;
  section.read("source", [&](const Json& v) {
    experiment.source = v == "none" ? std::nullopt : std::optional(readStart(v, run, source));
  });
  section.read("heaters", [&](const Json& list) {
    experiment.heaters.clear();
    for (const Json& item : jsonList(list, maxHeaters))
      addHeater(run, parseHeater(jsonToText(item), run.shape()));
  });
}

/// Even what is empty is written, or a second run would take it from the first.
void writeSources(Json& json, const Run& run, const std::filesystem::path& folder) {
  const Experiment& experiment = run.experiment;
  json["source"] = experiment.source ? writeStart(*experiment.source, run, folder) : "none";
  json["heaters"] = Json::array();
  for (const Heater& heater : experiment.heaters)
    json["heaters"].push_back(toString(heater, run.shape()));
}

bool haveLikeSources(const Run& a, const Run& b) {
  const Experiment& x = a.experiment;
  const Experiment& y = b.experiment;
  return placedAlike(x.heaters, a, y.heaters, b) &&
         (x.source && y.source ? startsAlike(*x.source, a, *y.source, b) : x.source == y.source);
}

void shareSources(const Run& /*before*/, const Run& from, Run& to) {
  to.experiment.source = from.experiment.source;
  if (auto& source = to.experiment.source) source = startOn(to, *source, from);
  to.experiment.heaters = from.experiment.heaters;
  for (Heater& heater : to.experiment.heaters) heater.address = cellOn(to, heater.address, from);
}

void otherSources(Run& run) {
  if (!run.experiment.isHeated()) return addHeater(run, {sampleCell(run)});
  run.experiment.source.reset();
  run.experiment.heaters.clear();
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

/// On another shape only the newest touch is placed, as a stroke has thousands.
void sharePaint(const Run& before, const Run& from, Run& to) {
  if (from.shape() == to.shape() || from.touches.empty()) {
    to.touches = from.touches;
  } else if (from.touches.size() > before.touches.size()) {
    Touch touch = from.touches[from.touches.countAlike(before.touches)];
    touch.at = {nearestCellOn(to.shape(), touch.at.address, from.shape()),
                std::min(touch.at.corner, to.shape().cornerCount() - 1)};
    if (touch.kind != Touch::Kind::Spline || to.shape().hasSplines()) addTouch(to, touch);
  }
}

Property startRow() {
  return {
      .id = "start",
      .settings =
          {{"initial", "", "START",
            "spline:ABB.B, cell:AB, uniform:V, random:SEED, formula:EXPR, mode:K or file:PATH",
            [](Run& run, std::string_view text) { run.start = parseStart(text, run.domain()); }}},
      .readKeys =
          [](JsonSection& section, Run& run, const SceneSource& source) {
            section.read("initial", [&](const Json& v) { run.start = readStart(v, run, source); });
          },
      .writeKeys =
          [](Json& json, const Run& run, const std::filesystem::path& folder) {
            json["initial"] = writeStart(run.start, run, folder);
          },
      .isAlike = [](const Run& a, const Run& b) { return startsAlike(a.start, a, b.start, b); },
      .share = [](const Run& /*before*/, const Run& from,
                  Run& to) { to.start = startOn(to, from.start, from); },
      .words =
          [](const Described& it) {
            const Start& start = it.run.start;
            return sayIf(it.contrasted, Message::tr("%1: %2")
                                            .arg(startKinds().at(start.index()).label)
                                            .arg(excerpt(valueOf(start, it.run.shape()))));
          },
      .contrast = Contrast{3, Message::tr("The start"), otherStart}};
}

Property sourcesRow() {
  return {.id = "sources",
          .settings = {{"source", "", "SOURCE",
                        "The heat added in a unit of time, in any form of --initial; or none",
                        readSource},
                       {"heater", "", "ADDRESS=P",
                        "The power P, spread over that cell; repeatable; may be negative. P@T is "
                        "on from the time "
                        "T, and P@T1:T2 until T2",
                        readHeater}},
          .readKeys = readSources,
          .writeKeys = writeSources,
          .isAlike = haveLikeSources,
          .share = shareSources,
          .words = [](const Described& it) -> std::optional<Message> {
            const Experiment& experiment = it.run.experiment;
            if (experiment.source) return Message::tr("With a source");
            return sayIf(it.contrasted,
                         experiment.heaters.empty()
                             ? Message::tr("No heater")
                             : Message::tr("Heaters: %1").arg(experiment.heaters.size()));
          },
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
                touches.push_back(readTouch(item, run.shape()));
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

std::vector<Property> fieldProperties() { return {startRow(), sourcesRow(), paintRow()}; }

}  // namespace sierpinski
