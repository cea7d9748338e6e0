#pragma once

#include <QString>

namespace sierpinski {

/// The folder in which the preferences are kept. It need not exist.
QString settingsFolder();

/// The folder in which the user's lessons and the recovery copies are kept. It need not exist.
QString dataFolder();

/// Where a user who has never saved anything is offered to save.
QString firstFolder();

}  // namespace sierpinski
