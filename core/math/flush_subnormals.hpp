#pragma once

#include <cstdint>

#if defined(__SSE2__) || defined(_M_X64)
#include <xmmintrin.h>
#endif

namespace sierpinski {

/// While it lives, this thread treats subnormal numbers as zero. The front of a spreading spike is
/// full of them, and many processors take a hundred times as long over each.
class FlushSubnormals {
 public:
  FlushSubnormals() : saved_(mode()) { setMode(saved_ | flushBits); }
  ~FlushSubnormals() { setMode(saved_); }
  FlushSubnormals(const FlushSubnormals&) = delete;
  FlushSubnormals& operator=(const FlushSubnormals&) = delete;

 private:
#if defined(__SSE2__) || defined(_M_X64)
  using Mode = unsigned;
  static constexpr Mode flushBits = 0x8040;  // Flush to zero, and denormals are zero.
  static Mode mode() { return _mm_getcsr(); }
  static void setMode(Mode bits) { _mm_setcsr(bits); }
#elif defined(__aarch64__)
  using Mode = std::uint64_t;
  static constexpr Mode flushBits = Mode{1} << 24;  // FPCR.FZ
  static Mode mode() {
    Mode bits = 0;
    asm volatile("mrs %0, fpcr" : "=r"(bits));
    return bits;
  }
  static void setMode(Mode bits) { asm volatile("msr fpcr, %0" : : "r"(bits)); }
#else
  using Mode = unsigned;
  static constexpr Mode flushBits = 0;
  static Mode mode() { return 0; }
  static void setMode(Mode /*bits*/) {}
#endif

  Mode saved_;
};

}  // namespace sierpinski
