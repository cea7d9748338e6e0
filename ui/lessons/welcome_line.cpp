#include "ui/lessons/welcome_line.hpp"

#include <QApplication>

#include "ui/document/stored_scenes.hpp"
#include "ui/lessons/showpieces.hpp"
#include "ui/platform/language.hpp"

namespace sierpinski {
namespace {

/// Whether what is said of one run is true of the other, whatever their levels, steps and paint.
bool tellsTheSameStory(const Run& a, const Run& b) {
  return a.shape() == b.shape() && a.problem.boundary == b.problem.boundary &&
         a.start.index() == b.start.index() && a.experiment == b.experiment;
}

}  // namespace

WelcomeLine::WelcomeLine(Document& document) : document_(document) {
  setObjectName("welcome");
  setTextFormat(Qt::PlainText);
  setWordWrap(true);
  setContentsMargins(12, 0, 12, 0);
  setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  setFixedHeight(2 * fontMetrics().height());
  connect(&document, &Document::changed, this, &WelcomeLine::refresh);
}

void WelcomeLine::resizeEvent(QResizeEvent* /*event*/) { fit(); }

void WelcomeLine::refresh() {
  const Showpiece* showpiece = showpieceOf(document_.origin().preset);
  if (showpiece != nullptr && std::exchange(preset_, showpiece->preset) != showpiece->preset)
    shipped_ = loadPreset(preset_).runs;
  const QString sentence =
      showpiece != nullptr &&
              std::ranges::equal(shipped_, document_.scene().runs, tellsTheSameStory)
          ? translated(showpiece->sentence)
          : tr("Drag the picture to turn it, move a slider, or take a tool and use it on the "
               "shape.");
  if (sentence == text()) return;
  setText(sentence);
  fit();
}

/// Large type if one line holds the sentence, and else two lines of the usual type.
void WelcomeLine::fit() {
  QFont large = QApplication::font();
  large.setPointSizeF(1.2 * large.pointSizeF());
  setFont(QFontMetrics(large).horizontalAdvance(text()) < contentsRect().width() ? large : QFont());
}

}  // namespace sierpinski
