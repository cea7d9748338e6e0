#pragma once

#include "core/scene/choices.hpp"

namespace sierpinski {

/// A well-known equation, with parameters and a start that show what it does. It is nothing but
/// options that a user could have typed, so every part of it can be changed afterwards.
struct ReadyEquation {
  std::string name;  ///< The name in options, such as "gray-scott".
  Message title;
  std::vector<std::string> parameters;
  std::string f;
  std::string start;
  double end = 1;  ///< The length of the timeline.
  std::string g{};
  std::string startOfV = "0";
  std::string diffusivity = "1";
  std::string diffusivityOfV = "1";
  std::string field = "u";
};

const std::vector<ReadyEquation>& readyEquations();

/// The ready equation whose f and g the run has, or null.
const ReadyEquation* readyEquationOf(const Run& run);

/// The equations of equations(), and then the ready ones.
const Choices& equationChoices();

/// Gives the run the equation that has this name among equationChoices(). That replaces any
/// reaction. A ready one also brings its parameters, start and boundary. Throws InputError.
void chooseEquation(Run& run, std::string_view name);

/// Gives the scene the timeline that shows the ready equation of that name, if there is one.
void suitTimeline(Scene& scene, std::string_view name);

}  // namespace sierpinski
