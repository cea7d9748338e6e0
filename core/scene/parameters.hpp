#pragma once

#include "core/scene/run.hpp"

/// A run's parameters, and the formulas and numbers that follow them.
namespace sierpinski {

/// Evaluates every formula of the run anew, with the run's parameters. Throws InputError if a name
/// is missing, or if a value cannot stand where it does.
void bindParameters(Run& run);

/// Adds a parameter, or replaces the one of its name. Throws InputError past maxParameters, and as
/// bindParameters() does.
void setParameter(Run& run, const Parameter& parameter);

/// Sets the value of a parameter that the run has, and widens its range if need be.
void setParameterValue(Run& run, const std::string& name, double value);

/// Whether any formula of the run names the parameter.
bool usesParameter(const Run& run, const std::string& name);

/// Throws InputError unless a formula of one of the runs uses the parameter.
void checkIsUsed(std::span<const Run> runs, const std::string& name);

}  // namespace sierpinski
