#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "core/io/csv_rows.hpp"
#include "core/io/numbers.hpp"

namespace sierpinski {

/// Reads a column of numbers, and decides whether those like "1,250" and "1.250" hold a decimal
/// mark or group thousands. It asks the column's other numbers, then the other columns, and last
/// the table's separator.
class DecimalMarks {
 public:
  /// `rows` stands before the table's first row.
  explicit DecimalMarks(CsvRows rows) : rows_(std::move(rows)) {}

  /// Reads the number in a row, and takes a lone mark for the decimal one. `text` must stay valid.
  double read(std::string_view text, std::size_t row, std::size_t line);

  /// The rows whose mark groups thousands after all, so that they are 1000 times what read() gave.
  /// Throws InputError, naming the line, if a number stays in doubt.
  [[nodiscard]] std::vector<std::size_t> groupedRows() const;

 private:
  /// Which marks some number has shown to be the decimal one.
  struct Evidence {
    bool comma = false;
    bool point = false;

    void note(const SpeltNumber& number);
  };

  /// The numbers in which one of the marks may mean either.
  struct Doubtful {
    std::vector<std::size_t> rows;
    std::string_view first;
    std::size_t line = 0;

    void refuse() const;
  };

  [[nodiscard]] Evidence evidenceOfAllColumns() const;

  CsvRows rows_;
  Evidence own_;
  Doubtful commas_;
  Doubtful points_;
};

}  // namespace sierpinski
