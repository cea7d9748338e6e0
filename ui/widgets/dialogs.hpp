#pragma once

#include <QFileDialog>
#include <QMessageBox>
#include <functional>

/// Questions to the user. None runs an event loop of its own: the answer comes by a call.
namespace sierpinski {

/// `filter` is like "Pictures (*.png)". A name to save under gets `suggestion`'s ending if it has
/// none. `chosen` is not called after Cancel.
QFileDialog* askForFile(QWidget* parent, QFileDialog::AcceptMode mode, const QString& title,
                        const QString& filter, const QString& suggestion,
                        const std::function<void(const QString&)>& chosen);

void askQuestion(QWidget* parent, const QString& question, QMessageBox::StandardButtons buttons,
                 const std::function<void(QMessageBox::StandardButton)>& answered);

}  // namespace sierpinski
