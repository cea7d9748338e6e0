#include "ui/render/display_check.hpp"

#include <QFile>
#include <QGuiApplication>
#include <algorithm>
#include <array>
#include <clocale>
#include <csignal>
#include <cstdlib>

#include "ui/platform/display.hpp"
#include "ui/platform/user_folders.hpp"
#include "ui/render/driver_crashes.hpp"
#include "ui/render/vtk_canvas.hpp"

namespace sierpinski {
namespace {

constexpr const char* trialVariable = "SIERPINSKI_OPENGL_TRIAL";
/// The exit status of a trial that has drawn. It is one that no failure gives by chance.
constexpr int trialPassed = 10;
constexpr int patienceMilliseconds = 30'000;

#ifdef Q_OS_LINUX
constexpr bool hasMesa = true;
#else
constexpr bool hasMesa = false;
#endif

/// Whatever the display and the environment would have chosen. That works on a remote display too.
void chooseMesa() {
  qunsetenv("__GLX_VENDOR_LIBRARY_NAME");
  qputenv("LIBGL_ALWAYS_SOFTWARE", "1");
}

/// The devices of Mesa, of NVIDIA, and of Linux within Windows.
bool mayHaveGraphicsCard() {
  return QFile::exists("/dev/dri") || QFile::exists("/dev/nvidiactl") || QFile::exists("/dev/dxg");
}

/// Whether a facet, a round disc and a square one each colour the middle of a small picture.
bool drawsWithEveryShader(Canvas& canvas) {
  constexpr int side = 16;
  const Colour red{255, 0, 0};
  const Disc disc{{8, 8, 0}, 3, red};
  const Facet facet{{{{0, 0, 0}, {32, 0, 0}, {0, 32, 0}}}, {red, red, red}};
  return std::ranges::all_of(
      std::array{Primitives{.facets = {facet}}, Primitives{.discs = {disc}},
                 Primitives{.discs = {disc}, .squareDiscs = true}},
      [&](const Primitives& primitives) {
        canvas.load(primitives, 1);
        constexpr std::size_t middle = std::size_t{4} * (side + 1) * side / 2;
        return canvas.draw({0, 0, side, side}, {side, side}, Qt::black)[middle] == red.red;
      });
}

}  // namespace

DisplayCheck::DisplayCheck() {
  if (!mayUseOpenGl()) return;
  keepMarksOfCrashesIn(settingsFolder());
  setOpenGlOnTrial(true);
  trial_.setStandardInputFile(QProcess::nullDevice());
  trial_.setStandardOutputFile(QProcess::nullDevice());
  trial_.setStandardErrorFile(QProcess::nullDevice());
  connect(&trial_, &QProcess::finished, this, [this](int status, QProcess::ExitStatus end) {
    judge(end == QProcess::NormalExit && status == trialPassed);
  });
  connect(&trial_, &QProcess::errorOccurred, this, [this](QProcess::ProcessError error) {
    if (error == QProcess::FailedToStart) judge(false);
  });
  patience_.setSingleShot(true);
  connect(&patience_, &QTimer::timeout, &trial_, &QProcess::kill);
  start(hasMesa && !mayHaveGraphicsCard());
}

DisplayCheck::~DisplayCheck() {
  trial_.disconnect();
  trial_.kill();
  trial_.waitForFinished();
}

void DisplayCheck::start(bool withMesa) {
  withMesa_ = withMesa;
  QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
  environment.insert(trialVariable, withMesa ? "mesa" : "card");
  trial_.setProcessEnvironment(environment);
  patience_.start(patienceMilliseconds);
  trial_.start(QCoreApplication::applicationFilePath(), {});
}

void DisplayCheck::judge(bool drew) {
  patience_.stop();
  if (!drew && hasMesa && !withMesa_) return start(true);
  if (!drew) shunOpenGl();
  if (drew && withMesa_) chooseMesa();
  setOpenGlOnTrial(false);
}

void DisplayCheck::wait() {
  while (trial_.state() != QProcess::NotRunning) {
    if (!trial_.waitForFinished(patienceMilliseconds)) trial_.kill();
  }
}

bool DisplayCheck::isTrial() { return qEnvironmentVariableIsSet(trialVariable); }

int DisplayCheck::runTrial() {
  // A crash is an answer here, and calls for no core dump or report.
  for (const int crash : {SIGSEGV, SIGABRT, SIGILL, SIGFPE})
    std::signal(crash, [](int) { std::_Exit(1); });
  choosePlatform();
  if (qgetenv(trialVariable) == "mesa") chooseMesa();
  int argc = 1;
  std::string name = "sierpinski-heat";
  std::array<char*, 2> argv{name.data()};
  const QGuiApplication application(argc, argv.data());
  std::setlocale(LC_NUMERIC, "C");  // VTK would write shaders with decimal commas.
  try {
    GlSurface surface;
    VtkCanvas canvas(surface);
    std::_Exit(drawsWithEveryShader(canvas) ? trialPassed : 1);
  } catch (const std::exception&) {
    return 1;
  }
}

}  // namespace sierpinski
