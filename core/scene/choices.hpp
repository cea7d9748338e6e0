#pragma once

#include <string>
#include <string_view>

#include "core/io/text.hpp"
#include "core/scene/scene.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {

/// One value of an enumeration: how options and scene files spell it, and what the window calls it.
struct Choice {
  std::string name;
  Message label;
};
using Choices = std::vector<Choice>;

/// The choices of an enumeration, in the order of its enumerators.
const Choices& choicesOf(Scheme);
const Choices& choicesOf(Method);
const Choices& choicesOf(Equation);
const Choices& choicesOf(TimeUnit);
const Choices& choicesOf(Spacing);
const Choices& choicesOf(Style);
const Choices& choicesOf(Scale);
const Choices& choicesOf(Range);
const Choices& choicesOf(ColourMap);
const Choices& choicesOf(Theme);
const Choices& choicesOf(Plot);
const Choices& choicesOf(Axes);
const Choices& choicesOf(Curves);
const Choices& choicesOf(Against);
const Choices& choicesOf(bool);

template <class Names>
std::string listed(const Names& names) {
  std::string list;
  for (const auto& name : names) list += (list.empty() ? "" : ", ") + std::string(name);
  return list;
}

inline InputError unknownName(std::string_view text, const std::string& known) {
  return InputError(Message::tr("'%1' is unknown. Use one of: %2.").arg(excerpt(text)).arg(known));
}

std::string listedNames(const Choices& choices);

/// The index of the choice named `text`, in either letter case. Throws InputError, listing the
/// names.
std::size_t indexOfChoice(const Choices& choices, std::string_view text);

template <class Value>
const Choice& choiceOf(Value value) {
  return choicesOf(value).at(static_cast<std::size_t>(value));
}

template <class Value>
std::string nameOf(Value value) {
  return choiceOf(value).name;
}

template <class Value>
Value parseChoice(std::string_view text) {
  return static_cast<Value>(indexOfChoice(choicesOf(Value{}), text));
}

/// Runs `action`, and puts `place` (an option, key or file) before the message of its InputError.
template <class Action>
auto within(std::string_view place, const Action& action) {
  try {
    return action();
  } catch (const UnknownName& unknown) {
    throw UnknownName(Message::tr("%1: %2").arg(place).arg(unknown.message()), unknown.name());
  } catch (const InputError& error) {
    throw InputError(Message::tr("%1: %2").arg(place).arg(error.message()));
  }
}

/// The scheme's name in the window. It depends on the equation, as the explicit scheme of a wave is
/// not Euler's.
Message schemeName(Scheme scheme, const EquationTraits& equation);

}  // namespace sierpinski
