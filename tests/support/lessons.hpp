#pragma once

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>

namespace sierpinski::test {

/// The text of a lesson without its stages, which leaves the sections that they are laid
/// over as one scene. Empty if there is no such lesson.
inline QByteArray textWithoutStages(const QString& lesson) {
  QFile file(
      QDir(LESSON_FOLDER).entryInfoList({"[0-9][0-9]-" + lesson + ".heat"}).value(0).filePath());
  if (file.fileName().isEmpty() || !file.open(QIODevice::ReadOnly)) return {};
  QJsonObject json = QJsonDocument::fromJson(file.readAll()).object();
  QJsonObject texts = json["lesson"].toObject();
  texts.remove("stages");
  json["lesson"] = texts;
  return QJsonDocument(json).toJson();
}

/// Saves that text of a shipped lesson in `folder`, and returns the file's path.
inline QString saveWithoutStages(const QString& lesson, const QString& folder) {
  QFile file(folder + "/" + lesson + "-without-stages.heat");
  const QByteArray text = textWithoutStages(lesson);
  if (!file.open(QIODevice::WriteOnly) || file.write(text) <= 0)
    throw std::runtime_error(lesson.toStdString());
  return file.fileName();
}

}  // namespace sierpinski::test
