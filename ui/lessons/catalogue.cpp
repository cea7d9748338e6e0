#include "ui/lessons/catalogue.hpp"

#include "ui/document/stored_scenes.hpp"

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

}  // namespace sierpinski
