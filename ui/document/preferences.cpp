#include "ui/document/preferences.hpp"

#include <QDir>
#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLockFile>
#include <QSaveFile>

#include "ui/document/stored_scenes.hpp"
#include "ui/platform/paths.hpp"
#include "ui/platform/user_folders.hpp"

namespace sierpinski {
namespace {

// JSON rather than QSettings, which unpacks binary variants from whatever its file holds and
// will not write over a file that it could not read.
QString preferencesFile() { return settingsFolder() + "/preferences.json"; }

void store(const Preferences& preferences) {
  const QJsonObject json{{"geometry", QString(preferences.geometry.toBase64())},
                         {"splitter", QString(preferences.splitter.toBase64())},
                         {"more-shown", preferences.moreShown},
                         {"theme", preferences.theme == Theme::Light ? "light" : "dark"},
                         {"language", preferences.language},
                         {"folder", preferences.folder},
                         {"recent-files", QJsonArray::fromStringList(preferences.recentFiles)}};
  QSaveFile file(preferencesFile());
  if (!file.open(QIODevice::WriteOnly)) return;
  file.write(QJsonDocument(json).toJson());
  if (file.flush()) file.commit();  // commit() alone would overlook a full disk.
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

void Preferences::update(const std::function<void(Preferences&)>& change) {
  change(*this);
  // Preferences that cannot be stored are not worth interrupting a lecture for.
  constexpr int patienceMilliseconds = 500;
  QLockFile lock(preferencesFile() + ".lock");
  if (!QDir().mkpath(QFileInfo(preferencesFile()).path())) return;
  lock.tryLock(patienceMilliseconds);
  Preferences stored = load();
  change(stored);
  recentFiles = stored.recentFiles;
  store(stored);
}

void Preferences::noteRecent(const QString& file) {
  update([info = QFileInfo(file)](Preferences& each) {
    each.recentFiles.removeAll(info.absoluteFilePath());
    each.recentFiles.prepend(info.absoluteFilePath());
    each.recentFiles = each.recentFiles.mid(0, mostRecentFiles);
    // Nobody would find an export among the lessons, which are in a hidden folder.
    if (info.absoluteDir() != QDir(toQString(ownLessonFolder()))) each.folder = info.absolutePath();
  });
}

}  // namespace sierpinski
