#pragma once

#include <array>
#include <string>
#include <string_view>

#include "core/io/text.hpp"
#include "core/scene/scene.hpp"
#include "sierpinski/error.hpp"

/// How choices are spelt in options and scene files, in the order of their enumerators.
namespace sierpinski {

constexpr auto namesOf(Scheme /*type*/) {
  return std::array{"explicit", "implicit", "crank-nicolson", "exact"};
}
constexpr auto namesOf(Method /*type*/) {
  return std::array{"finite-volumes", "finite-differences"};
}
constexpr auto namesOf(Spacing /*type*/) { return std::array{"linear", "log"}; }
constexpr auto namesOf(Style /*type*/) { return std::array{"points", "cells", "graph", "columns"}; }
constexpr auto namesOf(Scale /*type*/) { return std::array{"linear", "log", "auto"}; }
constexpr auto namesOf(ColourMap /*type*/) {
  return std::array{"blue-red", "viridis", "inferno", "plasma", "cool-warm", "auto"};
}
constexpr auto namesOf(Theme /*type*/) { return std::array{"dark", "light"}; }
constexpr auto namesOf(Plot /*type*/) {
  return std::array{"none", "history", "decay", "spectrum", "convergence"};
}
constexpr auto namesOf(bool /*type*/) { return std::array{"false", "true"}; }

template <class Names>
std::string listed(const Names& names) {
  std::string list;
  for (const auto& name : names) list += (list.empty() ? "" : ", ") + std::string(name);
  return list;
}

inline InputError unknownName(std::string_view text, const std::string& known) {
  return InputError(Message::tr("'%1' is unknown. Use one of: %2.").arg(excerpt(text)).arg(known));
}

template <class Choice>
std::string nameOf(Choice choice) {
  return namesOf(choice).at(static_cast<std::size_t>(choice));
}

template <class Choice>
Choice parseChoice(std::string_view text) {
  const auto names = namesOf(Choice{});
  const std::string name = lowerCase(trimmed(text));
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (name == names[i]) return static_cast<Choice>(i);
  }
  throw unknownName(text, listed(names));
}

inline std::string cornerName(int corner) { return {static_cast<char>('A' + corner)}; }

/// Runs `action`, and puts `place` (an option, key or file) before the message of its InputError.
template <class Action>
auto within(std::string_view place, const Action& action) {
  try {
    return action();
  } catch (const InputError& error) {
    throw InputError(Message::tr("%1: %2").arg(place).arg(error.message()));
  }
}

}  // namespace sierpinski
