#include "ui/lessons/catalogue.hpp"

#include <algorithm>

#include "ui/document/library.hpp"

namespace sierpinski {

std::vector<Origin> allLessons() {
  std::vector<Origin> lessons;
  for (const std::string& name : lessonNames()) lessons.push_back({{}, name});
  for (const std::filesystem::path& file : ownLessons()) lessons.push_back({file});
  return lessons;
}

Scene loadFrom(const Origin& origin) {
  return origin.file.empty() ? loadPreset(origin.preset) : loadScene(origin.file);
}

std::optional<Origin> neighbourLesson(const Origin& current, int direction) {
  const std::vector<Origin> lessons = allLessons();
  const auto here = std::ranges::find(lessons, current);
  const std::ptrdiff_t next = here == lessons.end() ? 0 : here - lessons.begin() + direction;
  if (next < 0 || next >= std::ssize(lessons)) return std::nullopt;
  return lessons[next];
}

}  // namespace sierpinski
