#pragma once

#include <functional>

#include "core/scene/choices.hpp"

namespace sierpinski {

/// A setting's row in the side bar.
struct Control {
  enum class Group {
    ShownField,
    Diffusivity,
    DiffusivityOfV,
    Walkers,
    Style,
    Comparison,
    Scheme,
    Method,
    Scale,
    Look
  };
  Group group;
  Message label;
  Message tip;
  /// What Undo calls a change of the setting. None if a change is not undone.
  std::optional<Message> edit;
};

/// One value of a scene, declared once for the command line, scene files and the side bar.
template <class Target>
struct Setting {
  std::string option;  ///< The option's name, without its dashes. Empty for what only files hold.
  /// The key in a scene file, such as "level" or "view.style". Empty for what files do not hold.
  std::string key;
  std::string valueName;  ///< The value's placeholder in the help text. Empty for a flag.
  std::string help;
  /// Sets the value from its text. Throws InputError.
  std::function<void(Target&, std::string_view)> read;
  /// Gives the value as text. Empty text leaves the key out of the file.
  std::function<std::string(const Target&)> write;
  /// What a file makes of the text: a number or truth value if it is one, always a string, or a
  /// list of strings, which are read one by one.
  enum class Form { Value, Text, Texts } form = Form::Value;
  Choices choices;  ///< The values that the setting can have. Empty if any text may be typed.

  /// The row in the side bar. None if the setting has a custom control, or no control.
  std::optional<Control> control;
  /// Throws InputError, with the reason, if the choice of that name would have no effect.
  using Check = std::function<void(const Target&, const std::string&)>;
  Check check;
  /// Gives the label of a choice whose words depend on the target.
  std::function<Message(const Target&, const std::string&)> labelOf;
  /// Whether the target has this setting at all. If not, the control is hidden.
  std::function<bool(const Target&)> isOffered;

  [[nodiscard]] Setting shown(Control row, Check applies = {}) && {
    control = std::move(row);
    check = std::move(applies);
    return std::move(*this);
  }
};

/// The setting for an enumeration or a flag. `field` gives a reference to the value within its
/// target, const or not.
template <class Target, class Access>
Setting<Target> choiceSetting(const char* option, const char* key, const char* help, Access field) {
  using Value = std::remove_cvref_t<decltype(field(std::declval<Target&>()))>;
  constexpr bool flag = std::is_same_v<Value, bool>;
  return {
      option,
      key,
      flag ? "" : "NAME",
      flag ? help : help + (": " + listedNames(choicesOf(Value{}))),
      [field](Target& target, std::string_view text) { field(target) = parseChoice<Value>(text); },
      [field](const Target& target) { return nameOf(field(target)); },
      Setting<Target>::Form::Value,
      choicesOf(Value{})};
}

/// The settings of a run. Read them in this order, and before sceneSettings(): later ones rely on
/// earlier.
const std::vector<Setting<Run>>& runSettings();
const std::vector<Setting<Scene>>& sceneSettings();

}  // namespace sierpinski
