#pragma once

#include "ui/export/web/markup.hpp"

namespace sierpinski {

/// The language of the text that translated() picks, for screen readers.
QString languageOf(const Translations& texts);

/// What to watch and why, and apart from those what to try, which needs the program.
Markup lessonText(const Lesson& lesson);

/// The open stage's question and sentence. Empty if none is open.
Markup stageText(const Scene& scene);

/// Set as in the window, and in words for screen readers. Empty if there is none.
Markup equationOf(const Lesson& lesson);

}  // namespace sierpinski
