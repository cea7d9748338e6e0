#pragma once

#include "app/command_line.hpp"

namespace sierpinski {

/// Runs the command, and returns the exit status. Qt is given the program's name from `argv`.
int execute(const Invocation& invocation, char** argv);

}  // namespace sierpinski
