#pragma once

#include <vector>

#include "sierpinski/error.hpp"

namespace sierpinski {

/// What a click on a cell does.
enum class Tool { Look, Heat, Cold, Spline, Probe, Cut };

inline bool isBrush(Tool tool) { return tool == Tool::Heat || tool == Tool::Cold; }

struct ToolText {
  const char* id;
  Message name;     ///< On its button.
  Message command;  ///< In the menu.
  Message tip;
};
/// In the order of Tool, which is that of the keys from 1.
const std::vector<ToolText>& toolTexts();

}  // namespace sierpinski
