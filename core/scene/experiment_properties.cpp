// The properties that observe a run: the walkers, the probes and the measurement of resistance.

#include <algorithm>

#include <nlohmann/json.hpp>

#include "core/io/number_labels.hpp"
#include "core/io/numbers.hpp"
#include "core/io/text.hpp"
#include "core/scene/place_words.hpp"
#include "core/scene/property.hpp"
#include "core/scene/tools.hpp"
#include "core/scene/values.hpp"

namespace sierpinski {
namespace {

void readTerminals(Run& run, std::string_view text) {
  run.experiment.purpose = parseTerminals(splitList(text, ','), run.shape());
}

void needsWalkers(const Run& run, const std::string& /*value*/) {
  if (run.experiment.walkers == 0) throw InputError(Message::tr("There are no walkers."));
}

Control experimentControl(Message label, Message tip) {
  return {Control::Group::Walkers, std::move(label), std::move(tip),
          Message::tr("Change the experiment")};
}

void sharePurpose(const Run& /*before*/, const Run& from, Run& to) {
  const auto isOnBoth = [&](Vertex end) {
    return end.address.level == 0 && end.corner < to.shape().legCount();
  };
  if (from.evolves() || from.shape() == to.shape() ||
      std::ranges::all_of(from.measurement()->terminals, isOnBoth))
    to.experiment.purpose = from.experiment.purpose;
}

Property walkersRow() {
  return {.id = "walkers",
          .settings =
              {Setting<Run>{"walkers", "walkers", "N", "Random walkers, up to a million",
                            [](Run& run, std::string_view text) {
                              run.experiment.walkers =
                                  static_cast<int>(parseInteger(text, 0, maxWalkers));
                            },
                            [](const Run& run) { return std::to_string(run.experiment.walkers); }}
                   .shown(experimentControl(
                       Message::tr("Number"),
                       Message::tr(
                           "How many random walkers start where the heat is, up to a million."))),
               Setting<Run>{"seed", "seed", "S", "Chooses the walkers' paths",
                            [](Run& run, std::string_view text) {
                              run.experiment.seed =
                                  parseInteger(text, 0, std::numeric_limits<std::int64_t>::max());
                            },
                            [](const Run& run) { return std::to_string(run.experiment.seed); }}
                   .shown(experimentControl(
                              Message::tr("Seed"),
                              Message::tr("Another number gives the walkers other paths.")),
                          needsWalkers)},
          .words = [](const Described& it) {
            // "Histogram of the walkers" beside "Solution" says it already.
            const Experiment& own = it.run.experiment;
            const Experiment& other = it.other.experiment;
            const bool implied = (own.showsHistogram() && other.walkers == 0) ||
                                 (other.showsHistogram() && own.walkers == 0);
            return sayIf(it.contrasted && !implied,
                         Message::tr("Walkers: %1").arg(countLabel(own.walkers)));
          }};
}

Property histogramRow() {
  return {
      .id = "histogram",
      .settings =
          {choiceSetting<Run>(
               "histogram", "histogram", "Show the walkers' count in place of the solution",
               [](auto& run) -> auto& { return run.experiment.histogram; })
               .shown(experimentControl(
                          Message::tr("Histogram of the walkers"),
                          Message::tr(
                              "Colour each cell by the walkers in it, scaled as a temperature.")),
                      needsWalkers)},
      .words = [](const Described& it) -> std::optional<Message> {
        if (it.run.experiment.showsHistogram()) return Message::tr("Histogram of the walkers");
        return sayIf(it.other.experiment.showsHistogram(), Message::tr("Solution"));
      },
      .contrast =
          Contrast{11, Message::tr("The solution, and the walkers' histogram"), [](Run& run) {
                     needsWalkers(run, {});
                     run.experiment.histogram = !run.experiment.histogram;
                   }}};
}

/// Empty text takes all probes away.
void readProbe(Run& run, std::string_view text) {
  if (trimmed(text).empty()) return run.probes.clear();
  const Address cell = parseAddress(text, run.shape());
  if (std::ranges::count(run.probes, cell) == 0) toggleProbe(run, cell);
}

Property probesRow() {
  return {
      .id = "probes",
      .settings = {{"probe", "", "ADDRESS", "Plot the mean over this cell; repeatable", readProbe}},
      .readKeys =
          [](JsonSection& section, Run& run, const SceneSource& /*source*/) {
            section.read("probes", [&](const Json& list) {
              run.probes.clear();
              for (const Json& item : jsonList(list, maxProbes)) {
                run.probes.push_back(parseAddress(jsonToText(item), run.shape()));
              }
            });
          },
      .writeKeys =
          [](Json& json, const Run& run, const std::filesystem::path& /*folder*/) {
            json["probes"] = Json::array();
            for (const Address probe : run.probes)
              json["probes"].push_back(toString(probe, run.shape()));
          },
      .isAlike = [](const Run& a, const Run& b) { return placedAlike(a.probes, a, b.probes, b); },
      .share =
          [](const Run& /*before*/, const Run& from, Run& to) {
            to.probes = from.probes;
            for (Address& probe : to.probes) probe = nearestCellOn(to.shape(), probe, from.shape());
          },
      .appliesToResistance = true};
}

Property resistanceRow() {
  return {
      .id = "resistance",
      .settings = {{"resistance", "", "FROM,TO",
                    "Show the potential between two vertices, corners or sides", readTerminals}},
      .readKeys =
          [](JsonSection& section, Run& run, const SceneSource& /*source*/) {
            section.read("resistance", [&](const Json& list) {
              std::vector<std::string> names;
              for (const Json& item : jsonList(list, 2)) names.push_back(jsonToText(item));
              run.experiment.purpose = parseTerminals({names.begin(), names.end()}, run.shape());
            });
          },
      .writeKeys =
          [](Json& json, const Run& run, const std::filesystem::path& /*folder*/) {
            json["resistance"] = Json::array();
            if (run.evolves()) return;
            for (const Vertex terminal : run.measurement()->terminals)
              json["resistance"].push_back(terminalName(terminal, run.shape()));
          },
      .isAlike = [](const Run& a,
                    const Run& b) { return a.experiment.purpose == b.experiment.purpose; },
      .share = sharePurpose,
      .words = [](const Described& it) -> std::optional<Message> {
        if (!it.contrasted || it.run.evolves()) return std::nullopt;
        return Message::tr("Resistance %1")
            .arg(terminalWords(it.run.measurement()->terminals, it.run.shape()));
      },
      .appliesToResistance = true};
}

}  // namespace

std::vector<Property> experimentProperties() {
  return {shownFieldProperty(), walkersRow(), histogramRow(), probesRow(), resistanceRow()};
}

}  // namespace sierpinski
