#include "ui/widgets/dialogs.hpp"

#include <QGuiApplication>

namespace sierpinski {

QFileDialog* askForFile(QWidget* parent, QFileDialog::AcceptMode mode, const QString& title,
                        const QString& filter, const QString& suggestion,
                        const std::function<void(const QString&)>& chosen) {
  auto* dialog = new QFileDialog(parent, title, suggestion, filter);
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  dialog->setAcceptMode(mode);
  if (mode == QFileDialog::AcceptSave) {
    dialog->setDefaultSuffix(QFileInfo(suggestion).suffix());
  } else {
    dialog->setFileMode(QFileDialog::ExistingFile);
  }
  QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen, Qt::QueuedConnection);
  dialog->open();
  return dialog;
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
