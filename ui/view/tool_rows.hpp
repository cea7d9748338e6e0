#pragma once

#include <vector>

#include "core/scene/tools.hpp"
#include "sierpinski/error.hpp"
#include "ui/widgets/symbols.hpp"

namespace sierpinski {

/// How the window offers a tool.
struct ToolRow {
  const char* id;
  Symbol symbol;
  Qt::Key key;
  Message label;  ///< One word, which stands beside the symbol.
  Message name;
  Message hint;  ///< What a click does.
};

/// The tools of the strip, in the order of Tool.
const std::vector<ToolRow>& toolRows();

}  // namespace sierpinski
