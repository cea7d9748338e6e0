#include <cstdio>
#include <iostream>

#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include "app/console.hpp"

namespace sierpinski {
namespace {

DWORD kindOf(std::FILE* stream) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): this is how the C library hands out a handle.
  return GetFileType(reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream))));
}

}  // namespace

void prepareConsole() {
  // A program with windows gets no console, but may borrow that of whoever has started it.
  const bool borrowed = AttachConsole(ATTACH_PARENT_PROCESS) != 0;
  for (std::FILE* stream : {stdout, stderr}) {
    if (kindOf(stream) == FILE_TYPE_UNKNOWN &&
        (!borrowed || std::freopen("CONOUT$", "w", stream) == nullptr))
      continue;
    // A console takes whole characters only, so text goes to it in lines. A file or a pipe gets the
    // very bytes that it would on Linux.
    std::setvbuf(stream, nullptr, _IOFBF, BUFSIZ);
    if (kindOf(stream) != FILE_TYPE_CHAR) _setmode(_fileno(stream), _O_BINARY);
  }
}

bool errorsGoToTerminal() { return kindOf(stderr) == FILE_TYPE_CHAR; }

void reportFailure(const std::string& message) {
  std::cerr << "sierpinski-heat: " << message << '\n';
  if (kindOf(stderr) == FILE_TYPE_UNKNOWN)
    MessageBoxA(nullptr, message.c_str(), "Sierpinski Heat", MB_ICONERROR);
}

}  // namespace sierpinski
