#include <new>

#include "app/command_line.hpp"
#include "app/commands.hpp"
#include "app/console.hpp"
#include "core/simulation/memory_claim.hpp"
#include "ui/render/display_check.hpp"

int main(int argc, char** argv) {
  using namespace sierpinski;
  constexpr int failure = 1;
  constexpr int badInput = 2;
  const auto report = [](const std::string& message, int status) {
    reportFailure(message);
    return status;
  };
  if (DisplayCheck::isTrial()) return DisplayCheck::runTrial();
  prepareConsole();
  try {
    const std::optional<Invocation> invocation = parseCommandLine(argc, argv);
    return invocation ? execute(*invocation, argv) : 0;
  } catch (const InputError& error) {
    return report(error.what(), badInput);
  } catch (const std::bad_alloc&) {
    return report(outOfMemory().text(), failure);
  } catch (const std::exception& error) {
    return report(error.what(), failure);
  }
}
