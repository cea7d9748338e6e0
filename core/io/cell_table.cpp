#include "core/io/cell_table.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/domain/materials.hpp"
#include "core/io/csv_rows.hpp"
#include "core/io/decimal_marks.hpp"
#include "core/io/text.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {
namespace {

using CsvFields = std::span<const std::string_view>;

struct TableColumns {
  std::size_t address = 0;
  std::size_t u = 0;
  std::size_t count = 0;
  std::size_t named = 0;  ///< Without the empty ones that spreadsheets add at the end.
  std::optional<std::size_t> v{};
};

std::optional<TableColumns> headerColumns(const CsvRows& rows) {
  std::vector<std::string> names;
  for (const std::string_view field : rows.fields()) names.push_back(lowerCase(field));
  const auto column = [&](std::string_view name) -> std::size_t {
    return std::ranges::find(names, name) - names.begin();
  };
  TableColumns columns{column("address"), column("u"), names.size(), names.size()};
  if (std::max(columns.address, columns.u) == names.size()) return {};
  for (const std::string_view name : {"address", "u"}) {
    if (std::ranges::count(names, name) > 1) {
      throw faultAtLine(rows.line(), Message::tr("Two columns are named '%1'.").arg(name));
    }
  }
  if (column("v") < names.size()) columns.v = column("v");
  while (names[columns.named - 1].empty()) --columns.named;
  return columns;
}

/// The separator is the one that splits a line into the header. Titles and "sep=;" come before.
std::pair<CsvRows, TableColumns> findHeader(std::string_view text) {
  constexpr std::size_t lastHeaderLine = 1000;
  constexpr std::size_t longestHeader = 1 << 20;
  const std::string_view separators = ",;\t| ";
  // Spaces come last, as a title may well hold both words.
  for (const std::string_view tried : {separators.substr(0, 4), separators.substr(4)}) {
    std::string_view rest = text;
    for (std::size_t line = 1; line <= lastHeaderLine && !rest.empty(); ++line) {
      if (rest.starts_with('#')) rest.remove_prefix(1);  // NumPy writes its header as a comment.
      const std::size_t length = std::min(rest.find('\n'), rest.size() - 1) + 1;
      for (const char separator : tried) {
        CsvRows header(rest.substr(0, std::min(length, longestHeader)), separator, line);
        if (const auto columns = header.next() ? headerColumns(header) : std::nullopt) {
          return {CsvRows(rest.substr(length), separator, line + 1), *columns};
        }
      }
      rest.remove_prefix(length);
    }
  }
  throw InputError(
      Message::tr("No header names the columns 'address' and 'u'. The file starts with '%1'.")
          .arg(excerpt(trimmed(text.substr(0, text.find('\n'))))));
}

/// Whether two neighbouring fields, up to column `last`, read like the halves of "0,5".
bool hasSplitDecimal(CsvFields fields, std::size_t last) {
  const auto consistsOf = [](std::string_view field, std::string_view characters) {
    return !field.empty() && field.find_first_not_of(characters) == std::string_view::npos;
  };
  for (std::size_t i = 0; i <= last && i + 1 < fields.size(); ++i) {
    if (consistsOf(fields[i], "+-−0123456789") && consistsOf(fields[i + 1], "+-eE0123456789")) {
      return true;
    }
  }
  return false;
}

void checkRowWidth(const CsvRows& rows, const TableColumns& columns) {
  const CsvFields fields = rows.fields();
  std::size_t filled = fields.size();
  while (fields[filled - 1].empty()) --filled;
  const bool spills = fields.size() > columns.count || filled > columns.named;
  if (filled > columns.count ||
      (spills && rows.separator() == ',' && hasSplitDecimal(fields, columns.u))) {
    throw InputError(
        Message::tr("The row has more fields than the header. Write decimals like 0.5, "
                    "or put them in quotes."));
  }
}

Address addressInRow(CsvFields fields, std::size_t column, const Shape& shape) {
  if (column >= fields.size() || fields[column].empty()) {
    throw InputError(Message::tr("The row has no address."));
  }
  // Whatever is no address comes back in the message, and may hold any bytes.
  const std::string_view text = fields[column];
  const bool plain = std::ranges::all_of(text, [](char c) { return c > ' ' && c <= '~'; });
  return plain ? parseAddress(text, shape) : parseAddress(excerpt(text), shape);
}

/// As spreadsheets, R and NumPy write a missing value.
bool meansNoValue(std::string_view field) {
  return field.empty() ||
         (field.size() <= 3 && (lowerCase(field) == "na" || lowerCase(field) == "nan"));
}

struct TableRow {
  Cell cell;
  std::uint32_t line;
  double value;
};

Field inIndexOrder(const Domain& domain, std::vector<TableRow> rows) {
  const std::size_t lastLine = rows.back().line;
  if (!std::ranges::is_sorted(rows, {}, &TableRow::cell)) {
    std::ranges::stable_sort(rows, {}, &TableRow::cell);
  }
  if (const auto twin = std::ranges::adjacent_find(rows, {}, &TableRow::cell); twin != rows.end()) {
    throw faultAtLine(twin[1].line, Message::tr("Cell %1 was already given on line %2.")
                                        .arg(domain.address(twin->cell))
                                        .arg(twin->line));
  }
  Field values;
  values.reserve(rows.size());
  for (const TableRow& row : rows) {
    if (row.cell != values.size()) break;
    values.push_back(row.value);
  }
  if (values.size() < domain.cells()) {
    throw faultAtLine(
        lastLine,
        Message::tr("The table ends without cell %1. It has %2 of the %3 cells of level %4.")
            .arg(domain.address(static_cast<Cell>(values.size())))
            .arg(rows.size())
            .arg(domain.cells())
            .arg(domain.level()));
  }
  return values;
}

}  // namespace

