// The heap of Windows gives a large block back to the system as soon as it is freed. Each frame's
// field and each thread's work space would then be faulted in again page by page, which takes
// nearly as long as computing them. These replacements of `new` and `delete` keep a few such
// blocks, as glibc does by itself. They still take all memory from the C library, so they go
// together with the forms that are not replaced.
//
// mimalloc would do more, but under MinGW it is reported to leak the heap of each thread that ends.

#include <algorithm>
#include <array>
#include <cstdlib>
#include <new>

#include <malloc.h>

#include "core/simulation/kept_blocks.hpp"

namespace {

using sierpinski::KeptBlocks;

/// Made on first use and never destroyed, as memory is used before `main` and after it.
template <KeptBlocks::Release ReleaseBlock>
KeptBlocks& keptFor() {
  alignas(KeptBlocks) static std::array<std::byte, sizeof(KeptBlocks)> place;
  static KeptBlocks& blocks = *new (place.data()) KeptBlocks(ReleaseBlock);
  return blocks;
}

void freePlain(void* start) { std::free(start); }
void freeAligned(void* start) { _aligned_free(start); }

KeptBlocks& plainBlocks() { return keptFor<freePlain>(); }
KeptBlocks& lineBlocks() { return keptFor<freeAligned>(); }

/// The alignment of the kernels' rows, and of all `lineBlocks`.
constexpr std::align_val_t cacheLine{64};

template <class Allocate>
void* allocateOrThrow(const Allocate& allocate) {
  if (void* start = allocate()) return start;
  plainBlocks().releaseAll();
  lineBlocks().releaseAll();
  if (void* start = allocate()) return start;
  throw std::bad_alloc();
}

}  // namespace

void* operator new(std::size_t bytes) {
  if (void* start = plainBlocks().take(bytes)) return start;
  return allocateOrThrow([&] { return std::malloc(std::max<std::size_t>(bytes, 1)); });
}

void* operator new(std::size_t bytes, std::align_val_t alignment) {
  if (void* start = alignment == cacheLine ? lineBlocks().take(bytes) : nullptr) return start;
  return allocateOrThrow([&] {
    return _aligned_malloc(std::max<std::size_t>(bytes, 1), static_cast<std::size_t>(alignment));
  });
}

void operator delete(void* start) noexcept { std::free(start); }

void operator delete(void* start, std::size_t bytes) noexcept { plainBlocks().keep(start, bytes); }

void operator delete(void* start, std::align_val_t /*alignment*/) noexcept { _aligned_free(start); }

void operator delete(void* start, std::size_t bytes, std::align_val_t alignment) noexcept {
  alignment == cacheLine ? lineBlocks().keep(start, bytes) : _aligned_free(start);
}
