#include "core/simulation/kept_blocks.hpp"

#include <algorithm>

namespace sierpinski {
namespace {

bool isWorthKeeping(std::size_t bytes) {
  return bytes >= KeptBlocks::smallestBlock && bytes <= KeptBlocks::largestBlock;
}

}  // namespace

void* KeptBlocks::take(std::size_t bytes) {
  if (!isWorthKeeping(bytes)) return nullptr;
  const std::scoped_lock lock(mutex_);
  for (std::size_t index = count_; index-- > 0;) {
    if (blocks_[index].bytes == bytes) return remove(index);
  }
  return nullptr;
}

void KeptBlocks::keep(void* start, std::size_t bytes) {
  if (start == nullptr || !isWorthKeeping(bytes)) return release_(start);
  const std::scoped_lock lock(mutex_);
  while (count_ == mostBlocks || bytes_ + bytes > mostBytes) release_(remove(0));
  blocks_[count_++] = {start, bytes};
  bytes_ += bytes;
}

void KeptBlocks::releaseAll() {
  const std::scoped_lock lock(mutex_);
  while (count_ > 0) release_(remove(0));
}

void* KeptBlocks::remove(std::size_t index) {
  const Block block = blocks_[index];
  std::shift_left(blocks_.begin() + index, blocks_.begin() + count_, 1);
  --count_;
  bytes_ -= block.bytes;
  return block.start;
}

}  // namespace sierpinski
