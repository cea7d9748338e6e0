#pragma once

#include <csignal>
#include <cstddef>

#include "tests/support/files.hpp"
#include "tests/support/windows.hpp"

#ifndef _WIN32
#include <sys/resource.h>
#endif

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define NEEDS_MEMORY_CAP() QSKIP("Sanitizers cannot live under a limit on address space.")
#else
#define NEEDS_MEMORY_CAP() SKIP_ON_WINDOWS("a limit on address space")
#endif
#define NEEDS_FULL_DISK() SKIP_ON_WINDOWS("a limit on the size of files")

namespace sierpinski::test {

#ifdef _WIN32
struct FullDisk {
  explicit FullDisk(std::size_t /*bytes*/) { throw std::logic_error("Windows has no such limit"); }
};
using MemoryCap = FullDisk;
#else
/// While this lives, no file of this process or of its new children grows past `bytes`.
class FullDisk {
 public:
  explicit FullDisk(std::size_t bytes) : oldHandler_(std::signal(SIGXFSZ, SIG_IGN)) {
    getrlimit(RLIMIT_FSIZE, &oldLimit_);
    const rlimit limit{bytes, oldLimit_.rlim_max};
    setrlimit(RLIMIT_FSIZE, &limit);
  }
  Q_DISABLE_COPY_MOVE(FullDisk)
  ~FullDisk() {
    setrlimit(RLIMIT_FSIZE, &oldLimit_);
    std::signal(SIGXFSZ, oldHandler_);
  }

 private:
  void (*oldHandler_)(int);
  rlimit oldLimit_{};
};

/// While this lives, the process can take only `bytes` more of address space.
class MemoryCap {
 public:
  explicit MemoryCap(std::size_t bytes) {
    getrlimit(RLIMIT_AS, &oldLimit_);
    const rlim_t pages = std::stoull(contentsOf("/proc/self/statm"));
    const rlimit limit{pages * 4096 + bytes, oldLimit_.rlim_max};
    setrlimit(RLIMIT_AS, &limit);
  }
  Q_DISABLE_COPY_MOVE(MemoryCap)
  ~MemoryCap() { setrlimit(RLIMIT_AS, &oldLimit_); }

 private:
  rlimit oldLimit_{};
};
#endif

}  // namespace sierpinski::test
