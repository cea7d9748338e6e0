#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "sierpinski/simplex.hpp"

/// The subtrees of one depth are all wired alike. A tile lays eight of them side by side: row r
/// holds cell r of each, so a vector instruction serves all eight and never crosses lanes.
namespace sierpinski::kernels {

inline constexpr std::size_t laneCount = 8;

template <class T>
using Lanes = std::array<T, laneCount>;

struct alignas(laneCount * sizeof(double)) Row {
  Lanes<double> lanes;
};

using RowIndex = std::uint16_t;

/// Frees the rows of scratchRows().
struct FreeRows {
  std::size_t count;
  void operator()(Row* rows) const { std::allocator<Row>().deallocate(rows, count); }
};

using ScratchRows = std::unique_ptr<Row, FreeRows>;

/// Rows that are left uninitialised: clearing them would cost as much as a step.
inline ScratchRows scratchRows(std::size_t count) {
  return {std::allocator<Row>().allocate(count), {count}};
}

/// Two partners in a subtree, and their parents.
struct PartnerPair {
  RowIndex a;
  RowIndex b;
  RowIndex parentOfA;
  RowIndex parentOfB;
};

/// The wiring of a subtree of one depth.
struct Wiring {
  std::vector<RowIndex> insulated;  ///< Each row's partner. A corner's is itself.
  /// Each row's partner, where that of corner i is the i-th ghost row past the end.
  std::vector<RowIndex> open;
  std::vector<PartnerPair> pairs;
};

/// A simplex cut into subtrees of `depth` ≥ 1 levels, and these into tiles.
struct TileShape {
  TileShape(const Simplex& simplex, int subtreeDepth);

  /// The subtree in one lane of a tile. The last tile fills its spare lanes with copies of the last
  /// subtree.
  [[nodiscard]] std::size_t subtree(std::size_t tile, std::size_t lane) const {
    return std::min(tile * laneCount + lane, subtrees - 1);
  }

  /// Where each subtree of a tile starts in a field.
  template <class Value>
  [[nodiscard]] Lanes<Value*> starts(std::size_t tile, Value* field) const {
    Lanes<Value*> result{};
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
      result[lane] = field + subtree(tile, lane) * rows;
    }
    return result;
  }

  int d;
  int depth;
  std::size_t rows;
  std::size_t subtrees;
  std::size_t tiles;
  /// The level below the subtrees' own. Its cell t·d + i stands for corner i of subtree t, so its
  /// partners are the corners that meet.
  Simplex ports;
  std::vector<Wiring> wiring;  ///< The wiring of a subtree of each depth, from 0.
};

}  // namespace sierpinski::kernels
