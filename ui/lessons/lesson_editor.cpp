#include "ui/lessons/lesson_editor.hpp"

#include <QCheckBox>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <algorithm>

#include "core/scene/stages.hpp"
#include "core/scene/sweep.hpp"
#include "ui/platform/language.hpp"
#include "ui/playback/player.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/entry.hpp"
#include "ui/widgets/equation_label.hpp"

namespace sierpinski {
namespace {

/// Whether `after` is `before` with some characters added in one place.
bool extends(const QString& after, const QString& before) {
  const auto alike = std::ranges::mismatch(before, after).in1 - before.begin();
  return after.size() >= before.size() && after.endsWith(before.mid(alike));
}

}  // namespace

LessonEditor::LessonEditor(Document& document, Player& player)
    : document_(document), player_(player) {
  QLineEdit* title = makeLine("edit-title", tr("Title"), {}, &Lesson::title);
  QLineEdit* question = makeLine(
      "edit-ask", tr("Question"), {},
      [](Lesson& lesson) -> Translations& { return lesson.stages.at(lesson.open - 1).ask; });
  sentence_ = makeLine("edit-say", tr("Sentence"), {}, [](Lesson& lesson) -> Translations& {
    return lesson.stages.at(lesson.open - 1).say;
  });
  title->setPlaceholderText(tr("The name of the whole lesson"));
  question->setPlaceholderText(tr("If you ask one, this stage first waits at its start"));
  sentence_->setPlaceholderText(tr("What the picture of this stage shows"));

  QWidget* texts = makeTexts();
  QCheckBox* more = makeCheck(tr("Equation and text"), [texts](bool on) { texts->setVisible(on); });
  setDescription(*more, "edit-more", more->text(), {});
  QCheckBox* held = makeCheck(tr("Stand still"), [this](bool on) { holdStill(on); });
  setDescription(*held, "hold-stage", held->text(),
                 tr("The stage shows the moment at which you leave the timeline. Otherwise it "
                    "plays, and its slide shows End T."));
  QPushButton* save = makeButton(tr("Save"), [this] { emit saveWanted(); });
  setDescription(*save, "save-lesson", save->text(),
                 tr("Saved in the folder that is offered, it appears among the lessons."));
  QPushButton* done = makeButton(tr("Done"), [this] { document_.setWriting(false); });
  setDescription(*done, "end-writing", done->text(),
                 tr("Show the lesson as the class will see it."));

  auto* grid = new QGridLayout(this);
  grid->setContentsMargins(12, 4, 10, 4);
  grid->setVerticalSpacing(3);
  int row = 0;
  for (const auto& [field, line] :
       {std::pair<QWidget*, QWidget*>{title, sideBySide({title, more, save, done})},
        {question, question},
        {sentence_, sideBySide({sentence_, held})}}) {
    QLabel* label = plainLabel(field->accessibleName());
    label->setBuddy(field);
    grid->addWidget(label, row, 0);
    grid->addWidget(line, row++, 1);
  }
  grid->addWidget(texts, row, 0, 1, 2);
  texts->hide();

  rest_.setSingleShot(true);
  rest_.setInterval(100);
  connect(&rest_, &QTimer::timeout, this, &LessonEditor::keepMoment);
  connect(&player, &Player::stateChanged, this, [this] {
    if (document_.isWriting()) rest_.start();
  });
  connect(&document, &Document::changed, this,
          [this, held, shown = std::optional<double>()]() mutable {
            const std::optional<double> now = document_.scene().timeline.now;
            held->setChecked(now.has_value());
            // Undo may have brought another moment back.
            if (std::exchange(shown, now) == now || !now || *now == player_.time() ||
                !document_.isWriting())
              return;
            undone_ = player_.time();
            player_.answer();
          });
}

void LessonEditor::askForSentence() { sentence_->setFocus(); }

bool LessonEditor::eventFilter(QObject* /*watched*/, QEvent* event) {
  const auto* key = dynamic_cast<QKeyEvent*>(event);
  return key != nullptr && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo));
}

QLineEdit* LessonEditor::makeLine(const char* id, const QString& name, const QString& tip,
                                  const Text& text) {
  auto* field = described(new QLineEdit, id, name, tip);
  field->installEventFilter(this);
  connect(field, &QLineEdit::textEdited, this,
          [this, field, text](const QString& typed) { write(*field, text, typed); });
  follow(text, [field](const QString& words) {
    if (words == field->text()) return;
    field->setText(words);
    field->setCursorPosition(0);
  });
  return field;
}

