#include "core/simulation/crowd.hpp"

#include "core/math/random_bits.hpp"

namespace sierpinski {

std::vector<std::uint32_t> Crowd::countsOn(const Domain& finer) const {
  const std::size_t parts = finer.cells() / domain.cells();
  if (parts == 1) return counts;
  std::vector<std::uint32_t> spread(finer.cells());
  for (std::size_t cell = 0; cell < counts.size(); ++cell) {
    for (std::uint32_t i = 0; i < counts[cell]; ++i)
      ++spread[cell * parts + bitsAt(scramble(cell), i) % parts];
  }
  return spread;
}

}  // namespace sierpinski
