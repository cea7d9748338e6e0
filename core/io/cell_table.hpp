#pragma once

#include <filesystem>
#include <functional>
#include <ostream>
#include <span>
#include <stop_token>
#include <string_view>

#include "core/domain/cells.hpp"

namespace sierpinski {

/// 128 bytes for each cell of the deepest level; writeCellTable() needs at most 110.
inline constexpr std::size_t maxCellTableBytes = 128 * maxCells;

/// A value for every cell of one level.
struct CellTable {
  Domain domain;
  Field values;
  friend bool operator==(const CellTable&, const CellTable&) = default;
};

/// Reads the columns `address` and `u` of decoded CSV text. Throws InputError naming the line.
CellTable parseCellTable(std::string_view text, const Shape& shape,
                         const std::stop_token& stop = {});

/// The same from a file in any encoding. Errors name the file too.
CellTable readCellTable(const std::filesystem::path& path, const Shape& shape,
                        const std::stop_token& stop = {});

/// Writes `address,x,y,z,u` and a row for each cell, until `out` fails. `progress` gets the part
/// done, and may throw to cancel. With `walkers`, a last column has their number in each cell.
void writeCellTable(std::ostream& out, const Domain& domain, std::span<const double> u,
                    const std::function<void(double)>& progress = {},
                    std::span<const std::uint32_t> walkers = {});

}  // namespace sierpinski
