#include "ui/lessons/stage_list.hpp"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

#include "core/scene/run_words.hpp"
#include "core/scene/stages.hpp"
#include "ui/platform/language.hpp"
#include "ui/render/labels.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/undo_steps.hpp"

namespace sierpinski {

StageList::StageList(std::vector<Stage>& stages, std::function<Scene()> present)
    : stages_(stages),
      present_(std::move(present)),
      language_(currentLanguage()),
      list_(described(new QListWidget, "edit-stages", tr("Stages"), {})),
      say_(makeField("edit-say", tr("Sentence"), tr("What the picture shows."), &Stage::say)),
      ask_(makeField("edit-ask", tr("Question"),
                     tr("If there is one, the stage first waits at its start and asks it."),
                     &Stage::ask)),
      up_(makeButton(tr("Move up"), [this] { shift(-1); })),
      down_(makeButton(tr("Move down"), [this] { shift(1); })),
      remove_(makeButton(tr("Delete"), [this] { remove(); })),
      steps_(new UndoSteps) {
  QCheckBox* held = makeCheck(tr("Stand still at its moment"), [](bool) {});
  setDescription(*held, "hold-stage", held->text(), tr("Otherwise the stage plays its timeline."));
  add_ = makeButton(tr("Add this scene as a stage"), [this, held] { add(held->isChecked()); });
  for (const auto& [button, id] : {std::pair{add_, "add-stage"},
                                   {up_, "stage-up"},
                                   {down_, "stage-down"},
                                   {remove_, "delete-stage"}}) {
    setDescription(*button, id, button->text(), {});
    button->setAutoDefault(false);
  }
  ask_->setPlaceholderText(tr("None"));
  list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  list_->setWordWrap(true);
  connect(list_, &QListWidget::currentRowChanged, this, &StageList::showChosen);

  QFormLayout* form = makeForm(this);
  form->setContentsMargins(9, 9, 9, 9);
  form->addRow(
      plainLabel(tr("Set a scene up in the window, and add it. Then change it, and add the "
                    "next. Without stages, the lesson is the scene as it is."),
                 true));
  form->addRow(sideBySide({add_, held}, 1));
  form->addRow(list_);
  form->addRow(sideBySide({up_, down_, remove_, new QWidget, steps_}, 3));
  addRow(*form, say_);
  addRow(*form, ask_);
  relist(0);
}

QLineEdit* StageList::makeField(const char* id, const QString& name, const QString& tip,
                                Translations Stage::*text) {
  auto* field = described(new QLineEdit, id, name, tip);
  connect(field, &QLineEdit::textEdited, this, [this, text](const QString& typed) {
    const int row = list_->currentRow();
    Translations& texts = stages_.at(row).*text;
    texts[language_] = typed.toStdString();
    // A stage asks in every language or in none.
    if (text == &Stage::ask && typed.trimmed().isEmpty()) texts.clear();
    list_->item(row)->setText(textOf(row));
    emit changed();
  });
  return field;
}

void StageList::add(bool held) {
  Scene scene = present_();
  if (!held) scene.timeline.now.reset();
  const int row = list_->count();
  const auto stage = std::make_shared<Stage>(Stage{{}, {}, scene.runs, scene.timeline, scene.view});
  steps_->perform([=, this] { putIn(row, *stage); }, [=, this] { *stage = takeOut(row); });
  say_->setFocus();
}

void StageList::shift(int direction) {
  const int from = list_->currentRow();
  const int to = from + direction;
  steps_->perform([=, this] { putIn(to, takeOut(from)); }, [=, this] { putIn(from, takeOut(to)); });
}

void StageList::remove() {
  const int row = list_->currentRow();
  const auto stage = std::make_shared<Stage>();
  steps_->perform([=, this] { *stage = takeOut(row); }, [=, this] { putIn(row, *stage); });
}

void StageList::putIn(int row, const Stage& stage) {
  stages_.insert(stages_.begin() + row, stage);
  relist(row);
}

Stage StageList::takeOut(int row) {
  Stage stage = stages_.at(row);
  stages_.erase(stages_.begin() + row);
  relist(std::min(row, static_cast<int>(stages_.size()) - 1));
  return stage;
}

void StageList::relist(int row) {
  {
    const QSignalBlocker quiet(list_);
    list_->clear();
    for (int each = 0; each < std::ssize(stages_); ++each) list_->addItem(textOf(each));
    list_->setCurrentRow(row);
  }
  showChosen();
  emit changed();
}

void StageList::showChosen() {
  const int row = list_->currentRow();
  say_->setText(row < 0 ? QString() : translated(stages_.at(row).say));
  ask_->setText(row < 0 ? QString() : translated(stages_.at(row).ask));
  for (QLineEdit* field : {say_, ask_}) field->setCursorPosition(0);
  for (QWidget* control : std::initializer_list<QWidget*>{say_, ask_, remove_})
    control->setEnabled(row >= 0);
  up_->setEnabled(row > 0);
  down_->setEnabled(row >= 0 && row + 1 < list_->count());
  setObstacle(*add_, stages_.size() < maxStages
                         ? QString()
                         : tr("A lesson has at most %1 stages.").arg(maxStages));
}

QString StageList::textOf(int row) const {
  const Stage& stage = stages_.at(row);
  QStringList parts = translated(RunWords(stage.runs).summary());
  if (stage.timeline.now) parts << "t = " + Labels::number(*stage.timeline.now);
  return QString("%1. %2\n%3")
      .arg(QString::number(row + 1), translated(stage.say), parts.join(" · "));
}

}  // namespace sierpinski
