#include "ui/platform/fonts.hpp"

#include <QCoreApplication>
#include <QDir>
#include <QFontDatabase>

namespace sierpinski {

void loadOwnFonts() {
  const QDir folder(QCoreApplication::applicationDirPath() + "/fonts");
  // The Fontconfig that comes with them might not understand the system's settings, or find any.
  if (const QString settings = folder.filePath("fonts.conf"); QFile::exists(settings)) {
    qputenv("FONTCONFIG_FILE", QFile::encodeName(settings));
    return;
  }
  for (const QFileInfo& font : folder.entryInfoList({"*.otf", "*.ttf"}))
    QFontDatabase::addApplicationFont(font.filePath());
}

}  // namespace sierpinski
