#pragma once

#include <string>

namespace sierpinski {

/// Makes standard output and standard error pass bytes unchanged, and makes a failed write return
/// an error instead of killing the process. Call it before any output.
void prepareConsole();

bool errorsGoToTerminal();

/// Writes `message` to standard error. On Windows, a program that was started by a click has no
/// standard error, and shows a message box instead.
void reportFailure(const std::string& message);

}  // namespace sierpinski
