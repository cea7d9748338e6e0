#include "ui/lessons/lesson_editor.hpp"

#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QTabWidget>
#include <QVBoxLayout>

#include "core/scene/stages.hpp"
#include "ui/lessons/stage_list.hpp"
#include "ui/platform/language.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/dialogs.hpp"
#include "ui/widgets/equation_label.hpp"

namespace sierpinski {

LessonEditor::LessonEditor(QWidget* parent, const Scene& scene,
                           const std::function<Scene()>& present)
    : QDialog(parent), language_(currentLanguage()), opened_(wholeLesson(scene)), lesson_(opened_) {
  setWindowTitle(tr("Write a lesson"));
  setAttribute(Qt::WA_DeleteOnClose);

  auto* title = described(new QLineEdit(translated(lesson_.title)), "edit-title", tr("Title"), {});
  connect(title, &QLineEdit::textChanged, this, [this](const QString& text) {
    lesson_.title[language_] = text.toStdString();
    refresh();
  });
  auto* stages = new StageList(lesson_.stages, present);
  connect(stages, &StageList::changed, this, &LessonEditor::refresh);
  auto* tabs = described(new QTabWidget, "edit-parts", tr("Parts of the lesson"), {});
  tabs->addTab(stages, tr("Stages"));
  tabs->addTab(makeTexts(), tr("Text"));

  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
  save_ = described(buttons->button(QDialogButtonBox::Save), "save-lesson", tr("Save the lesson"),
                    tr("Saved in the folder that is offered, it appears in the gallery."));
  connect(buttons, &QDialogButtonBox::rejected, this, &LessonEditor::reject);
  connect(buttons, &QDialogButtonBox::accepted, this, [this] {
    accept();
    emit written(lesson_);
  });

  auto* column = new QVBoxLayout(this);
  column->addWidget(sideBySide({plainLabel(title->accessibleName()), title}, 1));
  column->addWidget(tabs, 1);
  column->addWidget(buttons);
  refresh();
  resize(QSize(580, 500).boundedTo(roomFor(*this)));
}

QWidget* LessonEditor::makeTexts() {
  auto* page = new QWidget;
  QFormLayout* form = makeForm(page);
  form->setContentsMargins(9, 9, 9, 9);
  auto* equation = described(
      new QLineEdit(translated(lesson_.equation)), "edit-equation", tr("Equation"),
      tr("In a little of TeX, such as %1").arg(R"(\frac{\partial u}{\partial t} = \Delta u)"));
  addRow(*form, equation);
  auto* preview = new EquationLabel;
  preview->setSource(equation->text());
  connect(equation, &QLineEdit::textChanged, this, [this, preview](const QString& text) {
    preview->setSource(text);
    lesson_.equation[language_] = text.toStdString();
    refresh();
  });
  form->addRow(QString(), preview);
  const auto addText = [&](const char* id, const QString& name, Translations& texts) {
    auto* edit = described(new QPlainTextEdit(translated(texts)), id, name, {});
    edit->setTabChangesFocus(true);
    connect(edit, &QPlainTextEdit::textChanged, this, [this, edit, &texts] {
      texts[language_] = edit->toPlainText().toStdString();
      refresh();
    });
    addRow(*form, edit);
  };
  addText("edit-watch", tr("Watch"), lesson_.watch);
  addText("edit-try", tr("Try"), lesson_.attempt);
  addText("edit-why", tr("Why"), lesson_.why);
  return page;
}

void LessonEditor::refresh() {
  const auto isBlank = [](const Translations& texts) {
    return translated(texts).trimmed().isEmpty();
  };
  setObstacle(*save_, isBlank(lesson_.title) ? tr("The lesson needs a title.")
                      : std::ranges::any_of(lesson_.stages, isBlank, &Stage::say)
                          ? tr("Each stage needs a sentence.")
                          : QString());
  emit changed();
}

Lesson LessonEditor::soFar() const {
  Lesson lesson = lesson_;
  for (Stage& stage : lesson.stages) stage.say.try_emplace(language_);
  return lesson;
}

void LessonEditor::reject() {
  if (!holdsWork()) return QDialog::reject();
  askQuestion(this, tr("Give up what you have written?"),
              QMessageBox::Discard | QMessageBox::Cancel,
              [this](QMessageBox::StandardButton answer) {
                if (answer == QMessageBox::Discard) done(Rejected);
              });
}

}  // namespace sierpinski
