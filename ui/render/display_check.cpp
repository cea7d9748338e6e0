#include "ui/render/display_check.hpp"

#include <QGuiApplication>
#include <array>

#ifdef Q_OS_LINUX
#include <cerrno>

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#endif

#include "ui/render/vtk_canvas.hpp"

namespace sierpinski {

DisplayCheck::DisplayCheck() {
#ifdef Q_OS_LINUX
  child_ = fork();
  if (child_ == 0) {
    constexpr unsigned patienceSeconds = 30;
    alarm(patienceSeconds);
    const rlimit noCore{};
    setrlimit(RLIMIT_CORE, &noCore);
    const int nowhere = open("/dev/null", O_WRONLY);
    for (const int output : {STDOUT_FILENO, STDERR_FILENO}) dup2(nowhere, output);
    try {
      int argc = 1;
      std::string name = "sierpinski-heat";
      std::array<char*, 2> argv{name.data()};
      const QGuiApplication application(argc, argv.data());
      GlSurface surface;
      VtkCanvas canvas(surface);
      canvas.draw({0, 0, 16, 16}, {16, 16}, Qt::black);
      _exit(0);
    } catch (...) {
      _exit(1);
    }
  }
#endif
}

bool DisplayCheck::passes() const {
#ifdef Q_OS_LINUX
  if (child_ < 0) return true;  // It will be tried for real, then.
  int status = 0;
  while (waitpid(child_, &status, 0) < 0 && errno == EINTR) {
  }
  return status == 0;
#else
  return true;
#endif
}

}  // namespace sierpinski
