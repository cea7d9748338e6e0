#include "core/scene/touch_list.hpp"

#include <algorithm>

namespace sierpinski {

TouchList::TouchList(std::vector<Touch> touches) {
  if (touches.empty()) return;
  std::ranges::stable_sort(touches, {}, &Touch::time);
  Chunks chunks;
  append(chunks, touches);
  chunks_ = std::make_shared<const Chunks>(std::move(chunks));
}

const Touch& TouchList::operator[](std::size_t index) const {
  const Chunk& chunk = chunkOf(index);
  return (*chunk.touches)[index - chunk.begin()];
}

std::vector<Touch> TouchList::all() const {
  std::vector<Touch> touches;
  if (empty()) return touches;
  for (const Chunk& chunk : *chunks_)
    touches.insert(touches.end(), chunk.touches->begin(), chunk.touches->end());
  return touches;
}

std::size_t TouchList::countUpTo(double time) const {
  if (empty()) return 0;
  const auto chunk = std::ranges::upper_bound(
      *chunks_, time, {}, [](const Chunk& p) { return p.touches->back().time; });
  if (chunk == chunks_->end()) return size();
  const std::vector<Touch>& touches = *chunk->touches;
  return chunk->begin() +
         (std::ranges::upper_bound(touches, time, {}, &Touch::time) - touches.begin());
}

std::size_t TouchList::countAlike(const TouchList& other) const {
  if (chunks_ == other.chunks_) return size();
  const std::size_t most = std::min(size(), other.size());
  if (most == 0) return 0;
  const auto unshared =
      std::ranges::mismatch(*chunks_, *other.chunks_, {}, &Chunk::touches, &Chunk::touches).in1;
  std::size_t count = unshared == chunks_->end() ? size() : unshared->begin();
  while (count < most && (*this)[count] == other[count]) ++count;
  return count;
}

void TouchList::add(const Touch& touch) {
  if (empty()) {
    *this = {touch};
    return;
  }
  const std::size_t place = countUpTo(touch.time);
  const Chunk& changed = chunkOf(std::min(place, size() - 1));
  std::vector<Touch> touches = *changed.touches;
  touches.insert(touches.begin() + static_cast<std::ptrdiff_t>(place - changed.begin()), touch);

  Chunks chunks;
  chunks.reserve(chunks_->size() + 1);
  for (const Chunk& chunk : *chunks_) {
    if (&chunk == &changed) {
      append(chunks, touches);
    } else {
      chunks.push_back({chunk.touches, chunk.end + (&chunk > &changed ? 1 : 0)});
    }
  }
  chunks_ = std::make_shared<const Chunks>(std::move(chunks));
}

const TouchList::Chunk& TouchList::chunkOf(std::size_t index) const {
  return *std::ranges::upper_bound(*chunks_, index, {}, &Chunk::end);
}

/// In chunks of equal size, so that none is left with room for only a few more.
void TouchList::append(Chunks& chunks, const std::vector<Touch>& touches) {
  constexpr std::ptrdiff_t largestChunk = 1024;
  const std::size_t before = chunks.empty() ? 0 : chunks.back().end;
  const std::ptrdiff_t count = (std::ssize(touches) + largestChunk - 1) / largestChunk;
  for (std::ptrdiff_t chunk = 0; chunk < count; ++chunk) {
    const std::ptrdiff_t begin = std::ssize(touches) * chunk / count;
    const std::ptrdiff_t end = std::ssize(touches) * (chunk + 1) / count;
    chunks.push_back(
        {std::make_shared<const std::vector<Touch>>(touches.begin() + begin, touches.begin() + end),
         before + end});
  }
}

}  // namespace sierpinski
