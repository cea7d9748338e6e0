// Products with a band of rows of a tall matrix, and weighted sums of separate columns. Included
// once for each instruction set.

namespace sierpinski::kernels::HWY_NAMESPACE {

/// Calls `work(first, count)` on groups of up to four that tile [0, size), with a constant count.
HWY_INLINE void inGroups(std::size_t size, const auto& work) {
  std::size_t first = 0;
  for (; first + 4 <= size; first += 4) work(first, std::integral_constant<std::size_t, 4>());
  if (size - first == 3) work(first, std::integral_constant<std::size_t, 3>());
  if (size - first == 2) work(first, std::integral_constant<std::size_t, 2>());
  if (size - first == 1) work(first, std::integral_constant<std::size_t, 1>());
}

template <std::size_t A, std::size_t B>
void overlapGroups(std::size_t rows, Columns<const double> a, Columns<const double> b,
                   Columns<double> out) {
  const std::size_t whole = rows / laneCount * laneCount;
  std::array<std::array<Row, B>, A> sums;
  for (std::size_t lane = 0; lane < laneCount; lane += width) {
    std::array<std::array<RealPack, B>, A> packs;
    for (auto& each : packs) each.fill(splat(0.0));
    for (std::size_t row = lane; row < whole; row += laneCount) {
      for (std::size_t i = 0; i < A; ++i) {
        const RealPack value{hn::LoadU(Tag(), a[i] + row)};
        for (std::size_t j = 0; j < B; ++j)
          packs[i][j] = packs[i][j] + value * RealPack{hn::LoadU(Tag(), b[j] + row)};
      }
    }
    for (std::size_t i = 0; i < A; ++i) {
      for (std::size_t j = 0; j < B; ++j) store(packs[i][j], sums[i][j], lane);
    }
  }
  for (std::size_t i = 0; i < A; ++i) {
    for (std::size_t j = 0; j < B; ++j) {
      double sum = 0;
      for (const double part : sums[i][j].lanes) sum += part;
      for (std::size_t row = whole; row < rows; ++row) sum += a[i][row] * b[j][row];
      out[j][i] = sum;
    }
  }
}

template <std::size_t A, std::size_t B>
void addGroups(std::size_t rows, Columns<const double> a, Columns<const double> weights,
               Columns<double> b) {
  std::array<std::array<RealPack, B>, A> factors;
  for (std::size_t i = 0; i < A; ++i) {
    for (std::size_t j = 0; j < B; ++j) factors[i][j] = splat(weights[j][i]);
  }
  std::size_t row = 0;
  for (; row + width <= rows; row += width) {
    std::array<RealPack, A> values;
    for (std::size_t i = 0; i < A; ++i) values[i] = {hn::LoadU(Tag(), a[i] + row)};
    for (std::size_t j = 0; j < B; ++j) {
      RealPack sum{hn::LoadU(Tag(), b[j] + row)};
      for (std::size_t i = 0; i < A; ++i) sum = sum + values[i] * factors[i][j];
      hn::StoreU(sum.value, Tag(), b[j] + row);
    }
  }
  for (; row < rows; ++row) {
    for (std::size_t j = 0; j < B; ++j) {
      for (std::size_t i = 0; i < A; ++i) b[j][row] += a[i][row] * weights[j][i];
    }
  }
}

void overlapColumnsFor(std::size_t rows, Columns<const double> a, Columns<const double> b,
                       Columns<double> out) {
  inGroups(a.count, [&](std::size_t i, auto ofA) {
    inGroups(b.count, [&](std::size_t j, auto ofB) {
      overlapGroups<decltype(ofA)::value, decltype(ofB)::value>(rows, a.from(0, i), b.from(0, j),
                                                                out.from(i, j));
    });
  });
}

void addColumnsFor(std::size_t rows, Columns<const double> a, Columns<const double> weights,
                   Columns<double> b) {
  inGroups(a.count, [&](std::size_t i, auto ofA) {
    inGroups(b.count, [&](std::size_t j, auto ofB) {
      addGroups<decltype(ofA)::value, decltype(ofB)::value>(rows, a.from(0, i), weights.from(i, j),
                                                            b.from(0, j));
    });
  });
}

void addWeightedFor(std::span<const Weighted> terms, std::size_t begin, std::size_t end,
                    double* sum) {
  inGroups(terms.size(), [&](std::size_t first, auto size) {
    constexpr std::size_t count = decltype(size)::value;
    std::array<RealPack, count> weights;
    std::array<const double*, count> values{};
    for (std::size_t k = 0; k < count; ++k) {
      weights[k] = splat(terms[first + k].weight);
      values[k] = terms[first + k].values;
    }
    std::size_t i = begin;
    for (; i + width <= end; i += width) {
      RealPack pack{hn::LoadU(Tag(), sum + i)};
      for (std::size_t k = 0; k < count; ++k)
        pack = pack + weights[k] * RealPack{hn::LoadU(Tag(), values[k] + i)};
      hn::StoreU(pack.value, Tag(), sum + i);
    }
    for (; i < end; ++i) {
      for (std::size_t k = 0; k < count; ++k) sum[i] += terms[first + k].weight * values[k][i];
    }
  });
}

}  // namespace sierpinski::kernels::HWY_NAMESPACE
