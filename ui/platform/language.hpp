#pragma once

#include <QStringList>
#include <exception>

#include "core/scene/scene.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {

/// Names the application, and sets its language: a code such as "fr", or empty for the system's.
/// Call once the application object exists.
void prepareApplication(const QString& language = {});

/// The code of the language in use.
std::string currentLanguage();

QString translated(const Message& message);
QStringList translated(const std::vector<Message>& messages);
QString translated(const Translations& texts);
/// What to tell the user of any failure.
QString explain(const std::exception& failure);

}  // namespace sierpinski
