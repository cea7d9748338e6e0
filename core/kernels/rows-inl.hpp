// Transposes, the explicit step and sums. Included once for each instruction set.

namespace sierpinski::kernels::HWY_NAMESPACE {

using Square = std::array<RealPack, width>;

/// Transposes a square of vectors. Each round of unzipping rotates the bits of an element's
/// position by one.
template <std::size_t Done = 1>
HWY_INLINE Square transposed(const Square& square) {
#if HWY_TARGET != HWY_SCALAR
  if constexpr (Done < width) {
    Square next;
    for (std::size_t i = 0; i < width / 2; ++i) {
      next[i] = {hn::ConcatEven(Tag(), square[2 * i + 1].value, square[2 * i].value)};
      next[i + width / 2] = {hn::ConcatOdd(Tag(), square[2 * i + 1].value, square[2 * i].value)};
    }
    return transposed<2 * Done>(next);
  }
#endif
  return square;
}

void loadRowsFor(const Lanes<const double*>& sources, std::size_t size, Row* rows) {
  const Lanes<const double*> from = sources;  // A copy that no store can alias.
  std::size_t row = 0;
  for (; row + width <= size; row += width) {
    for (std::size_t lane = 0; lane < laneCount; lane += width) {
      Square square;
      for (std::size_t i = 0; i < width; ++i) square[i] = {hn::LoadU(Tag(), from[lane + i] + row)};
      square = transposed(square);
      for (std::size_t i = 0; i < width; ++i) store(square[i], rows[row + i], lane);
    }
  }
  for (; row < size; ++row) {
    for (std::size_t lane = 0; lane < laneCount; ++lane) rows[row].lanes[lane] = from[lane][row];
  }
}

void storeRowsFor(const Row* rows, std::size_t size, const Lanes<double*>& targets) {
  const Lanes<double*> to = targets;
  std::size_t row = 0;
  for (; row + width <= size; row += width) {
    for (std::size_t lane = 0; lane < laneCount; lane += width) {
      Square square;
      for (std::size_t i = 0; i < width; ++i) square[i] = load(rows[row + i], lane);
      square = transposed(square);
      for (std::size_t i = 0; i < width; ++i)
        hn::StoreU(square[i].value, Tag(), to[lane + i] + row);
    }
  }
  for (; row < size; ++row) {
    for (std::size_t lane = 0; lane < laneCount; ++lane) to[lane][row] = rows[row].lanes[lane];
  }
}

/// The loop of stepRows(). As in the other kernels, D is the number of corners, or 0 to read it at
/// run time: only the gasket and the tetrahedron get loops of their own.
template <int D, bool Leapfrog>
void stepSiblings(int corners, std::span<const RowIndex> partners, double ratio, const Row* rows,
                  Row* next, [[maybe_unused]] Row* moves) {
  const int d = D > 0 ? D : corners;
  const RealPack diagonal = splat(d + 1.0);
  const RealPack rate = splat(ratio);
  for (std::size_t first = 0; first < partners.size(); first += d) {
    for (std::size_t lane = 0; lane < laneCount; lane += width) {
      std::array<RealPack, maxCorners> own;
      RealPack sum = own[0] = load(rows[first], lane);
      for (int i = 1; i < d; ++i) sum = sum + (own[i] = load(rows[first + i], lane));
      for (int i = 0; i < d; ++i) {
        const RealPack gain = sum + load(rows[partners[first + i]], lane) - diagonal * own[i];
        RealPack move = rate * gain;
        if constexpr (Leapfrog)
          store(move = move + load(moves[first + i], lane), moves[first + i], lane);
        store(own[i] + move, next[first + i], lane);
      }
    }
  }
}

template <bool Leapfrog>
void stepAnyRows(int d, std::span<const RowIndex> partners, double ratio, const Row* rows,
                 Row* next, Row* moves) {
  if (d == 3) return stepSiblings<3, Leapfrog>(d, partners, ratio, rows, next, moves);
  if (d == 4) return stepSiblings<4, Leapfrog>(d, partners, ratio, rows, next, moves);
  stepSiblings<0, Leapfrog>(d, partners, ratio, rows, next, moves);
}

void stepRowsFor(int d, std::span<const RowIndex> partners, double ratio, const Row* rows,
                 Row* next, Row* moves) {
  (moves != nullptr ? stepAnyRows<true> : stepAnyRows<false>)(d, partners, ratio, rows, next,
                                                              moves);
}

Moments momentsFor(std::span<const double> values) {
  const std::size_t whole = values.size() / laneCount * laneCount;
  // All of a row's vectors go in one pass, so that one sum need not wait for the one before.
  struct Running {
    RealPack low;
    RealPack high;
    RealPack sum;
    RealPack square;
  };
  std::array<Running, laneCount / width> running;
  running.fill({splat(values[0]), splat(values[0]), splat(0.0), splat(0.0)});
  for (std::size_t i = 0; i < whole; i += laneCount) {
    for (std::size_t part = 0; part < running.size(); ++part) {
      const RealPack x{hn::LoadU(Tag(), values.data() + i + part * width)};
      auto& [low, high, sum, square] = running[part];
      low = {hn::Min(low.value, x.value)};
      high = {hn::Max(high.value, x.value)};
      sum = sum + x;
      square = square + x * x;
    }
  }
  Row lows;
  Row highs;
  Row sums;
  Row squares;
  for (std::size_t part = 0; part < running.size(); ++part) {
    store(running[part].low, lows, part * width);
    store(running[part].high, highs, part * width);
    store(running[part].sum, sums, part * width);
    store(running[part].square, squares, part * width);
  }
  Moments total{values[0], values[0], 0, 0};
  for (std::size_t lane = 0; lane < laneCount; ++lane) {
    total.add({lows.lanes[lane], highs.lanes[lane], sums.lanes[lane], squares.lanes[lane]});
  }
  for (const double x : values.subspan(whole)) total.add({x, x, x, x * x});
  return total;
}

}  // namespace sierpinski::kernels::HWY_NAMESPACE
