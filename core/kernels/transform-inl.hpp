// The butterflies of the simplex's transform. Included once for each instruction set.

namespace sierpinski::kernels::HWY_NAMESPACE {

/// Replaces the values (x, y) of two rows by `turn`(x, y).
HWY_INLINE void turnRows(double* first, double* second, std::size_t columns, const auto& turn) {
  for (std::size_t column = 0; column < columns; column += width) {
    const auto [x, y] = turn(RealPack{hn::LoadU(Tag(), first + column)},
                             RealPack{hn::LoadU(Tag(), second + column)});
    hn::StoreU(x.value, Tag(), first + column);
    hn::StoreU(y.value, Tag(), second + column);
  }
}

// Both functions recurse into the halves of the stack, which then fit the cache sooner than whole
// stages would.

void separateModesFor(const double* tree, Stack stack) {
  const std::size_t half = stack.rows / 2;
  if (half == 0) return;
  separateModesFor(tree, {stack[0], half, stack.columns});
  separateModesFor(tree, {stack[half], half, stack.columns});
  for (std::size_t row = 0; row < half; ++row) {
    const double smaller = tree[2 * half + row];
    const double larger = tree[3 * half + row];
    const RealPack low = splat(smaller - 1);
    const RealPack high = splat(larger - 1);
    const RealPack inverse = splat(1 / (larger - smaller));
    turnRows(stack[row], stack[half + row], stack.columns, [&](RealPack s, RealPack t) {
      return std::array{(s - low * t) * inverse, (high * t - s) * inverse};
    });
  }
}

void mixModesFor(const double* tree, Stack stack) {
  const std::size_t half = stack.rows / 2;
  if (half == 0) return;
  for (std::size_t row = 0; row < half; ++row) {
    const RealPack low = splat(tree[2 * half + row] - 1);
    const RealPack high = splat(tree[3 * half + row] - 1);
    turnRows(stack[row], stack[half + row], stack.columns, [&](RealPack p, RealPack q) {
      return std::array{high * p + low * q, p + q};
    });
  }
  mixModesFor(tree, {stack[0], half, stack.columns});
  mixModesFor(tree, {stack[half], half, stack.columns});
}

void weighRowsFor(const double* weights, const double* given, bool adds, Stack stack) {
  for (std::size_t row = 0; row < stack.rows; ++row, given += stack.columns) {
    const RealPack weight = splat(weights[row]);
    double* const sum = stack[row];
    for (std::size_t column = 0; column < stack.columns; column += width) {
      RealPack value = weight * RealPack{hn::LoadU(Tag(), given + column)};
      if (adds) value = value + RealPack{hn::LoadU(Tag(), sum + column)};
      hn::StoreU(value.value, Tag(), sum + column);
    }
  }
}

}  // namespace sierpinski::kernels::HWY_NAMESPACE
