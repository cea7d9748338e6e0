#pragma once

#include <cstdint>

namespace sierpinski {

/// The finaliser of SplitMix64 (Steele, Lea and Flood).
constexpr std::uint64_t scramble(std::uint64_t bits) {
  bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
  bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
  return bits ^ (bits >> 31);
}

/// The 64 random bits at any position of a stream, in constant time and the same on every platform.
constexpr std::uint64_t bitsAt(std::uint64_t stream, std::uint64_t position) {
  return scramble(stream + position * 0x9E3779B97F4A7C15);
}

/// The random number in [0, 1) at a position of a stream.
constexpr double uniformAt(std::uint64_t stream, std::uint64_t position) {
  return static_cast<double>(bitsAt(stream, position) >> 11) * 0x1p-53;
}

}  // namespace sierpinski
