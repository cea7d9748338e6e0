#include "ui/platform/user_folders.hpp"

#include <QCoreApplication>
#include <QDir>
#include <QStandardPaths>

namespace sierpinski {
namespace {

QString ourFolder([[maybe_unused]] const char* variable, QStandardPaths::StandardLocation usual) {
  QString folder = QStandardPaths::writableLocation(usual);
#ifdef Q_OS_WIN
  // Qt's choice stays on one computer, and APPDATA follows a teacher from room to room. Linux's
  // variable is heeded too, with which a stick can keep its own lessons.
  folder = QDir::fromNativeSeparators(
      qEnvironmentVariable(variable, qEnvironmentVariable("APPDATA", folder)));
#endif
  return folder + "/sierpinski-heat";
}

}  // namespace

QString settingsFolder() {
  return ourFolder("XDG_CONFIG_HOME", QStandardPaths::GenericConfigLocation);
}

QString dataFolder() { return ourFolder("XDG_DATA_HOME", QStandardPaths::GenericDataLocation); }

QString firstFolder() {
  // A double click or the Start menu starts a program in its own folder.
  return QDir::current() == QDir(QCoreApplication::applicationDirPath())
             ? QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)
             : QDir::currentPath();
}

}  // namespace sierpinski
