#pragma once

#include <optional>
#include <string>

#include "core/export/request.hpp"
#include "ui/document/document.hpp"

namespace sierpinski {

enum class Command {
  Window,
  Solve,
  Render,
  Spectrum,
  Converge,
  Resistance,
  Shape,
  Plot,
  Course,
  Presets
};

/// A command line, read and checked.
struct Invocation {
  Command command = Command::Window;
  Scene scene;
  Origin origin;
  /// Whether a scene file or an option gave the theme. If not, the window uses its last one.
  bool themeGiven = false;
  std::filesystem::path saveScene;
  ExportRequest request;  ///< An empty path stands for standard output.
  std::size_t count = 20;
  std::string language;
  std::vector<std::string> notes;  ///< Remarks to print on standard error.
};

/// Reads and checks the arguments. Returns nothing after printing the help or the version. Throws
/// InputError.
std::optional<Invocation> parseCommandLine(int argc, char** argv);

}  // namespace sierpinski
