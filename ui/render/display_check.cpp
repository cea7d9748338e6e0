#include "ui/render/display_check.hpp"

#include <QFile>
#include <QGuiApplication>
#include <array>

#ifdef Q_OS_LINUX
#include <cerrno>

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#endif

#include "ui/platform/display.hpp"
#include "ui/render/vtk_canvas.hpp"

namespace sierpinski {

#ifdef Q_OS_LINUX
namespace {

/// The exit status of a trial. Any other end means that there is no OpenGL.
enum Finding { CardDraws = 10, MesaDraws };

/// Whatever the display and the environment would have chosen. That works on a remote display too.
void chooseMesa() {
  qunsetenv("__GLX_VENDOR_LIBRARY_NAME");
  qputenv("LIBGL_ALWAYS_SOFTWARE", "1");
}

/// The devices of Mesa, of NVIDIA, and of Linux within Windows.
bool mayHaveGraphicsCard() {
  return QFile::exists("/dev/dri") || QFile::exists("/dev/nvidiactl") || QFile::exists("/dev/dxg");
}

int statusOf(int child) {
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

[[noreturn]] void tryOpenGl(Finding hope) {
  constexpr unsigned patienceSeconds = 30;
  alarm(patienceSeconds);
  try {
    int argc = 1;
    std::string name = "sierpinski-heat";
    std::array<char*, 2> argv{name.data()};
    const QGuiApplication application(argc, argv.data());
    GlSurface surface;
    // Mesa draws if it starts at all, and a trial picture would delay the first real one.
    if (hope == CardDraws) VtkCanvas(surface).draw({0, 0, 16, 16}, {16, 16}, Qt::black);
    const auto context = surface.makeContext();
    _exit(hope);
  } catch (...) {
    _exit(1);
  }
}

}  // namespace

DisplayCheck::DisplayCheck() : child_(mayUseOpenGl() ? fork() : -1) {
  if (child_ != 0) return;
  const rlimit noCore{};
  setrlimit(RLIMIT_CORE, &noCore);
  const int nowhere = open("/dev/null", O_WRONLY);
  for (const int output : {STDOUT_FILENO, STDERR_FILENO}) dup2(nowhere, output);
  if (mayHaveGraphicsCard()) {
    const int trial = fork();
    if (trial == 0) tryOpenGl(CardDraws);
    if (trial > 0 && statusOf(trial) == CardDraws) _exit(CardDraws);
  }
  chooseMesa();
  tryOpenGl(MesaDraws);
}

void DisplayCheck::apply() const {
  if (child_ < 0) return;  // It will be tried for real, then.
  const int status = statusOf(child_);
  if (status != CardDraws) status == MesaDraws ? chooseMesa() : shunOpenGl();
}
#else
DisplayCheck::DisplayCheck() = default;
void DisplayCheck::apply() const {}
#endif

}  // namespace sierpinski
