#pragma once

#include "core/scene/scene.hpp"

namespace sierpinski {

/// The values of settings, as they are typed. Each parser throws InputError.

double parseBetween(std::string_view text, double lowest, double highest);
std::optional<double> parseStep(std::string_view text);

/// Reads a number, or a formula in the parameters that has a finite value.
Number parseNumberOrFormula(std::string_view text, const Parameters& parameters);
std::string toString(const Number& number);

/// Reads a temperature, or a formula for one, as the condition that holds a corner or a side at it.
Condition parseHeld(std::string_view text, const Parameters& parameters = {});

/// Reads a temperature to hold a corner or a side at (Dirichlet), "insulated" (Neumann), or
/// "robin:H:V". H may be a formula in the parameters, and a temperature one in x, y, z and t too.
Condition parseCondition(std::string_view text, const Parameters& parameters = {});
/// A condition's kind as it was typed: a Robin condition stays one while a parameter makes H 0.
Condition::Kind typedKind(const Condition& condition);
/// The text of a condition's outside temperature, and that of its conductance H.
std::string outsideText(const Condition& condition);
std::string conductanceText(const Condition& condition);
std::string toString(const Condition& condition);

/// Reads a cell and its conductivity, such as "AB=0.1".
Material parseMaterial(std::string_view text, const Shape& shape,
                       const Parameters& parameters = {});
std::string toString(const Material& material, const Shape& shape);

/// Reads a heater's cell, power and switching times, such as "AB=0.5", "AB=0.5@0.1" or
/// "AB=0.5@0.1:0.3".
Heater parseHeater(std::string_view text, const Shape& shape, const Parameters& parameters = {});
std::string toString(const Heater& heater, const Shape& shape);

/// Reads the names of two terminals to measure between. An empty list gives a run that evolves.
Purpose parseTerminals(const std::vector<std::string_view>& names, const Shape& shape);

std::string parseCaption(std::string_view text);

std::vector<std::int64_t> parseSteps(std::string_view text, std::size_t most);
std::string formatSteps(const std::vector<std::int64_t>& steps);

/// The time of a number of steps of length `h`.
double parseTimeOfStep(std::string_view text, double h);

/// The time that text such as "0.01", "t = 0.01" or "k = 500" names.
double parseMoment(const Scene& scene, std::string_view text);

}  // namespace sierpinski
