#include "core/math/huge_pages.hpp"

#include <bit>
#include <cstdint>
#include <memory>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace sierpinski {

Field reservedField(std::size_t size) {
  Field field;
  field.reserve(size);
#ifdef MADV_HUGEPAGE
  constexpr std::size_t hugePage = 2 << 20;
  void* start = field.data();
  std::size_t bytes = size * sizeof(double);
  // This is only advice: if it is refused, small pages serve.
  if (std::align(hugePage, hugePage, start, bytes) != nullptr) {
    madvise(start, bytes / hugePage * hugePage, MADV_HUGEPAGE);
  }
#endif
  return field;
}

Field uniformField(std::size_t size, double value) {
  Field field = reservedField(size);
  // The compiler fills with zeros by memset(), which does not read the memory first.
  std::bit_cast<std::uint64_t>(value) == 0 ? field.resize(size) : field.resize(size, value);
  return field;
}

Field copiedField(const Field& u) {
  Field field = reservedField(u.size());
  field.assign(u.begin(), u.end());
  return field;
}

}  // namespace sierpinski
