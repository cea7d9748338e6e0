#pragma once

#include <span>
#include <string>
#include <string_view>
#include <type_traits>

#include "sierpinski/simplex.hpp"

namespace sierpinski {

/// What follows from every cell having so many `children`, whatever the shape.

constexpr std::size_t power(int base, int exponent) {
  std::size_t result = 1;
  for (int i = 0; i < exponent; ++i) result *= base;
  return result;
}

/// The greatest level with at most `cells` cells.
constexpr int levelWithin(int children, std::size_t cells) {
  int level = 0;
  for (std::size_t next = children; next <= cells; next *= children) ++level;
  return level;
}

/// Calls `work` with d as a compile-time constant, so that loops over siblings unroll.
template <int D = minCorners, class Work>
void withCorners(int d, Work&& work) {
  if (d == D) return work(std::integral_constant<int, D>{});
  if constexpr (D < maxCorners) withCorners<D + 1>(d, work);
}

/// Throws InputError unless a field has the `expected` size.
void requireSize(std::span<const double> u, std::size_t expected);

/// The field `u` on the level that has `size` cells: a coarser cell takes the mean of its parts,
/// and a finer one the value of its ancestor.
Field resampleNested(int children, std::span<const double> u, std::size_t size);

/// The cells of a field that overlap a cell of any level, and the part of each that it covers.
struct Overlap {
  std::span<double> cells;
  double part;
};
Overlap overlap(int children, Field& u, Address address);

/// The field of `size` cells that is 1 inside the cell at `address`, of any level, and 0 elsewhere.
Field nestedCellField(int children, std::size_t size, Address address);

/// Noise in [0, 1], the same on every platform. Its levels agree with each other.
Field nestedNoise(int children, std::size_t size, std::uint64_t seed);

}  // namespace sierpinski
