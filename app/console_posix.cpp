#include <csignal>
#include <iostream>

#include <unistd.h>

#include "app/console.hpp"

namespace sierpinski {

void prepareConsole() { std::signal(SIGXFSZ, SIG_IGN); }

bool errorsGoToTerminal() { return isatty(STDERR_FILENO) != 0; }

void reportFailure(const std::string& message) {
  std::cerr << "sierpinski-heat: " << message << '\n';
}

}  // namespace sierpinski
