#include "core/scene/property.hpp"

#include <algorithm>
#include <stdexcept>

namespace sierpinski {
namespace {

/// Such as "Seed: 7", or the label of the choice that a run has.
Message wordsOfSetting(const Setting<Run>& setting, const Run& run) {
  const std::string value = setting.write(run);
  const Message shown = setting.choices.empty()
                            ? Message::tr("%1").arg(value)
                            : setting.choices.at(indexOfChoice(setting.choices, value)).label;
  return Message::tr("%1: %2")
      .arg(setting.control ? setting.control->label : Message::tr("%1").arg(setting.option))
      .arg(shown);
}

/// Derives the functions that a row has left out from the text of its settings.
Property completed(Property row) {
  const std::vector<Setting<Run>> settings = row.settings;
  if (!row.isAlike) {
    row.isAlike = [settings](const Run& a, const Run& b) {
      return std::ranges::all_of(
          settings, [&](const Setting<Run>& each) { return each.write(a) == each.write(b); });
    };
  }
  if (!row.share) {
    row.share = [settings](const Run& /*before*/, const Run& from, Run& to) {
      for (const Setting<Run>& each : settings) each.read(to, each.write(from));
    };
  }
  if (!row.words) {
    row.words = [settings](const Described& it) {
      return it.contrasted && !settings.empty() && settings.front().write
                 ? std::optional(wordsOfSetting(settings.front(), it.run))
                 : std::nullopt;
    };
  }
  return row;
}

}  // namespace

const std::vector<Property>& properties() {
  static const std::vector<Property> all = [] {
    std::vector<Property> rows;
    for (const auto group : {shapeProperties, solvingProperties, networkProperties, fieldProperties,
                             diffusivityProperties, experimentProperties})
      std::ranges::transform(group(), std::back_inserter(rows), completed);
    return rows;
  }();
  return all;
}

const Property& propertyNamed(std::string_view id) {
  return properties().at(std::ranges::find(properties(), id, &Property::id) - properties().begin());
}

const std::vector<Setting<Run>>& runSettings() {
  static const std::vector<Setting<Run>> all = [] {
    std::vector<Setting<Run>> settings;
    for (const Property& row : properties())
      std::ranges::copy(row.settings, std::back_inserter(settings));
    return settings;
  }();
  return all;
}

InputError noPlaceOn(const Run& to) {
  return InputError(
      Message::tr("The two runs are to be alike in this, and it has no place on '%1'.")
          .arg(to.shape().name));
}

Address cellOn(const Run& to, Address address, const Run& from) {
  if (const auto same = samePlaceOn(to.shape(), address, from.shape())) return *same;
  throw noPlaceOn(to);
}

Address sampleCell(const Run& run) {
  return {std::min(run.domain().level(), 2), static_cast<Cell>(run.shape().children() - 1)};
}

}  // namespace sierpinski
