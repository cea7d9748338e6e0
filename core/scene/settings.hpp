#pragma once

#include <functional>

#include "core/scene/choices.hpp"

namespace sierpinski {

/// A setting's row in the side bar.
struct Control {
  enum class Group { Equation, Walkers, Time, Look, Comparison, More };
  Group group;
  Message label;
  Message tip;
  std::optional<Message> edit;  ///< What Undo calls a change. None if it is no work to undo.
};

/// One value of a scene, declared once for the command line, scene files and the side bar.
template <class Target>
struct Setting {
  std::string option;     ///< Without its dashes. Empty for what only files hold.
  std::string key;        ///< Such as "level" or "view.style". Empty for what files do not hold.
  std::string valueName;  ///< For the help text. Empty for a flag.
  std::string help;
  std::function<void(Target&, std::string_view)> read;  ///< Throws InputError.
  std::function<std::string(const Target&)> write;      ///< Empty text leaves the key out.
  /// What a file makes of the text: a number or truth value if it is one, always a string, or a
  /// list of strings, which are read one by one.
  enum class Form { Value, Text, Texts } form = Form::Value;
  Choices choices;  ///< Empty if any text may be typed.

  std::optional<Control> control;  ///< None if it has a control of its own making, or none at all.
  /// Throws InputError, with the reason, if the choice of that name would have no effect.
  using Check = std::function<void(const Target&, const std::string&)>;
  Check check;
  /// For choices whose words depend on the target.
  std::function<Message(const Target&, const std::string&)> labelOf;

  [[nodiscard]] Setting shown(Control row, Check applies = {}) && {
    control = std::move(row);
    check = std::move(applies);
    return std::move(*this);
  }
};

/// `field` gives a reference to the value within its target, const or not.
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

/// Settings are to be read in the order of these lists, runs first: later ones rely on earlier.
const std::vector<Setting<Run>>& runSettings();
const std::vector<Setting<Scene>>& sceneSettings();

}  // namespace sierpinski
