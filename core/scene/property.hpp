#pragma once

#include <filesystem>

#include "core/scene/json_section.hpp"
#include "core/scene/settings.hpp"

namespace sierpinski {

/// The file that a scene is read from.
struct SceneSource {
  std::int64_t version = 0;
  std::filesystem::path folder;  ///< The folder at which the file's relative paths start.
};

/// A run that is being described, beside the other run of its scene, or beside itself.
struct Described {
  const Run& run;
  const Run& other;
  bool contrasted;  ///< Whether the two differ in the property at hand.
};

/// How a comparison of two runs can begin with a property.
struct Contrast {
  int rank;  ///< The contrast's place in the menu.
  Message label;
  /// Makes a copy of the first run differ. Throws InputError, with the reason, if it cannot.
  void (*apply)(Run& run);
};

/// One thing that a run has, such as its level or its heaters, and that two runs can differ in.
///
/// All that the program does with it follows from this row: its options, its keys in a scene file,
/// its controls, how two runs are compared in it, and what the picture says of it. A plain value
/// needs only an id and one setting, as each function that is left out is derived from the
/// settings.
struct Property {
  std::string id;
  std::vector<Setting<Run>> settings;

  /// Reads the keys that hold lists or sections, which no setting can. writeKeys writes them.
  std::function<void(JsonSection&, Run&, const SceneSource&)> readKeys;
  std::function<void(Json&, const Run&, const std::filesystem::path& folder)> writeKeys;

  std::function<bool(const Run&, const Run&)> isAlike;
  /// Repeats on the run `to` an edit that has made `from` out of `before`. Throws InputError if the
  /// edit has no place there.
  std::function<void(const Run& before, const Run& from, Run& to)> share;
  /// What the picture says of the property. Most say nothing unless the two runs differ in them.
  std::function<std::optional<Message>(const Described&)> words;
  std::optional<Contrast> contrast;

  /// Whether the property's words belong to the picture's first line, which names what is solved.
  bool namesTheDomain = false;
  /// Whether the property keeps its meaning while a resistance is measured.
  bool appliesToResistance = false;
};

/// All of a run's properties. They are read in this order, and an edit of one may bring changes of
/// later ones with it.
const std::vector<Property>& properties();

/// The property with this id. Throws std::out_of_range if there is none.
const Property& propertyNamed(std::string_view id);

// The rows of properties(), each group in a file of its own.
std::vector<Property> shapeProperties();
std::vector<Property> solvingProperties();
std::vector<Property> networkProperties();
std::vector<Property> fieldProperties();
std::vector<Property> diffusivityProperties();
std::vector<Property> experimentProperties();
Property parametersProperty();
Property shownFieldProperty();

// Helpers for writing the rows of properties().

inline std::optional<Message> sayIf(bool said, const Message& words) {
  return said ? std::optional(words) : std::nullopt;
}

/// Whether two runs have the same list of things that are placed on their cells. On two shapes the
/// addresses differ, so only the lengths are compared.
template <class List>
bool placedAlike(const List& ofA, const Run& a, const List& ofB, const Run& b) {
  return a.shape() == b.shape() ? ofA == ofB : ofA.size() == ofB.size();
}

/// The refusal of an edit that is to be repeated on the run `to`, and has no place on its shape.
InputError noPlaceOn(const Run& to);
/// The cell of the run `to` in the same place as a cell of the run `from`. Throws noPlaceOn().
Address cellOn(const Run& to, Address address, const Run& from);

/// The cell that a comparison of materials or of heaters begins with. It is near the first corner,
/// and away from the edge on which the shapes' opening starts lie.
Address sampleCell(const Run& run);

}  // namespace sierpinski
