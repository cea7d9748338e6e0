#pragma once

#include <QFileDialog>
#include <QMessageBox>
#include <functional>

/// Questions to the user. None runs an event loop of its own: the answer comes by a call.
namespace sierpinski {

/// Opens a file dialog. `filter` is like "Pictures (*.png)". `chosen` gets the name as it was
/// given, and is not called after Cancel.
QFileDialog* askForFile(QWidget* parent, QFileDialog::AcceptMode mode, const QString& title,
                        const QString& filter, const QString& suggestion,
                        const std::function<void(const QString&)>& chosen);

/// Like askForFile(), for a file to write. A name with none of the filter's endings gets the chosen
/// one, and only then is the user asked about replacing a file.
void askToSave(QWidget* parent, const QString& title, const QString& filter,
               const QString& suggestion, const std::function<void(const QString&)>& chosen);

void askToReplace(QWidget* parent, const QString& file, const std::function<void()>& replace);

/// The largest that a dialog can be on its screen, with room for its frame.
QSize roomFor(const QWidget& dialog);

void askQuestion(QWidget* parent, const QString& question, QMessageBox::StandardButtons buttons,
                 const std::function<void(QMessageBox::StandardButton)>& answered);

}  // namespace sierpinski
