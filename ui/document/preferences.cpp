#include "ui/document/preferences.hpp"

#include <QDir>
#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSaveFile>
#include <QStandardPaths>

namespace sierpinski {
namespace {

// JSON rather than QSettings, which unpacks binary variants from whatever its file holds and
// will not write over a file that it could not read.
QString preferencesFile() {
  return QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) +
         "/sierpinski-heat/preferences.json";
}

}  // namespace

Preferences Preferences::load() {
  constexpr qint64 mostBytes = 1 << 20;
  Preferences preferences;
  QFile file(preferencesFile());
  if (!QFileInfo(file).isFile() || !file.open(QIODevice::ReadOnly)) return preferences;
  const QJsonObject json = QJsonDocument::fromJson(file.read(mostBytes)).object();
  preferences.geometry = QByteArray::fromBase64(json["geometry"].toString().toLatin1());
  preferences.splitter = QByteArray::fromBase64(json["splitter"].toString().toLatin1());
  preferences.moreShown = json["more-shown"].toBool();
  preferences.theme = json["theme"] == "light" ? Theme::Light : Theme::Dark;
  preferences.language = json["language"].toString();
  preferences.folder = json["folder"].toString();
  preferences.recentFiles = json["recent-files"].toVariant().toStringList().mid(0, mostRecentFiles);
  return preferences;
}

void Preferences::save() const {
  const QJsonObject json{{"geometry", QString(geometry.toBase64())},
                         {"splitter", QString(splitter.toBase64())},
                         {"more-shown", moreShown},
                         {"theme", theme == Theme::Light ? "light" : "dark"},
                         {"language", language},
                         {"folder", folder},
                         {"recent-files", QJsonArray::fromStringList(recentFiles)}};
  // Preferences that cannot be stored are not worth interrupting a lecture for.
  QSaveFile file(preferencesFile());
  if (!QDir().mkpath(QFileInfo(file.fileName()).path()) || !file.open(QIODevice::WriteOnly)) return;
  file.write(QJsonDocument(json).toJson());
  file.commit();
}

void Preferences::noteRecent(const QString& file) {
  const QFileInfo info(file);
  recentFiles.removeAll(info.absoluteFilePath());
  recentFiles.prepend(info.absoluteFilePath());
  recentFiles = recentFiles.mid(0, mostRecentFiles);
  folder = info.absolutePath();
  save();
}

}  // namespace sierpinski