QWidget* LessonEditor::makeTexts() {
  QLineEdit* equation = makeLine(
      "edit-equation", tr("Equation"),
      tr("In a little of TeX, such as %1").arg(R"(\frac{\partial u}{\partial t} = \Delta u)"),
      &Lesson::equation);
  auto* preview = new EquationLabel(1.2);
  connect(equation, &QLineEdit::textChanged, preview, &EquationLabel::setSource);

  auto* slider = new Entry(14, [this](const std::string& text) {
    Scene trial = document_.scene();
    trial.view.sweep = parseSweep(text);
    if (trial.view.sweep) checkSweepOfPage(trial);
    document_.edit(Message::tr("Change the sweep"), [&](Scene& scene) { scene = trial; });
  });
  setDescription(*slider, "edit-sweep", tr("Slider on the web page"),
                 tr("What students can change in this stage of the lesson's web page, such as "
                    "level=3,4,5 or r=0:100:11."));
  slider->allowSpaces();
  connect(&document_, &Document::changed, slider,
          [this, slider] { slider->display(toString(document_.scene().view.sweep)); });

  auto* page = new QWidget;
  auto* grid = new QGridLayout(page);
  grid->setContentsMargins({});
  grid->addWidget(sideBySide({plainLabel(equation->accessibleName()), equation}, 1), 0, 0, 1, 2);
  grid->addWidget(preview, 0, 2);
  grid->addWidget(sideBySide({plainLabel(slider->accessibleName()), slider}, 1), 0, 3);
  int column = 0;
  const auto add = [&](const char* id, const QString& name, const Text& text) {
    auto* edit = described(new QPlainTextEdit, id, name, {});
    edit->setTabChangesFocus(true);
    edit->installEventFilter(this);
    edit->setFixedHeight(3 * fontMetrics().height() + 12);
    connect(edit, &QPlainTextEdit::textChanged, this,
            [this, edit, text] { write(*edit, text, edit->toPlainText()); });
    follow(text, [edit](const QString& words) {
      const QSignalBlocker quiet(edit);
      if (words != edit->toPlainText()) edit->setPlainText(words);
    });
    grid->addWidget(headingLabel(name), 1, column);
    grid->addWidget(edit, 2, column);
    grid->setColumnStretch(column++, 1);
  };
  add("edit-watch", tr("Watch"), &Lesson::watch);
  add("edit-try", tr("Try"), &Lesson::attempt);
  add("edit-why", tr("Why"), &Lesson::why);
  add("edit-try-on-page", tr("Try on the web page"), &Lesson::attemptOnPage);
  return page;
}

void LessonEditor::write(const QWidget& field, const Text& text, const QString& typed) {
  if (!document_.isWriting()) return;
  Lesson before = document_.scene().lesson.value();
  const QString old = translated(text(before));
  const Typing typing{&field, before.open, extends(typed, old)};
  const bool goesOn = std::exchange(lastWritten_, typing) == typing &&
                      (typing.adds || extends(old, typed)) && !document_.draft().history.canRedo();
  document_.editLesson(
      Message::tr("Change the words"),
      [&](Scene& scene) {
        Lesson& lesson = scene.lesson.value();
        Translations& texts = text(lesson);
        // An empty text in another language would hide this one there.
        std::erase_if(texts, [](const auto& each) { return each.second.empty(); });
        texts[currentLanguage()] = typed.toStdString();
        // A stage asks in every language or in none, and always has a sentence.
        const Stage& stage = lesson.stages.at(lesson.open - 1);
        if (typed.isEmpty() && &texts != &stage.say && (texts.size() == 1 || &texts == &stage.ask))
          texts.clear();
      },
      goesOn ? Document::Merge::WithLast : Document::Merge::No);
}

void LessonEditor::follow(const Text& text, const std::function<void(const QString&)>& display) {
  connect(&document_, &Document::changed, this, [this, text, display] {
    if (!document_.isWriting()) return;
    Lesson lesson = document_.scene().lesson.value();
    display(translated(text(lesson)));
  });
}

void LessonEditor::holdStill(bool held) {
  player_.setPlaying(!held);
  document_.edit(Message::tr("Change the timeline"), [&](Scene& scene) {
    scene.timeline.now = held ? std::optional(player_.time()) : std::nullopt;
  });
}

void LessonEditor::keepMoment() {
  const std::optional<double> now = document_.scene().timeline.now;
  if (now == player_.time() && player_.isSettled()) undone_.reset();
  if (!document_.isWriting() || !now || now == player_.time() || undone_ == player_.time() ||
      player_.isPlaying())
    return;
  document_.edit(
      Message::tr("Change the moment"), [&](Scene& scene) { scene.timeline.now = player_.time(); },
      Document::Merge::WithLast);
}

}  // namespace sierpinski
