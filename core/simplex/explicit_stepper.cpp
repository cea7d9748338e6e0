#include "core/simplex/explicit_stepper.hpp"

#include <algorithm>
#include <bit>
#include <span>

#include "core/kernels/kernels.hpp"
#include "core/math/flush_subnormals.hpp"
#include "core/math/parallel.hpp"
#include "core/simplex/topology.hpp"

namespace sierpinski {
namespace {

using kernels::laneCount;
using kernels::Row;
using kernels::TileShape;

constexpr std::size_t cachedCells = 1 << 15;
constexpr std::size_t sweptRows = 4096;

/// One lane of one row.
struct Slot {
  std::uint32_t row;
  std::uint32_t lane;

  Slot(std::size_t rowIndex, std::size_t laneIndex)
      : row(static_cast<std::uint32_t>(rowIndex)), lane(static_cast<std::uint32_t>(laneIndex)) {}
};

/// Subtrees in rows, each followed by a ghost row for each corner, and how to fill those.
class LinkedRows {
 public:
  LinkedRows(const TileShape& shape, std::size_t size, bool leapfrog)
      : shape_(shape),
        storage_(kernels::scratchRows((leapfrog ? 3 : 2) * size)),
        rows_(storage_.get()),
        next_(rows_ + size),
        moves_(leapfrog ? next_ + size : nullptr) {}

  /// Places the subtrees of the next block, and returns its first row.
  std::size_t addBlock(int depth) {
    const std::size_t first = used_;
    blocks_.push_back({first, shape_.wiring[depth].open});
    used_ += blocks_.back().partners.size() + shape_.d;
    for (Row* rows : {rows_, next_}) std::fill_n(rows + used_ - shape_.d, shape_.d, Row{});
    return first;
  }

  [[nodiscard]] Row* at(std::size_t row) const { return rows_ + row; }

  [[nodiscard]] Row* movesAt(std::size_t row) const {
    return moves_ != nullptr ? moves_ + row : nullptr;
  }

  void load(std::size_t tile, std::size_t row, std::span<const double> u,
            std::span<const double> moves) const {
    kernels::loadRows(shape_.starts(tile, u.data()), shape_.rows, at(row));
    if (!moves.empty())
      kernels::loadRows(shape_.starts(tile, moves.data()), shape_.rows, movesAt(row));
  }

  void store(std::size_t tile, std::size_t row, std::span<double> u,
             std::span<double> moves) const {
    kernels::storeRows(at(row), shape_.rows, shape_.starts(tile, u.data()));
    if (!moves.empty())
      kernels::storeRows(movesAt(row), shape_.rows, shape_.starts(tile, moves.data()));
  }

  void clearLinks() {
    copies_.clear();
    mirrors_.clear();
  }
  void link(Slot ghostSlot, Slot cell) { copies_.push_back({ghostSlot, cell}); }
  void mirror(Slot ghostSlot, Slot cell, Corner corner) {
    mirrors_.push_back({ghostSlot, cell, corner});
  }

  void step(double ratio, std::int64_t count) {
    for (std::int64_t k = 0; k < count; ++k) {
      for (const Copy& copy : copies_) value(copy.to) = value(copy.from);
      for (const Mirror& image : mirrors_) value(image.to) = ghost(image.corner, value(image.from));
      for (const Block& block : blocks_) {
        kernels::stepRows(shape_.d, block.partners, ratio, at(block.first), next_ + block.first,
                          movesAt(block.first));
      }
      std::swap(rows_, next_);
    }
  }

 private:
  struct Block {
    std::size_t first;
    std::span<const kernels::RowIndex> partners;
  };
  struct Copy {
    Slot to;
    Slot from;
  };
  struct Mirror {
    Slot to;
    Slot from;
    Corner corner;
  };

  [[nodiscard]] double& value(Slot slot) const { return rows_[slot.row].lanes[slot.lane]; }

