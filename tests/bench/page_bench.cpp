// The heaviest lessons as web pages, in a browser that is slowed to a cheap phone's speed.

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QFileInfo>

#include "tests/app/browser.hpp"
#include "tests/bench/measuring.hpp"
#include "tests/support/lessons.hpp"

namespace sierpinski::bench {
namespace {

using test::Browser;

constexpr int slowing = 4;
constexpr double leastRate = 15;
constexpr double longestLoad = 3;

/// Plays for 2 s or to the end, and gives the frames a second in which the timeline has moved.
constexpr const char* playingRate = R"(new Promise((done) => {
  rewind.click();
  play.click();
  let [start, shown, count] = [0, timeline.value, -1];
  requestAnimationFrame(function look(now) {
    if (timeline.value !== shown && ++count === 0) start = now;
    shown = timeline.value;
    if (count < 1 || (now - start < 2000 && shown !== timeline.max)) requestAnimationFrame(look);
    else done(1000 * count / (now - start));
  });
}))";

/// The frames a second of a script that only fills a canvas as large as the screen.
constexpr const char* bareRate = R"(new Promise((done) => {
  const canvas = document.body.appendChild(document.createElement('canvas'));
  const image = new ImageData(canvas.width = innerWidth, canvas.height = innerHeight);
  let [start, count] = [0, -1];
  requestAnimationFrame(function fill(now) {
    if (++count === 0) start = now;
    image.data.fill(255 - count);
    canvas.getContext('2d').putImageData(image, 0, 0);
    if (now - start < 2000) requestAnimationFrame(fill);
    else done(1000 * count / (now - start));
  });
}))";

void measure(Browser& browser, const QString& name, const QUrl& page, double bare, Report& report) {
  double load = 0;
  double slowest = HUGE_VAL;
  browser.open(page);
  const int stages = browser.evaluate("stages.children.length - 1").toInt();
  for (int stage = 1; stage <= std::max(stages, 1); ++stage) {
    QUrl address = page;
    address.setFragment(QString("stage=%1&t=0").arg(stage));
    QElapsedTimer timer;
    timer.start();
    browser.open(address);
    load = std::max(load, static_cast<double>(timer.elapsed()) / 1000);
    slowest = std::min(slowest, browser.evaluate(playingRate).toDouble());
  }
  std::printf("%-32s %5.1f MB, loads in %4.1f s            ", qPrintable(name),
              static_cast<double>(QFileInfo(page.toLocalFile()).size()) / 1e6, load);
  report.verdict("<=", longestLoad, load <= longestLoad);
  std::printf("%-32s %5.1f frames/s, %.2fx a bare canvas ", "", slowest, slowest / bare);
  report.verdict(">=", leastRate, slowest >= leastRate);
}

int measureAll(const QString& program) {
  const QTemporaryDir folder;
  // Each lesson in its stages, and as one long run with its other levels.
  const QList<QStringList> scenes{
      {"carpet"}, {"sponge"}, {"carpet", "without stages"}, {"sponge", "without stages"}};
  const auto fileOf = [&](const QStringList& scene) {
    return folder.filePath(scene.join(QString()) + ".html");
  };
  for (const QStringList& scene : scenes) {
    const QString source = scene.size() > 1 ? test::saveWithoutStages(scene[0], folder.path())
                                            : "--preset=" + scene[0];
    if (QProcess::execute(program, {"render", "--out", fileOf(scene), source}) != 0) return 1;
  }
  Report report;
  for (const bool phone : {true, false}) {
    Browser browser;
    browser.setScreen(phone ? QSize(390, 844) : QSize(1366, 768), phone);
    browser.call("Emulation.setCPUThrottlingRate", {{"rate", slowing}});
    const double bare = browser.evaluate(bareRate).toDouble();
    std::printf("\nPages on a %s, slowed %d times; a bare canvas has %.0f frames/s\n",
                phone ? "phone" : "laptop", slowing, bare);
    for (const QStringList& scene : scenes)
      measure(browser, scene.join(' '), QUrl::fromLocalFile(fileOf(scene)), bare, report);
  }
  return report.missed() == 0 ? 0 : 1;
}

}  // namespace
}  // namespace sierpinski::bench

/// Takes the program.
int main(int argc, char** argv) try {
  const QCoreApplication application(argc, argv);
  return sierpinski::bench::measureAll(QCoreApplication::arguments().value(1));
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
