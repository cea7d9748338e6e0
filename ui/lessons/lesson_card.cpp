#include "ui/lessons/lesson_card.hpp"

#include <QGridLayout>
#include <QToolButton>

#include "ui/platform/language.hpp"
#include "ui/widgets/controls.hpp"

namespace sierpinski {

LessonCard::LessonCard(Document& document)
    : document_(document),
      title_(plainLabel()),
      watch_(plainLabel({}, true)),
      attempt_(plainLabel({}, true)),
      why_(plainLabel({}, true)) {
  setObjectName("lesson");
  QFont large = font();
  large.setPointSizeF(large.pointSizeF() * 1.25);
  large.setWeight(QFont::DemiBold);
  title_->setFont(large);
  title_->setObjectName("lesson-title");
  title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

  const auto arrow = [&](const char* id, const QString& name, int direction) {
    auto* button = described(new QToolButton, id, name, name);
    button->setArrowType(direction < 0 ? Qt::LeftArrow : Qt::RightArrow);
    connect(button, &QToolButton::clicked, this, [this, direction] { emit turned(direction); });
    return button;
  };
  auto* text = new QWidget;
  auto* grid = new QGridLayout(text);
  grid->setContentsMargins({});
  grid->setHorizontalSpacing(18);
  grid->setVerticalSpacing(1);
  int column = 0;
  for (const auto& [heading, label] :
       {std::pair{tr("Watch"), watch_}, std::pair{tr("Try"), attempt_},
        std::pair{tr("Why"), why_}}) {
    label->setAlignment(Qt::AlignTop);
    label->setMinimumWidth(100);
    label->setMaximumHeight(10 * fontMetrics().height());  // The picture keeps its room.
    grid->addWidget(headingLabel(heading), 0, column);
    grid->addWidget(label, 1, column);
    grid->setColumnStretch(column++, 1);
  }
  QCheckBox* shown = makeCheck(tr("Text"), [text](bool on) { text->setVisible(on); });
  described(shown, "lesson-text", shown->text(), tr("Show the lesson's text."))->setChecked(true);

  auto* rows = new QVBoxLayout(this);
  rows->setContentsMargins(14, 6, 10, 8);
  rows->setSpacing(2);
  rows->addWidget(
      sideBySide({title_, shown, arrow("previous-lesson", tr("Previous lesson (Page Up)"), -1),
                  arrow("next-lesson", tr("Next lesson (Page Down)"), 1)}));
  rows->addWidget(text);
  connect(&document, &Document::changed, this, &LessonCard::refresh);
}

void LessonCard::refresh() {
  const Lesson lesson = document_.scene().lesson.value_or(Lesson{});
  title_->setText(translated(lesson.title));
  watch_->setText(translated(lesson.watch));
  attempt_->setText(translated(lesson.attempt));
  why_->setText(translated(lesson.why));
}

}  // namespace sierpinski
