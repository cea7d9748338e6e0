#include "ui/lessons/lesson_card.hpp"

#include <QEvent>
#include <QGridLayout>
#include <QToolButton>

#include "core/scene/equation_terms.hpp"
#include "ui/document/stored_scenes.hpp"
#include "ui/lessons/stage_row.hpp"
#include "ui/platform/language.hpp"
#include "ui/playback/player.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/equation_label.hpp"
#include "ui/widgets/occasional.hpp"
#include "ui/widgets/symbols.hpp"

namespace sierpinski {
namespace {

/// As high as its text, while that and the heading leave the picture its room. More text scrolls.
class TextArea : public QScrollArea {
 public:
  TextArea(QWidget* text, const QWidget& heading, const QWidget& stages)
      : heading_(heading), stages_(stages) {
    setWidget(text);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Maximum);
  }

  [[nodiscard]] QSize sizeHint() const override {
    const int besides = 11 * fontMetrics().height();  // What the window needs without the card.
    const int room = (window()->height() - besides) * 3 / 7 - heading_.sizeHint().height() -
                     (stages_.isHidden() ? 0 : stages_.height());
    return {0, std::min(widget()->heightForWidth(width()), std::max(room, 0))};
  }
  [[nodiscard]] QSize minimumSizeHint() const override {
    return {0, std::min(sizeHint().height(), 3 * fontMetrics().height())};
  }

 protected:
  bool event(QEvent* event) override {
    if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest) updateGeometry();
    return QScrollArea::event(event);
  }

 private:
  const QWidget& heading_;
  const QWidget& stages_;
};

}  // namespace

LessonCard::LessonCard(Document& document, Player& player)
    : document_(document),
      player_(player),
      title_(plainLabel()),
      equation_(described(new EquationLabel, "lesson-equation", tr("Equation"), {})),
      stages_(new StageRow(document, player)),
      columns_(new QGridLayout) {
  setObjectName("lesson");
  enlargeTitle();
  title_->setObjectName("lesson-title");
  title_->setMinimumWidth(1);

  const auto arrow = [&](const char* id, const QString& name, int direction) {
    auto* button = described(new QToolButton, id, name, name);
    button->setIcon(symbolIcon(direction < 0 ? Symbol::Left : Symbol::Right));
    button->setIconSize({20, 20});
    connect(button, &QToolButton::clicked, this, [this, direction] { emit turned(direction); });
    return button;
  };
  auto* text = new QWidget;
  text->setLayout(columns_);
  columns_->setContentsMargins({});
  columns_->setHorizontalSpacing(18);
  columns_->setVerticalSpacing(1);
  int column = 0;
  for (const QString& heading : {tr("Watch"), tr("Try"), tr("Why")}) {
    QLabel* label = plainLabel({}, true);
    label->setAlignment(Qt::AlignTop);
    label->setMinimumWidth(100);
    columns_->addWidget(headingLabel(heading), 0, column);
    columns_->addWidget(label, 1, column++);
  }
  columns_->setRowStretch(1, 1);
  auto* area = new TextArea(text, *equation_, *stages_);
  shown_ = makeCheck(tr("Text"), [](bool) {});
  connect(shown_, &QCheckBox::toggled, area, &QWidget::setVisible);
  connect(shown_, &QCheckBox::toggled, this, &LessonCard::refresh);
  described(shown_, "lesson-text", shown_->text(), tr("Show the lesson's text (E)."));

  auto* rows = new QVBoxLayout(this);
  rows->setContentsMargins(12, 0, 10, 0);
  rows->setSpacing(0);
  QWidget* controls =
      sideBySide({shown_, arrow("previous-lesson", tr("Back (Page Up)"), -1),
                  arrow("next-lesson", tr("On to the next stage or lesson (Page Down)"), 1)});
  setOccasional(*controls);
  heading_ = sideBySide({title_, equation_, controls}, 1);
  heading_->layout()->setAlignment(controls, Qt::AlignRight);  // Also where there is no equation.
  rows->addWidget(heading_);
  rows->addWidget(stages_);
  rows->addWidget(area);
  connect(stages_, &StageRow::chosen, this, &LessonCard::stageChosen);
  shown_->setChecked(true);
  connect(&document, &Document::changed, this, &LessonCard::refresh);
  connect(&player, &Player::askingChanged, this, &LessonCard::refresh);
}

void LessonCard::setPresenting(bool presenting) {
  presenting_ = presenting;
  shown_->setChecked(!presenting);
  refresh();
}

void LessonCard::takeIntoHeading(QWidget& solved) {
  qobject_cast<QBoxLayout*>(heading_->layout())->insertWidget(1, &solved, 1);
}

void LessonCard::toggleText() { shown_->toggle(); }

void LessonCard::changeEvent(QEvent* event) {
  if (event->type() == QEvent::FontChange) enlargeTitle();
}

void LessonCard::enlargeTitle() {
  QFont large = font();
  large.setPointSizeF(large.pointSizeF() * 1.25);
  large.setWeight(QFont::DemiBold);
  title_->setFont(large);
}

void LessonCard::refresh() {
  const std::optional<Lesson>& shown = document_.scene().lesson;
  if (!shown) return;
  const Lesson& lesson = *shown;
  const bool asking = player_.isAsking();
  title_->setText(QString::fromStdString(numberOf(document_.origin().preset)) +
                  (asking ? tr("What do you think?") : translated(lesson.title)));
  setPresence(*equation_, !showsLessonsEquation(document_.scene()) ? Presence::Absent
                          : asking                                 ? Presence::Withheld
                                                                   : Presence::Shown);
  equation_->setSource(translated(lesson.equation));
  // A lesson without stages is one stage, which says what there is to watch.
  const bool watchIsSaid = presenting_ && lesson.stages.empty() && !shown_->isChecked();
  stages_->setVisible(!lesson.stages.empty() ||
                      (watchIsSaid && !translated(lesson.watch).isEmpty()));
  constexpr int whyColumn = 2;
  const bool waits = isQuestionAhead(document_.scene());
  qobject_cast<QLabel*>(columns_->itemAtPosition(0, whyColumn)->widget())
      ->setText(waits ? tr("Why: after the last question") : tr("Why"));
  int column = 0;
  for (const Translations& texts : {lesson.watch, lesson.attempt, lesson.why}) {
    const QString text = translated(texts);
    qobject_cast<QLabel*>(columns_->itemAtPosition(1, column)->widget())->setText(text);
    const bool withheld = asking || (column == whyColumn && waits);
    for (const int row : {0, 1}) {
      setPresence(*columns_->itemAtPosition(row, column)->widget(),
                  text.isEmpty()                     ? Presence::Absent
                  : asking || (withheld && row == 1) ? Presence::Withheld
                                                     : Presence::Shown);
    }
    // Columns as wide as their texts are long are about equally high, and leave the most room.
    columns_->setColumnStretch(
        column++,
        text.isEmpty() ? 0 : static_cast<int>(std::clamp<qsizetype>(text.size(), 100, 300)));
  }
}

}  // namespace sierpinski
