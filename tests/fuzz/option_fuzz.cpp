#include "core/export/options.hpp"
#include "core/io/text.hpp"
#include "core/scene/scene_file.hpp"
#include "core/scene/settings.hpp"
#include "core/scene/sweep.hpp"
#include "tests/fuzz/fuzz.hpp"

/// Each line is an option and its value, with a space between them.
void sierpinski::fuzz::check(const std::string& input) {
  if (lowerCase(input).find("file") != std::string::npos) return;  // It would read that file.
  Scene scene;
  ExportRequest request;
  for (const std::string_view line : splitList(input, '\n')) {
    const std::string_view name = line.substr(0, line.find(' '));
    const std::string_view value = line.substr(std::min(name.size() + 1, line.size()));
    const auto changed = accepted([&] {
      Scene after = scene;
      for (const Setting<Run>& setting : runSettings()) {
        if (setting.option == name) setting.read(after.runs[0], value);
      }
      for (const Setting<Scene>& setting : sceneSettings()) {
        if (setting.option == name) setting.read(after, value);
      }
      for (const ExportOption& option : exportOptions()) {
        if (option.name == name) option.read(request, after, value);
      }
      checkScene(after);
      return after;
    });
    scene = changed.value_or(scene);
  }
  if (scene.view.sweep) accepted([&] { return sweptScene(scene, 0); });
  const std::string saved = sceneText(scene);
  require(sceneText(parseScene(saved)) == saved);
}

SIERPINSKI_FUZZ_TARGET()
