#pragma once

#include "core/export/frame_source.hpp"
#include "ui/web_export/markup.hpp"

namespace sierpinski {

/// The language of the text that translated() picks, for screen readers.
QString languageOf(const Translations& texts);

/// What to watch, what to try and why.
Markup lessonText(const Lesson& lesson);

/// Set as in the window, with its source for screen readers. Empty if there is none.
Markup equationOf(const Lesson& lesson);

/// The scene's plot as a still picture. Empty if it has none, or none that suits its runs.
Markup plotFigure(const Scene& scene, const Task& task);

}  // namespace sierpinski
