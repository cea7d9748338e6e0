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
  bool themeGiven = false;  ///< By a scene file or an option; else the window uses the last one.
  std::filesystem::path saveScene;
  ExportRequest request;  ///< An empty path stands for standard output.
  std::size_t count = 20;
  bool allCurves = false;  ///< Whether `plot` passes over the scene's choice of curves.
  std::string language;
  std::vector<std::string> notes;  ///< For standard error.
};

/// Gives nothing after printing the help or the version. Throws InputError.
std::optional<Invocation> parseCommandLine(int argc, char** argv);

}  // namespace sierpinski
