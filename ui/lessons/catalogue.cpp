#include "ui/lessons/catalogue.hpp"

#include <QRegularExpression>

#include "ui/document/stored_scenes.hpp"
#include "ui/platform/language.hpp"

namespace sierpinski {

std::vector<Chapter> course() {
  // By their first lessons. The order is that of the files' names.
  const std::map<std::string, Message> titles{
      {"building", Message::tr("First steps")},
      {"stability", Message::tr("Numerical schemes")},
      {"slow-diffusion", Message::tr("The laws of heat on a fractal")},
      {"more-corners", Message::tr("Other shapes")},
      {"heaters", Message::tr("The laboratory")},
      {"snip", Message::tr("Build your own")},
      {"wave-speed", Message::tr("Beyond heat")},
      {"seasons", Message::tr("Your own equation")}};
  std::vector<Chapter> chapters;
  for (const std::string& name : lessonNames()) {
    if (chapters.empty() || titles.contains(name)) chapters.push_back({titles.at(name), {}});
    chapters.back().lessons.push_back({{}, name});
  }
  Chapter own{Message::tr("Your own lessons"), {}};
  for (const std::filesystem::path& file : ownLessons()) own.lessons.push_back({file});
  if (!own.lessons.empty()) chapters.push_back(std::move(own));
  return chapters;
}

std::vector<Origin> allLessons() {
  std::vector<Origin> lessons;
  for (const Chapter& chapter : course())
    lessons.insert(lessons.end(), chapter.lessons.begin(), chapter.lessons.end());
  return lessons;
}

QString fileNameOf(const Lesson& lesson) {
  const QRegularExpression notInName("\\W+", QRegularExpression::UseUnicodePropertiesOption);
  const QString name =
      translated(lesson.title).toLower().split(notInName, Qt::SkipEmptyParts).join('-').left(60);
  return name.isEmpty() ? "lesson" : name;
}

Scene loadFrom(const Origin& origin) {
  return origin.file.empty() ? loadPreset(origin.preset) : loadScene(origin.file);
}

}  // namespace sierpinski
