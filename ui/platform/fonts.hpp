#pragma once

namespace sierpinski {

/// Loads the fonts that a package has brought in the folder "fonts" beside the program. Call once
/// the application object exists, and before any text is measured.
void loadOwnFonts();

}  // namespace sierpinski
