#include "ui/export/slides/slide_heading.hpp"

#include <QCoreApplication>
#include <QPainter>

#include "core/scene/equation_terms.hpp"
#include "core/scene/stages.hpp"
#include "ui/platform/language.hpp"
#include "ui/render/lettering.hpp"
#include "ui/widgets/typesetting.hpp"

namespace sierpinski {
namespace {

struct SlideText {
  Q_DECLARE_TR_FUNCTIONS(Slides)
};

constexpr int slideMargin = 24;
constexpr int titleHeight = 56;
constexpr int sentenceType = 26;

/// A user's words may be in any script, so they are shaped.
QFont wordsFont(int pixels, QFont::Weight weight) {
  QFont font = pictureFont(pixels, weight);
  font.setStyleStrategy(QFont::NoSubpixelAntialias);
  return font;
}

/// In the middle of `box`, as large as fits. It is left out if that would be too small to read.
void paintEquationOf(QPainter& painter, const Scene& scene, const QRectF& box) {
  const QString source = showsLessonsEquation(scene)
                             ? translated(scene.lesson.value().equation)
                             : QString::fromStdString(texOf(equationTerms(scene)));
  for (int size = 24; size >= smallestOnASlide; size -= 2) {
    const SetEquation set = typesetEquation(source, size, smallestOnASlide);
    if (set.width > box.width() || set.ascent + set.descent > box.height()) continue;
    painter.save();
    painter.translate(box.center() + QPointF(-set.width, set.ascent - set.descent) / 2);
    paintEquation(painter, set);
    painter.restore();
    return;
  }
}

}  // namespace

SlideHeading::SlideHeading(std::span<const Slide> slides, int width)
    : width_(width), sentenceHeight_(heightOf("\n", sentenceType)) {
  const int most = 5 * sentenceHeight_;
  for (const Slide& slide : slides) {
    sentenceHeight_ =
        std::clamp(heightOf(translated(slide.words()), smallestOnASlide), sentenceHeight_, most);
  }
}

int SlideHeading::height() const { return titleHeight + sentenceHeight_ + 6; }

int SlideHeading::heightOf(const QString& text, int type) const {
  return QFontMetrics(wordsFont(type, QFont::Medium))
      .boundingRect({0, 0, width_ - 2 * slideMargin, 1}, Qt::TextWordWrap, text)
      .height();
}

void SlideHeading::paint(QPainter& painter, const Slide& slide) const {
  const Scene& scene = slide.scene;
  const ThemeColours colours(scene.view.theme);
  QRectF row(slideMargin, 4, width_ - 2 * slideMargin, titleHeight - 4);
  QRectF taken;
  painter.setPen(colours.text);
  painter.setFont(wordsFont(20, QFont::Normal));
  painter.drawText(row, Qt::AlignRight | Qt::AlignVCenter,
                   QString("%1/%2").arg(openStage(scene)).arg(stageCount(scene)), &taken);
  row.setRight(taken.left() - slideMargin);

  // A title or an equation may answer the question.
  const QString title =
      slide.asking ? SlideText::tr("What do you think?") : translated(scene.lesson.value().title);
  painter.setFont(wordsFont(22, QFont::DemiBold));
  painter.drawText(
      row, Qt::AlignLeft | Qt::AlignVCenter,
      QFontMetricsF(painter.font()).elidedText(title.simplified(), Qt::ElideRight, row.width()),
      &taken);
  row.setLeft(std::max(row.left(), taken.right() + slideMargin));
  if (!slide.asking) paintEquationOf(painter, scene, row);

  const QString words = translated(slide.words());
  int type = sentenceType;
  while (type > smallestOnASlide && heightOf(words, type) > sentenceHeight_) --type;
  painter.setFont(wordsFont(type, QFont::Medium));
  painter.setPen(slide.asking ? colours.accent : colours.text);
  painter.drawText(QRectF(slideMargin, titleHeight, width_ - 2 * slideMargin, sentenceHeight_ + 6),
                   Qt::AlignLeft | Qt::AlignTop | Qt::TextWordWrap, words);
}

}  // namespace sierpinski
