// Linked in under the thread sanitizer. QProcess starts a child that shares its parent's memory,
// and the sanitizer, which takes that for a fork, then stops following the locks of the parent.

#include <cstdarg>

#include <dlfcn.h>
#include <linux/sched.h>

extern "C" int clone(int (*work)(void*), void* stack, int flags, void* argument, ...) {
  std::va_list rest;
  va_start(rest, argument);
  int* descriptor = va_arg(rest, int*);
  va_end(rest);
  const auto next = reinterpret_cast<decltype(&clone)>(dlsym(RTLD_NEXT, "clone"));
  return next(work, stack, flags & ~(CLONE_VM | CLONE_VFORK), argument, descriptor, nullptr,
              nullptr);
}
