#pragma once

#include <vector>

#include "core/scene/scene.hpp"
#include "sierpinski/error.hpp"
#include "ui/widgets/symbols.hpp"

namespace sierpinski {

/// What a click on a cell does. The last two are held for one click, to place a start or a source.
enum class Tool {
  Look,
  Heat,
  Cold,
  Spline,
  Probe,
  Hide,
  Heater,
  Cooler,
  Pluck,
  Resistance,
  Walkers,
  Material,
  PickCell,
  PickVertex
};

inline bool isBrush(Tool tool) { return tool == Tool::Heat || tool == Tool::Cold; }
inline bool placesHeaters(Tool tool) { return tool == Tool::Heater || tool == Tool::Cooler; }
inline bool picks(Tool tool) { return tool >= Tool::PickCell; }

/// Changes the scene into one on which the tool can work. The document then completes the edit.
/// Throws InputError, with the reason, if there is none.
void setUpFor(Tool tool, Scene& scene, std::size_t run);

struct ToolRow {
  const char* id;
  Symbol symbol;
  Qt::Key key;
  Message name;
  Message hint;  ///< What a click does.
};

/// Those of the strip, in the order of Tool.
const std::vector<ToolRow>& toolRows();

}  // namespace sierpinski
