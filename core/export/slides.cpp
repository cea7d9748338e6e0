#include "core/export/slides.hpp"

#include <algorithm>
#include <cmath>

#include "core/export/request.hpp"
#include "core/scene/stages.hpp"
#include "core/simulation/pace.hpp"

namespace sierpinski {

Translations Slide::words() const { return asking ? questionOf(scene) : sentenceOf(scene); }

double Slide::moment() const { return asking ? scene.timeline.start() : scene.timeline.moment(); }

bool Slide::plays() const { return !asking && !scene.timeline.now && !isTimeless(scene); }

std::vector<Slide> slidesOf(const Scene& lesson) {
  const Scene staged = inStages(lesson);
  std::vector<Slide> slides;
  for (std::size_t number = 1; number <= stageCount(staged); ++number) {
    Scene stage = atStage(staged, number);
    stage.view.theme = lesson.view.theme;
    stage.view.sweep.reset();
    if (!questionOf(stage).empty()) slides.push_back({stage, true});
    slides.push_back({std::move(stage)});
  }
  return slides;
}

Take takeOf(const Slide& slide, double framesPerSecond, const std::string& language) {
  constexpr double lettersASecond = 15;
  constexpr double secondsToGuess = 4;
  constexpr double secondsToLook = 2;
  const auto framesIn = [&](double seconds) {
    return static_cast<int>(std::ceil(std::min<double>(seconds * framesPerSecond, mostFrames)));
  };
  const Scene& scene = slide.scene;
  Take take{{slide.moment()}};
  if (slide.plays()) {
    const Seconds playing = Pace(scene, TimeAxis(scene)).length() / scene.timeline.speed;
    take.times = frameTimes(scene, {.frames = std::max(framesIn(playing.count()), 2)});
  }
  const double reading =
      static_cast<double>(textIn(slide.words(), language).size()) / lettersASecond;
  take.heldFrames = std::max(framesIn(reading) - static_cast<int>(take.times.size()), 0) +
                    framesIn(slide.asking ? secondsToGuess : secondsToLook);
  return take;
}

}  // namespace sierpinski
