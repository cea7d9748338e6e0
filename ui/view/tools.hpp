#pragma once

#include <vector>

#include "core/scene/scene.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {

/// What a click on a cell does.
enum class Tool { Look, Heat, Cold, Spline, Probe, Cut, Heater, Cooler, Pluck, Resistance };

inline bool isBrush(Tool tool) { return tool == Tool::Heat || tool == Tool::Cold; }

inline bool isOfLaboratory(Tool tool) { return tool >= Tool::Heater; }

/// Whether the row of tools has it.
bool isOffered(Tool tool, const Scene& scene);

/// Throws InputError, with the reason, if the tool can do nothing to this run.
void checkTool(Tool tool, const Run& run);

struct ToolText {
  const char* id;
  Message name;     ///< On its button.
  Message command;  ///< In the menu.
  Message tip;
};
/// In the order of Tool, which is that of the keys from 1.
const std::vector<ToolText>& toolTexts();

}  // namespace sierpinski
