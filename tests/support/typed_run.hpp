#pragma once

#include "core/scene/settings.hpp"

namespace sierpinski::test {

/// Applies an option that is written as for --compare, such as "level=3".
inline void applyOption(Run& run, std::string_view text) {
  const std::size_t equals = text.find('=');
  const auto setting =
      std::ranges::find(runSettings(), text.substr(0, equals), &Setting<Run>::option);
  runSettings().at(setting - runSettings().begin()).read(run, text.substr(equals + 1));
}

/// The default run with these options, in their order. Throws InputError as a command would.
inline Run typedRun(std::initializer_list<std::string_view> options) {
  Run run;
  for (const std::string_view option : options) applyOption(run, option);
  checkExperiment(run);
  return run;
}

}  // namespace sierpinski::test
