#pragma once

#include <string>

namespace sierpinski {

/// Makes standard output and standard error pass bytes as they are, and a failed write an error
/// rather than the end. Call it first.
void prepareConsole();

bool errorsGoToTerminal();

/// Writes to standard error. On Windows, a program that was started by a click has none, and shows
/// a box.
void reportFailure(const std::string& message);

}  // namespace sierpinski