  const TileShape& shape_;
  kernels::ScratchRows storage_;
  Row* rows_;
  Row* next_;
  Row* moves_;
  std::size_t used_ = 0;
  std::vector<Block> blocks_;
  std::vector<Copy> copies_;
  std::vector<Mirror> mirrors_;
};

/// Deep subtrees leave lanes idle, and shallow ones have many ghosts to fill one by one.
int cheapestDepth(const Simplex& simplex) {
  const auto cost = [&](int depth) {
    const std::size_t rows = power(simplex.corners(), depth);
    const std::size_t lanes = (simplex.cells() / rows + laneCount - 1) / laneCount * laneCount;
    return 2 * lanes / laneCount * rows + lanes * simplex.corners();
  };
  int best = 1;
  for (int depth = 2; depth <= simplex.level(); ++depth) {
    if (cost(depth) < cost(best)) best = depth;
  }
  return best;
}

}  // namespace

ExplicitStepper::ExplicitStepper(const Simplex& simplex, const Corners& corners)
    : simplex_(simplex), corners_(corners) {
  if (simplex.level() == 0) return;
  shape_.emplace(simplex, simplex.cells() <= cachedCells
                              ? cheapestDepth(simplex)
                              : levelWithin(simplex.corners(), sweptRows));
}

void ExplicitStepper::advance(std::span<double> u, double ratio, std::int64_t count,
                              std::span<double> moves) {
  if (!shape_) {
    for (std::int64_t k = 0; k < count; ++k) {
      double gain = 0;
      for (int i = 0; i < simplex_.corners(); ++i) gain += ghost(corners_[i], u[0]) - u[0];
      u[0] += moves.empty() ? ratio * gain : moves[0] += ratio * gain;
    }
  } else if (simplex_.cells() <= cachedCells) {
    advanceInCache(*shape_, u, moves, ratio, count);
  } else {
    // A sweep takes 16 steps on the gasket and 8 on the tetrahedron, so most run in the cache.
    // The d halos together are at most an eighth of the subtree.
    const std::int64_t most = 1 << (levelWithin(shape_->d, shape_->rows / 8) - 1);
    for (; count > 0; count -= most)
      sweep(*shape_, u, moves, ratio, static_cast<int>(std::min(count, most)));
  }
}

void ExplicitStepper::advanceInCache(const TileShape& shape, std::span<double> u,
                                     std::span<double> moves, double ratio,
                                     std::int64_t count) const {
  const int d = shape.d;
  const std::size_t pitch = shape.rows + d;
  const auto cornerSlot = [&](std::size_t port) {
    const std::size_t subtree = port / d;
    return Slot(subtree / laneCount * pitch + port % d * cornerStride(d, shape.rows),
                subtree % laneCount);
  };

  LinkedRows rows(shape, shape.tiles * pitch, !moves.empty());
  for (std::size_t tile = 0; tile < shape.tiles; ++tile) {
    const std::size_t first = rows.addBlock(shape.depth);
    rows.load(tile, first, u, moves);
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
      for (int i = 0; i < d; ++i) {
        const auto port = static_cast<Cell>(shape.subtree(tile, lane) * d + i);
        const Slot ghostSlot(first + shape.rows + i, lane);
        if (const auto other = shape.ports.partner(port)) {
          rows.link(ghostSlot, cornerSlot(*other));
        } else {
          rows.mirror(ghostSlot, cornerSlot(port), corners_[i]);
        }
      }
    }
  }
  rows.step(ratio, count);
  for (std::size_t tile = 0; tile < shape.tiles; ++tile) rows.store(tile, tile * pitch, u, moves);
}

void ExplicitStepper::sweep(const TileShape& shape, std::span<double> u, std::span<double> moves,
                            double ratio, int steps) {
  const int d = shape.d;
  const int haloDepth = std::max(static_cast<int>(std::bit_width(steps - 1U)), 1);
  const std::size_t halo = power(d, haloDepth);
  halos_.resize(std::max(halos_.size(), shape.ports.cells() * halo));
  if (!moves.empty()) haloMoves_.resize(halos_.size());
  for (std::size_t port = 0; port < shape.ports.cells(); ++port) {
    const std::size_t block = port % d * cornerStride(d, shape.rows / halo);
    const std::size_t first = port / d * shape.rows + block * halo;
    std::copy_n(&u[first], halo, &halos_[port * halo]);
    if (!moves.empty()) std::copy_n(&moves[first], halo, &haloMoves_[port * halo]);
  }

  parallelFor(shape.tiles, steps > 2 ? 1 : 4, [&](std::size_t begin, std::size_t end) {
    const FlushSubnormals flush;
    LinkedRows rows(shape, shape.rows + d + d * (halo + d), !moves.empty());
    rows.addBlock(shape.depth);
    std::array<std::size_t, maxCorners> haloRows{};
    for (int i = 0; i < d; ++i) haloRows[i] = rows.addBlock(haloDepth);

    for (std::size_t tile = begin; tile < end; ++tile) {
      rows.clearLinks();
      for (int i = 0; i < d; ++i) {
        kernels::Lanes<const double*> sources{};
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
          const auto port = static_cast<Cell>(shape.subtree(tile, lane) * d + i);
          const std::optional<Cell> other = shape.ports.partner(port);
          sources[lane] = &halos_[other.value_or(port) * halo];
          const Slot corner(i * cornerStride(d, shape.rows), lane);
          const Slot ghostSlot(shape.rows + i, lane);
          if (other) {
            const std::size_t facing = *other % d;
            rows.link(ghostSlot, {haloRows[i] + facing * cornerStride(d, halo), lane});
            rows.link({haloRows[i] + halo + facing, lane}, corner);
          } else {
            rows.mirror(ghostSlot, corner, corners_[i]);
          }
        }
        kernels::loadRows(sources, halo, rows.at(haloRows[i]));
        if (moves.empty()) continue;
        for (const double*& source : sources) source = &haloMoves_[source - halos_.data()];
        kernels::loadRows(sources, halo, rows.movesAt(haloRows[i]));
      }
      rows.load(tile, 0, u, moves);
      rows.step(ratio, steps);
      rows.store(tile, 0, u, moves);
    }
  });
}

}  // namespace sierpinski
