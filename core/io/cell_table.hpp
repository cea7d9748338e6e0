#pragma once

#include <functional>
#include <limits>
#include <ostream>
#include <span>
#include <stop_token>
#include <string_view>

#include "core/domain/cells.hpp"
#include "core/math/named_field.hpp"

namespace sierpinski {

/// The largest CSV table that is read: 128 bytes for each cell of the deepest level.
/// writeCellTable() needs at most 110.
inline constexpr std::size_t maxCellTableBytes = 128 * maxCells;

/// A value for each cell of one level.
struct CellTable {
  /// Stands for the value of a cell whose `u` is empty, as that of a removed cell is.
  static constexpr double noValue = std::numeric_limits<double>::quiet_NaN();

  Domain domain;
  Field values;
  bool hasV = false;  ///< Whether the file had a column `v`, which is not read.
  friend bool operator==(const CellTable& a, const CellTable& b);
};

/// The table on any level of its shape. A coarser cell takes the mean of those of its parts that
/// have a value. Throws InputError if that leaves a cell without one, unless the cell is removed.
Field valuesOn(const Domain& domain, const CellTable& table);

/// The field that a table is read for. For v, a column `v` is read in place of `u` if there is one.
enum class TableField { U, V };

/// Reads the columns `address` and `u` of CSV text in UTF-8, with "\n" as its line ends. Throws
/// InputError naming the line.
CellTable parseCellTable(std::string_view text, const Shape& shape,
                         const std::stop_token& stop = {}, TableField wanted = TableField::U);

/// Writes `address,x,y,z,u` and a row for each cell, until `out` fails. A removed cell's `u` is
/// empty. `progress` gets the part done, and may throw to cancel. Each of the `others` has a column
/// after `u`. With `walkers`, a last column has their number in each cell.
void writeCellTable(std::ostream& out, const Domain& domain, std::span<const double> u,
                    const std::function<void(double)>& progress = {},
                    std::span<const std::uint32_t> walkers = {},
                    std::span<const NamedField> others = {});

}  // namespace sierpinski
