#include "core/io/text.hpp"
#include "core/scene/scene_file.hpp"
#include "core/scene/stages.hpp"
#include "core/simulation/simulation.hpp"
#include "tests/fuzz/fuzz.hpp"

void sierpinski::fuzz::check(const std::string& input) {
  const auto scene = accepted([&] { return parseScene(input); });
  if (!scene) return;
  // A scene that no check lets open, such as one with a start of v but no field v, is never saved.
  require(parseScene(sceneText(*scene)) == *scene || !accepted([&] {
            checkStages(*scene);
            return true;
          }));
  // Whatever opens must also start.
  for (const Run& run : scene->runs) {
    // Other shapes find their modes from a dense matrix, which is very slow under the fuzzer.
    if (run.domain().cells() > (run.shape().isSimplex() ? 1000 : 130)) continue;
    accepted([&] {
      checkScene(*scene);
      return Simulation(run).advance(scene->timeline.moment(), Seconds(0));
    });
  }
}

SIERPINSKI_FUZZ_TARGET()
