#pragma once

#include <array>
#include <cstddef>
#include <mutex>

namespace sierpinski {

/// The large blocks of memory that were freed last, kept for the next request of the same size.
/// Any thread may use it, and it allocates nothing itself.
class KeptBlocks {
 public:
  /// How a block goes back to the system.
  using Release = void (*)(void* start);

  static constexpr std::size_t smallestBlock = 64 << 10;
  static constexpr std::size_t largestBlock = 32 << 20;
  static constexpr std::size_t mostBytes = 64 << 20;
  static constexpr std::size_t mostBlocks = 16;

  explicit KeptBlocks(Release release) : release_(release) {}

  /// The block of that size that was kept last, or null.
  [[nodiscard]] void* take(std::size_t bytes);

  /// Releases the oldest blocks to make room. A block outside the limits is released itself.
  void keep(void* start, std::size_t bytes);

  void releaseAll();

 private:
  struct Block {
    void* start = nullptr;
    std::size_t bytes = 0;
  };

  void* remove(std::size_t index);

  Release release_;
  std::mutex mutex_;
  std::array<Block, mostBlocks> blocks_{};  ///< The oldest first.
  std::size_t count_ = 0;
  std::size_t bytes_ = 0;
};

}  // namespace sierpinski
