#pragma once

#include "ui/render/picture.hpp"

namespace sierpinski {

/// Paints the colour bar, the time, the corners' labels and the marks, and notes where the
/// corners' labels went.
void paintOverlay(Picture& picture, const Layout& layout);

}  // namespace sierpinski
