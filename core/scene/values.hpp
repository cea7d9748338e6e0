#pragma once

#include "core/scene/scene.hpp"

namespace sierpinski {

/// The values of settings, as they are typed. Each parser throws InputError.

double parseBetween(std::string_view text, double lowest, double highest);
std::optional<double> parseStep(std::string_view text);

/// Reads a temperature to hold a corner or a side at (Dirichlet), "insulated" (Neumann), or
/// "robin:H:V".
Condition parseCondition(std::string_view text);
std::string toString(const Condition& condition);

/// Reads a cell and its conductivity, such as "AB=0.1".
Material parseMaterial(std::string_view text, const Shape& shape);
std::string toString(const Material& material, const Shape& shape);

/// Reads a heater's cell, power and switching times, such as "AB=0.5", "AB=0.5@0.1" or
/// "AB=0.5@0.1:0.3".
Heater parseHeater(std::string_view text, const Shape& shape);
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
