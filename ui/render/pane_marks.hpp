#pragma once

#include "ui/render/lettering.hpp"

namespace sierpinski {

/// Paints what is pinned to places of one pane's shape: the height axis, rings, the start's vertex
/// and the corners' labels. Notes in the picture where the last went.
void paintMarks(Lettering& pen, Picture& picture, int pane);

}  // namespace sierpinski
