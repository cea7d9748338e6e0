// The real window against plain VTK, both on software OpenGL under a display of their own.
// The thread counts are the solver's: Mesa uses every core throughout, for plain VTK too. The deep
// levels play the exact scheme, with a new jump for each frame. A stall is the longest gap between
// two beats of a 1 ms timer.

#include <QAbstractButton>
#include <QElapsedTimer>
#include <QLabel>
#include <QSlider>
#include <cstdio>

#include "core/simulation/simulation.hpp"
#include "sierpinski/threads.hpp"
#include "tests/bench/bench_window.hpp"
#include "tests/bench/plain_vtk.hpp"
#include "ui/document/stored_scenes.hpp"
#include "ui/panels/shape_editor.hpp"

namespace sierpinski::bench {
namespace {

constexpr int repeats = 2;

double windowRate(Scene scene, Motion motion, QSize size = usualSize) {
  scene.timeline.now = 0.02;  // Late enough for every frame to be a new step.
  BenchWindow window(scene, size);
  QTimer hand;  // It turns the view faster than any picture is drawn.
  QObject::connect(&hand, &QTimer::timeout,
                   [&] { window.document().adjust([](View& view) { view.camera.turn += 0.02; }); });
  if (motion == Motion::Playing) {
    window.player().setPlaying(true);
  } else {
    hand.start(4);
  }
  return window.rate();
}

bool compare(const char* work, const Scene& scene, Motion motion, bool spheres, double target,
             QSize size = usualSize) {
  double plain = 0;
  double oneThread = 0;
  double allThreads = 0;
  for (int repeat = 0; repeat < repeats; ++repeat) {
    plain =
        std::max(plain, plainVtkRate(scene.runs[0].domain(), motion, spheres, size, secondsEach));
    allThreads = std::max(allThreads, windowRate(scene, motion, size));
    const ThreadLimit limit(1);
    oneThread = std::max(oneThread, windowRate(scene, motion, size));
  }
  const bool met = allThreads >= target * plain;
  std::printf("%-28s %9.1f %9.1f %9.1f %8.2fx %8.2fx %6.1fx  %s\n", work, plain, oneThread,
              allThreads, oneThread / plain, allThreads / plain, target, met ? "met" : "MISSED");
  return met;
}

/// Playing `richer` may cost three tenths of the frames of `plain`.
bool compareLooks(const char* work, const Scene& plain, const Scene& richer) {
  double without = 0;
  double with = 0;
  for (int repeat = 0; repeat < 2 * repeats; ++repeat) {
    without = std::max(without, windowRate(plain, Motion::Playing));
    with = std::max(with, windowRate(richer, Motion::Playing));
  }
  const bool met = with >= 0.7 * without;
  std::printf("%s: %.1f with, %.1f without, %.2fx  >= 0.7  %s\n", work, with, without,
              with / without, met ? "met" : "MISSED");
  return met;
}

bool compareWithoutOpenGl() {
  const Scene opening = loadPreset(defaultPreset);
  double mesa = 0;
  double ours = 0;
  for (int repeat = 0; repeat < 2 * repeats; ++repeat) {
    mesa = std::max(mesa, windowRate(opening, Motion::Playing));
    qputenv("SIERPINSKI_OPENGL", "off");
    ours = std::max(ours, windowRate(opening, Motion::Playing));
    qunsetenv("SIERPINSKI_OPENGL");
  }
  const bool met = ours >= 0.7 * mesa;
  std::printf("The opening scene: %.1f without OpenGL, %.1f under Mesa, %.2fx  >= 0.7  %s\n", ours,
              mesa, ours / mesa, met ? "met" : "MISSED");
  return met;
}

bool compareExperiments() {
  const Scene opening = loadPreset(defaultPreset);
  Scene walkers = opening;
  walkers.runs[0].experiment.walkers = 2000;
  Scene arrows = opening;
  arrows.view.flux = true;
  const bool met = compareLooks("2,000 walkers on the opening scene", opening, walkers);
  return compareLooks("Arrows on the opening scene", opening, arrows) && met;
}

bool compareWaveWithHeat(const Scene& heat) {
  Scene wave = heat;
  setEquation(wave.runs[0], Equation::Wave);
  const bool met = compareLooks("gasket, deep, playing a wave", heat, wave);
  const ThreadLimit limit(1);
  return compareLooks("gasket, deep, playing a wave on 1 thread", heat, wave) && met;
}

/// The milliseconds from the last picture in motion to the one at rest, with the pause that tells
/// them apart.
double timeToRest(Scene scene) {
  scene.timeline.now = 0.02;
  BenchWindow window(scene);
  const auto await = [&](Quality quality) {
    while (!window.view().isCurrent() || window.view().picture()->shot.quality != quality)
      runFor(0.001);
  };
  qint64 shortest = std::numeric_limits<qint64>::max();
  for (int repeat = 0; repeat < 3; ++repeat) {
    window.document().adjust([](View& view) { view.camera.turn += 1; });
    await(Quality::Moving);
    QElapsedTimer timer;
    timer.start();
    await(Quality::Still);
    shortest = std::min(shortest, timer.elapsed());
  }
  return static_cast<double>(shortest);
}

/// The longest that the GUI thread is kept from its events while m goes up and down during play.
double longestStall(Scene scene) {
  scene.timeline.now = 0.01;
  BenchWindow window(scene);
  window.player().setFrameInterval(std::chrono::milliseconds(16));
  window.player().setPlaying(true);
  QElapsedTimer sinceBeat;
  sinceBeat.start();
  qint64 longest = 0;
  QTimer heart;
  heart.setTimerType(Qt::PreciseTimer);
  QObject::connect(&heart, &QTimer::timeout,
                   [&] { longest = std::max(longest, sinceBeat.restart()); });
  heart.start(1);

  auto* slider = window.findChild<QSlider*>("level");
  for (const double pause : {0.02, 0.1, 0.5}) {
    for (int i = 1; i < 2 * slider->maximum(); ++i) {
      slider->setValue(slider->maximum() - std::abs(slider->maximum() - i));
      runFor(slider->value() > slider->maximum() - 4 ? pause : 0.02);
    }
  }
  return static_cast<double>(longest);
}

/// The seconds that m takes to go through its whole range, with each level's picture on screen.
double sweepTime(Scheme scheme) {
  Scene scene = loadPreset(defaultPreset);
  scene.timeline.now = 0.1;
  scene.runs[0].scheme = scheme;
  BenchWindow window(scene);
  auto* slider = window.findChild<QSlider*>("level");
  QElapsedTimer timer;
  timer.start();
  for (int level = 1; level <= slider->maximum(); ++level) {
    slider->setValue(level);
    while (!window.player().isSettled() || !window.view().isCurrent()) runFor(0.001);
  }
  return static_cast<double>(timer.elapsed()) / 1000;
}

bool compareSweeps() {
  double stepped = HUGE_VAL;
  double exact = HUGE_VAL;
  for (int repeat = 0; repeat < 3; ++repeat) {
    stepped = std::min(stepped, sweepTime(Scheme::Explicit));
    exact = std::min(exact, sweepTime(Scheme::Exact));
  }
  const bool met = stepped <= 2 * exact;
  std::printf("Sweeping m at t = 0.1: %.2f s explicit, %.2f s exact, %.2fx  <= 2  %s\n", stepped,
              exact, stepped / exact, met ? "met" : "MISSED");
  return met;
}

/// The microseconds that the GUI thread spends on one touch, in a stroke that has so many already.
double touchTime(std::size_t before) {
  Scene scene = loadPreset(defaultPreset);
  scene.timeline.now = 0;
  const Touch touch{.at = {{6, 0}}};
  scene.runs[0].touches = TouchList(std::vector(before, touch));
  BenchWindow window(scene);
  constexpr int touches = 2000;
  QElapsedTimer timer;
  timer.start();
  for (int i = 0; i < touches; ++i) {
    window.document().editRun(
        Message::tr("Paint"), [&](Run& run) { addTouch(run, touch); }, Document::Merge::WithLast);
  }
  return static_cast<double>(timer.nsecsElapsed()) / 1000 / touches;
}

/// The worst of several clicks on a grid of 5×5, each until its picture and its speed-up are shown.
bool compareEditor() {
  const auto millisecondsOf = [](const QElapsedTimer& timer) {
    return 1e-6 * static_cast<double>(timer.nsecsElapsed());
  };
  double setUp = HUGE_VAL;
  std::map<std::string, double> clicks;
  double stall = 0;
  for (int turn = 0; turn < 4; ++turn) {
    QElapsedTimer timer;
    timer.start();
    Simulation({{Domain("carpet", 5)}, RandomStart{}, Scheme::Exact}).prepare({});
    setUp = std::min(setUp, millisecondsOf(timer));

    ShapeEditor editor(shapeNamed("carpet"), Theme::Dark, nullptr);
    editor.show();
    const auto settle = [&] {
      for (QElapsedTimer beat; !editor.findChild<QWidget*>("use-shape")->isEnabled();) {
        beat.start();
        runFor(0.001);
        if (turn > 0) stall = std::max(stall, millisecondsOf(beat));
      }
    };
    settle();
    runFor(0.1);
    // With 20, 24, 25, 21, 17 and 16 children. Those of 16 are measured on the most cells.
    for (const char* place : {"1-1", "2-1", "2-2", "1-1", "2-1", "2-2"}) {
      auto* button = editor.findChild<QAbstractButton*>(QString("place-%1-0").arg(place));
      timer.start();
      button->click();
      const std::string children =
          editor.findChild<QLabel*>("shape-children")->text().toStdString();
      if (children != "17") settle();  // That one is in two pieces.
      double& best = clicks.try_emplace(children, HUGE_VAL).first->second;
      best = std::min(best, millisecondsOf(timer));
    }
  }
  double worst = 0;
  for (const auto& [children, time] : clicks) worst = std::max(worst, time);
  constexpr double target = 2;
  std::printf(
      "A click in the editor: %.0f ms, against %.0f ms to set up carpet 5: %.2fx <= %g %s; longest "
      "stall %.0f ms\n",
      worst, setUp, worst / setUp, target, worst <= target * setUp ? "met" : "MISSED", stall);
  return worst <= target * setUp;
}

int measure() {
  bool met = true;
  std::printf("\nFrames/s at 1280x720; threads are the solver's\n%-28s %9s %9s %9s %9s %9s %7s\n",
              "Work", "plain VTK", "1 thread", "all", "ratio, 1", "all", "target");
  for (const auto& [shape, deep] : {std::pair{"gasket", 13}, std::pair{"tetrahedron", 10}}) {
    const auto name = [label = std::string(shape)](const char* work) {
      return label + ", " + work;
    };
    const Scene preset = loadPreset(std::string("paper-") + shape);
    Scene large = preset;
    large.runs[0].scheme = Scheme::Exact;
    setLevel(large.runs[0], deep);
    met &= compare(name("preset playing").c_str(), preset, Motion::Playing, true, 0.8);
    met &= compare(name("deep, orbiting").c_str(), large, Motion::Orbiting, false,
                   deep == 10 ? 10 : 6);
    met &= compare(name("deep, playing").c_str(), large, Motion::Playing, false, 3);
    met &= compare(name("preset in 4K").c_str(), preset, Motion::Playing, true, 1, {3840, 2160});
    Scene lace = large;
    lace.view.style = Style::Graph;
    if (deep == 13) met &= compareLooks("gasket, deep, playing as lace", large, lace);
    if (deep == 13) met &= compareWaveWithHeat(large);
    std::printf("%s %.0f ms the preset, %.0f ms deep (aim: under 300)\n",
                name("full quality after motion:").c_str(), timeToRest(preset), timeToRest(large));
    std::printf("%s %.0f ms explicit, %.0f ms exact (aim: under 100)\n",
                name("longest stall sweeping m:").c_str(), longestStall(preset),
                longestStall(large));
  }
  for (const Domain& domain : {Domain("carpet", 6), Domain("sponge", 4)}) {
    Scene scene = loadPreset(defaultPreset);
    setShape(scene.runs[0], domain.shape());
    setLevel(scene.runs[0], domain.level());
    met &= compare((domain.shape().name + ", deep, playing").c_str(), scene, Motion::Playing, false,
                   2);
    std::printf("%s, longest stall sweeping m: %.0f ms (aim: under 100)\n",
                domain.shape().name.c_str(), longestStall(scene));
  }
  met &= compareWithoutOpenGl();
  met &= compareExperiments();
  met &= compareSweeps();
  met &= compareEditor();
  std::printf("A touch of paint: %.0f µs at the start of a stroke, %.0f µs after 190,000\n",
              touchTime(0), touchTime(190'000));
  return met ? 0 : 1;
}

}  // namespace
}  // namespace sierpinski::bench

int main(int argc, char** argv) {
  return sierpinski::bench::onScreen("4400x2400", argc, argv, sierpinski::bench::measure);
}
