#pragma once

#include <cstddef>
#include <utility>

#include "core/scene/run.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {

/// The memory that solving one problem will need, set aside for as long as this lives.
///
/// Linux grants memory that it does not have and then kills the process, so waiting for
/// std::bad_alloc is not enough. And runs take their memory late and side by side, in the window,
/// the plots and the exports, so the claims of the whole process are counted together.
class MemoryClaim {
 public:
  /// Claims what the run needs, and as much of a further `wantedBytes` as can be spared. Throws
  /// Error if the run does not fit beside the other claims.
  MemoryClaim(const Run& run, std::size_t wantedBytes);
  MemoryClaim(MemoryClaim&& other) noexcept
      : bytes_(std::exchange(other.bytes_, 0)), spareBytes_(other.spareBytes_) {}
  MemoryClaim& operator=(MemoryClaim&&) = delete;
  ~MemoryClaim();

  [[nodiscard]] std::size_t spareBytes() const { return spareBytes_; }

 private:
  std::size_t bytes_ = 0;
  std::size_t spareBytes_;
};

/// What to say after a std::bad_alloc.
Message outOfMemory();

}  // namespace sierpinski
