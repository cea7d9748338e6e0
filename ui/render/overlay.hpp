#pragma once

#include "ui/render/picture.hpp"

class QPainter;

namespace sierpinski {

/// Paints all of a picture that is not its cells, and notes where the corners' labels went.
void paintOverlay(QPainter& painter, Picture& picture);

/// The scene's caption, if the layout has room for one.
void paintCaption(QPainter& painter, const Shot& shot, const Layout& layout);

}  // namespace sierpinski
