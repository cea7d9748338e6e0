#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "sierpinski/error.hpp"

namespace sierpinski {

inline InputError faultAtLine(std::size_t line, const Message& what) {
  return InputError(Message::tr("Line %1: %2").arg(line).arg(what));
}

/// Walks through the rows of decoded CSV text without copying it.
class CsvRows {
 public:
  /// No more fields than a spreadsheet has columns are kept.
  static constexpr std::size_t maxFields = 16384;

  /// `text` starts on line `firstLine`. A space as the separator stands for any run of spaces.
  CsvRows(std::string_view text, char separator, std::size_t firstLine = 1)
      : rest_(text), separator_(separator), nextLine_(firstLine) {}

  /// Moves to the next row that is neither blank nor a comment like "# text".
  bool next();

  /// The current row's fields, without their outer quotes and white space.
  [[nodiscard]] std::span<const std::string_view> fields() const { return fields_; }
  [[nodiscard]] std::size_t line() const { return line_; }
  [[nodiscard]] char separator() const { return separator_; }

 private:
  void readRow();
  std::string_view readField();

  std::string_view rest_;
  char separator_;
  std::size_t nextLine_;
  std::size_t line_ = 0;
  std::vector<std::string_view> fields_;
};

}  // namespace sierpinski
