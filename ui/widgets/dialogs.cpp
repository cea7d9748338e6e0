#include "ui/widgets/dialogs.hpp"

#include <QGuiApplication>
#include <QRegularExpression>
#include <QScreen>
#include <algorithm>
#include <memory>

namespace sierpinski {
namespace {

QStringList endingsIn(const QString& filter) {
  QStringList endings;
  for (const auto& match : QRegularExpression(R"(\*(\.\w+))").globalMatch(filter))
    endings << match.captured(1);
  return endings;
}

}  // namespace

QFileDialog* askForFile(QWidget* parent, QFileDialog::AcceptMode mode, const QString& title,
                        const QString& filter, const QString& suggestion,
                        const std::function<void(const QString&)>& chosen) {
  auto* dialog = new QFileDialog(parent, title, suggestion, filter);
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  dialog->setAcceptMode(mode);
  if (mode == QFileDialog::AcceptSave) {
    dialog->setOption(QFileDialog::DontConfirmOverwrite);  // It does not know the name in full.
  } else {
    dialog->setFileMode(QFileDialog::ExistingFile);
  }
  QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen, Qt::QueuedConnection);
  dialog->open();
  return dialog;
}

void askToSave(QWidget* parent, const QString& title, const QString& filter,
               const QString& suggestion, const std::function<void(const QString&)>& chosen) {
  const auto chosenFilter = std::make_shared<QString>(filter);
  const QFileDialog* dialog =
      askForFile(parent, QFileDialog::AcceptSave, title, filter, suggestion, [=](QString file) {
        const auto endsIn = [&](const QString& ending) {
          return file.endsWith(ending, Qt::CaseInsensitive);
        };
        if (std::ranges::none_of(endingsIn(filter), endsIn))
          file += endingsIn(*chosenFilter).value(0);
        if (!QFileInfo(file).isFile()) return chosen(file);
        askToReplace(parent, file, [=] { chosen(file); });
      });
  QObject::connect(dialog, &QFileDialog::filterSelected,
                   [chosenFilter](const QString& text) { *chosenFilter = text; });
}

void askToReplace(QWidget* parent, const QString& file, const std::function<void()>& replace) {
  askQuestion(parent,
              QCoreApplication::translate("Dialogs", "“%1” exists. Replace it?")
                  .arg(QFileInfo(file).fileName()),
              QMessageBox::Yes | QMessageBox::Cancel,
              [replace](QMessageBox::StandardButton answer) {
                if (answer == QMessageBox::Yes) replace();
              });
}

QSize roomFor(const QWidget& dialog) {
  const QWidget& owner = dialog.parentWidget() != nullptr ? *dialog.parentWidget() : dialog;
  return owner.screen()->availableSize() - QSize(16, 48);
}

void askQuestion(QWidget* parent, const QString& question, QMessageBox::StandardButtons buttons,
                 const std::function<void(QMessageBox::StandardButton)>& answered) {
  auto* box = new QMessageBox(QMessageBox::Question, QGuiApplication::applicationDisplayName(), {},
                              buttons, parent);
  box->setAttribute(Qt::WA_DeleteOnClose);
  box->setTextFormat(Qt::PlainText);
  box->setText(question);
  QObject::connect(
      box, &QDialog::finished, parent,
      [answered](int button) { answered(static_cast<QMessageBox::StandardButton>(button)); },
      Qt::QueuedConnection);
  box->open();
}

}  // namespace sierpinski
