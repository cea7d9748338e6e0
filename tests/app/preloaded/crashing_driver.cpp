// Preloaded, this makes OpenGL crash on any picture that is wider than that of the trial.

#include <csignal>

#include <dlfcn.h>

extern "C" void glReadPixels(int x, int y, int width, int height, unsigned format, unsigned type,
                             void* pixels) {
  constexpr int widestSafe = 64;
  if (width > widestSafe) std::raise(SIGSEGV);
  const auto real = reinterpret_cast<decltype(&glReadPixels)>(dlsym(RTLD_NEXT, "glReadPixels"));
  real(x, y, width, height, format, type, pixels);
}
