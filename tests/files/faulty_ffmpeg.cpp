// Stands in for ffmpeg, and fails in the way that the variable FAULT names.

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <string_view>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#define SIGKILL SIGTERM
#endif

int main() {
#ifdef _WIN32
  _setmode(0, _O_BINARY);
#endif
  const std::string_view fault = std::getenv("FAULT");
  if (fault == "at once") {
    std::fputs("Unknown encoder", stderr);
    return 1;
  }
  if (fault != "without output") std::ofstream("video") << "a film";
  for (int count = 0; std::getchar() != EOF; ++count) {
    if (fault == "midway" && count == 300'000) std::raise(SIGKILL);
  }
  if (fault == "quietly") std::fputs("Error closing file", stderr);
  return fault == "at the end" ? 1 : 0;
}