bool operator==(const CellTable& a, const CellTable& b) {
  return a.domain == b.domain && std::ranges::equal(a.values, b.values, [](double x, double y) {
           return x == y || (std::isnan(x) && std::isnan(y));
         });
}

Field valuesOn(const Domain& domain, const CellTable& table) {
  const auto isMissing = [](double value) { return std::isnan(value); };
  if (std::ranges::none_of(table.values, isMissing))
    return resample(table.domain, table.values, domain.level());

  Field known = table.values;
  std::ranges::replace_if(known, isMissing, 0);
  Field u = resample(table.domain, known, domain.level());
  std::ranges::transform(table.values, known.begin(), std::not_fn(isMissing));
  known = resample(table.domain, known, domain.level());
  std::ranges::transform(u, known, u.begin(), std::divides());
  zeroRemoved(domain, u);
  if (const auto gap = std::ranges::find_if(u, isMissing); gap != u.end()) {
    const Domain coarser = domain.atLevel(std::min(domain.level(), table.domain.level()));
    const Cell cell = cellAt(coarser, {domain.level(), static_cast<Cell>(gap - u.begin())});
    throw InputError(Message::tr("The table has no value for the cell %1. Give it one, or remove "
                                 "that cell from the shape.")
                         .arg(coarser.address(cell)));
  }
  return u;
}

CellTable parseCellTable(std::string_view text, const Shape& shape, const std::stop_token& stop,
                         TableField wanted) {
  auto [rows, columns] = findHeader(text);
  if (wanted == TableField::V) columns.u = columns.v.value_or(columns.u);
  std::optional<Domain> domain;
  std::vector<TableRow> table;
  DecimalMarks marks(rows);
  // One row more than there are cells is enough to find a repeated one.
  while (table.size() <= maxCells && rows.next()) {
    if (stop.stop_requested()) throw Cancelled();
    try {
      checkRowWidth(rows, columns);
      const Address address = addressInRow(rows.fields(), columns.address, shape);
      if (!domain) domain.emplace(shape, address.level);
      if (address.level != domain->level()) {
        throw InputError(Message::tr("Cell %1 is of level %2, but the first row is of level %3.")
                             .arg(toString(address, shape))
                             .arg(address.level)
                             .arg(domain->level()));
      }
      const std::string_view u = columns.u < rows.fields().size() ? rows.fields()[columns.u] : "";
      table.push_back(
          {address.cell, static_cast<std::uint32_t>(rows.line()),
           meansNoValue(u) ? CellTable::noValue : marks.read(u, table.size(), rows.line())});
    } catch (const InputError& error) {
      throw faultAtLine(rows.line(), error.message());
    }
  }
  if (!domain) throw InputError(Message::tr("The table has no rows below its header."));
  for (const std::size_t row : marks.groupedRows())
    table[row].value = std::round(1000 * table[row].value);
  return {*domain, inIndexOrder(*domain, std::move(table)), columns.v && wanted == TableField::U};
}

void writeCellTable(std::ostream& out, const Domain& domain, std::span<const double> u,
                    const std::function<void(double)>& progress,
                    std::span<const std::uint32_t> walkers, std::span<const NamedField> others) {
  constexpr std::size_t rowsPerBlock = 8192;
  std::string block = "address,x,y,z,u";
  for (const NamedField& other : others) block += ',' + other.name;
  block += walkers.empty() ? "\n" : ",walkers\n";
  auto addField = [&block, digits = std::array<char, 32>()](double number) mutable {
    const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
    block.append(1, ',').append(digits.data(), end - digits.data());
  };
  const CellSet remaining = remainingCells(domain);
  for (Cell cell = 0; cell < u.size() && out; ++cell) {
    block += domain.address(cell);
    const Point centre = domain.centre(cell);
    for (const double coordinate : {centre.x, centre.y, centre.z}) addField(coordinate);
    remaining.contains(cell) ? addField(u[cell]) : block.push_back(',');
    for (const NamedField& other : others)
      remaining.contains(cell) ? addField(other.values[cell]) : block.push_back(',');
    if (!walkers.empty()) block += ',' + std::to_string(walkers[cell]);
    block += '\n';
    if (const std::size_t done = cell + 1; done % rowsPerBlock == 0 || done == u.size()) {
      out.write(block.data(), std::ssize(block));
      block.clear();
      if (progress) progress(static_cast<double>(done) / static_cast<double>(u.size()));
    }
  }
}

}  // namespace sierpinski
