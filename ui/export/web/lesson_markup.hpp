#pragma once

#include "ui/export/web/markup.hpp"

namespace sierpinski {

/// The language of the text that translated() picks, for screen readers.
QString languageOf(const Translations& texts);

/// A lesson's texts under their headings: what to watch, why, and what to try in the program.
Markup lessonText(const Lesson& lesson);

/// The open stage's question and sentence. Empty if none is open.
Markup stageText(const Scene& scene);

/// The lesson's equation, or else the one that is solved. It is typeset as in the window, and is in
/// words for screen readers.
Markup equationOf(const Scene& scene);

}  // namespace sierpinski
