#pragma once

namespace sierpinski {

/// Whether pictures can be drawn on the display. Call before the application object exists.
///
/// A child process tries it. A driver that only pretends may crash, and once loaded it could not be
/// swapped for another.
bool displayCanRender();

}  // namespace sierpinski
