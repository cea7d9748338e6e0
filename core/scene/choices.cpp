#include "core/scene/choices.hpp"

namespace sierpinski {

const Choices& choicesOf(Scheme /*type*/) {
  static const Choices choices{{"explicit", Message::tr("Explicit Euler")},
                               {"implicit", Message::tr("Implicit Euler")},
                               {"crank-nicolson", Message::tr("Crank–Nicolson")},
                               {"exact", Message::tr("Exact")}};
  return choices;
}

const Choices& choicesOf(Method /*type*/) {
  static const Choices choices{{"finite-volumes", Message::tr("Finite volumes")},
                               {"finite-differences", Message::tr("Finite differences")}};
  return choices;
}

const Choices& choicesOf(Equation /*type*/) {
  static const Choices choices = [] {
    Choices all;
    for (const EquationTraits& each : equations()) all.push_back({each.name, each.title});
    return all;
  }();
  return choices;
}

const Choices& choicesOf(TimeUnit /*type*/) {
  static const Choices choices{{"own", Message::tr("The shape's own")},
                               {"material", Message::tr("The material's")}};
  return choices;
}

const Choices& choicesOf(Spacing /*type*/) {
  static const Choices choices{{"linear", Message::tr("Linear time")},
                               {"log", Message::tr("Log time")}};
  return choices;
}

const Choices& choicesOf(Style /*type*/) {
  static const Choices choices{{"points", Message::tr("Points")},
                               {"cells", Message::tr("Cells")},
                               {"graph", Message::tr("Graph")},
                               {"columns", Message::tr("Columns")}};
  return choices;
}

const Choices& choicesOf(Scale /*type*/) {
  static const Choices choices{{"linear", Message::tr("Linear")},
                               {"log", Message::tr("Logarithmic")},
                               {"auto", Message::tr("Automatic")}};
  return choices;
}

const Choices& choicesOf(Range /*type*/) {
  static const Choices choices{{"frame", Message::tr("Follows each frame")},
                               {"run", Message::tr("Of the whole run")},
                               {"LOW:HIGH", Message::tr("Fixed")}};
  return choices;
}

const Choices& choicesOf(ColourMap /*type*/) {
  static const Choices choices{
      {"blue-red", Message::tr("Blue to red")},   {"viridis", Message::tr("Viridis")},
      {"inferno", Message::tr("Inferno")},        {"plasma", Message::tr("Plasma")},
      {"cool-warm", Message::tr("Cool to warm")}, {"auto", Message::tr("Automatic")}};
  return choices;
}

const Choices& choicesOf(Theme /*type*/) {
  static const Choices choices{{"dark", Message::tr("Dark")}, {"light", Message::tr("Light")}};
  return choices;
}

const Choices& choicesOf(Plot /*type*/) {
  static const Choices choices{{"none", Message::tr("No plot")},
                               {"history", Message::tr("Over time")},
                               {"decay", Message::tr("Peak decay")},
                               {"spectrum", Message::tr("Spectrum")},
                               {"convergence", Message::tr("Convergence")},
                               {"profile", Message::tr("Along an edge")},
                               {"balance", Message::tr("Balance of heat")},
                               {"trace", Message::tr("Heat trace")},
                               {"spread", Message::tr("Spread of the walkers")},
                               {"energy", Message::tr("Energy of the wave")},
                               {"probability", Message::tr("Total probability")}};
  return choices;
}

const Choices& choicesOf(Axes /*type*/) {
  static const Choices choices{{"auto", Message::tr("Automatic")},
                               {"linear", Message::tr("Linear")},
                               {"log-x", Message::tr("Log x")},
                               {"log-y", Message::tr("Log y")},
                               {"log-log", Message::tr("Logarithmic")}};
  return choices;
}

const Choices& choicesOf(Curves /*type*/) {
  static const Choices choices{{"all", Message::tr("All figures")},
                               {"maximum", Message::tr("Maximum")},
                               {"norm", Message::tr("L² norm")},
                               {"heat", Message::tr("Total heat")},
                               {"probes", Message::tr("Probes")}};
  return choices;
}

const Choices& choicesOf(Against /*type*/) {
  static const Choices choices{{"level", Message::tr("Error against the level m")},
                               {"step", Message::tr("Error against the time step h")}};
  return choices;
}

const Choices& choicesOf(bool /*type*/) {
  static const Choices choices{{"false", Message::tr("No")}, {"true", Message::tr("Yes")}};
  return choices;
}

Message schemeName(Scheme scheme, const EquationTraits& equation) {
  return scheme == Scheme::Explicit ? equation.explicitName
         : scheme == Scheme::Exact  ? equation.exactName
                                    : choiceOf(scheme).label;
}

std::string listedNames(const Choices& choices) {
  std::vector<std::string> names(choices.size());
  std::ranges::transform(choices, names.begin(), &Choice::name);
  return listed(names);
}

std::size_t indexOfChoice(const Choices& choices, std::string_view text) {
  const auto found = std::ranges::find(choices, lowerCase(trimmed(text)), &Choice::name);
  if (found == choices.end()) throw unknownName(text, listedNames(choices));
  return found - choices.begin();
}

}  // namespace sierpinski
