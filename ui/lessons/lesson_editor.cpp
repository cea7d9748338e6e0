#include "ui/lessons/lesson_editor.hpp"

#include <QDialogButtonBox>
#include <QLineEdit>
#include <QPlainTextEdit>

#include "ui/lessons/equation_label.hpp"
#include "ui/platform/language.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/dialogs.hpp"

namespace sierpinski {

LessonEditor::LessonEditor(QWidget* parent, const Lesson& lesson) : QDialog(parent) {
  setWindowTitle(tr("Write a lesson"));
  setAttribute(Qt::WA_DeleteOnClose);
  QFormLayout* form = makeForm(this);
  form->setContentsMargins(12, 12, 12, 12);
  form->addRow(
      plainLabel(tr("The lesson is the scene as it is now, played from t = 0, with this text. "
                    "Saved in the folder that is offered, it appears in the gallery."),
                 true));
  auto* title = described(new QLineEdit(translated(lesson.title)), "edit-title", tr("Title"), {});
  addRow(*form, title);
  auto* equation = described(
      new QLineEdit(translated(lesson.equation)), "edit-equation", tr("Equation"),
      tr("In a little of TeX, such as %1").arg(R"(\frac{\partial u}{\partial t} = \Delta u)"));
  addRow(*form, equation);
  auto* preview = new EquationLabel;
  preview->setSource(equation->text());
  connect(equation, &QLineEdit::textChanged, preview, &EquationLabel::setSource);
  form->addRow(QString(), preview);
  const auto addText = [&](const char* id, const QString& name, const Translations& text) {
    auto* edit = described(new QPlainTextEdit(translated(text)), id, name, {});
    edit->setTabChangesFocus(true);
    addRow(*form, edit);
    return edit;
  };
  QPlainTextEdit* watch = addText("edit-watch", tr("Watch"), lesson.watch);
  QPlainTextEdit* attempt = addText("edit-try", tr("Try"), lesson.attempt);
  QPlainTextEdit* why = addText("edit-why", tr("Why"), lesson.why);

  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
  form->addRow(buttons);
  const auto needTitle = [=] {
    buttons->button(QDialogButtonBox::Save)->setEnabled(!title->text().trimmed().isEmpty());
  };
  needTitle();
  connect(title, &QLineEdit::textChanged, this, needTitle);
  connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
  connect(buttons, &QDialogButtonBox::accepted, this, [=, this] {
    Lesson result = lesson;
    result.title[currentLanguage()] = title->text().toStdString();
    result.watch[currentLanguage()] = watch->toPlainText().toStdString();
    result.attempt[currentLanguage()] = attempt->toPlainText().toStdString();
    result.why[currentLanguage()] = why->toPlainText().toStdString();
    result.equation[currentLanguage()] = equation->text().toStdString();
    accept();
    emit written(result);
  });
  resize(QSize(560, 500).boundedTo(roomFor(*this)));
}

}  // namespace sierpinski
