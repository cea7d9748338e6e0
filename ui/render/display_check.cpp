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

#include "ui/render/canvas.hpp"

namespace sierpinski {

bool displayCanRender() {
#ifdef Q_OS_LINUX
  const pid_t child = fork();
  if (child < 0) return true;  // It will be tried for real, then.
  if (child == 0) {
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
      Canvas canvas(surface);
      canvas.draw({16, 16});
      _exit(0);
    } catch (...) {
      _exit(1);
    }
  }
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  return status == 0;
#else
  return true;
#endif
}

}  // namespace sierpinski
