#include "core/io/decimal_marks.hpp"

namespace sierpinski {

double DecimalMarks::read(std::string_view text, std::size_t row, std::size_t line) {
  const SpeltNumber number = parseSpeltNumber(text);
  own_.note(number);
  if (number.ambiguous) {
    Doubtful& doubtful = number.decimalMark == ',' ? commas_ : points_;
    if (doubtful.rows.empty()) doubtful = {{}, text, line};
    doubtful.rows.push_back(row);
  }
  return number.value;
}

std::vector<std::size_t> DecimalMarks::groupedRows() const {
  if (commas_.rows.empty() && points_.rows.empty()) return {};
  const Evidence shown = own_.comma || own_.point ? own_ : evidenceOfAllColumns();
  if (shown.comma != shown.point) return shown.comma ? points_.rows : commas_.rows;

  // Spreadsheets separate with semicolons where the comma is the decimal mark. Elsewhere a point
  // that nothing speaks against is one.
  const bool contradictory = shown.comma;
  const bool semicolons = rows_.separator() == ';';
  if (contradictory || !semicolons) commas_.refuse();
  if (contradictory || semicolons) points_.refuse();
  return {};
}

DecimalMarks::Evidence DecimalMarks::evidenceOfAllColumns() const {
  Evidence evidence;
  for (CsvRows rows = rows_; rows.next();) {
    for (const std::string_view field : rows.fields()) {
      if (const auto number = speltNumberIn(field)) evidence.note(*number);
    }
  }
  return evidence;
}

void DecimalMarks::Evidence::note(const SpeltNumber& number) {
  if (number.ambiguous) return;
  comma = comma || number.decimalMark == ',' || number.groupMark == '.';
  point = point || number.decimalMark == '.' || number.groupMark == ',';
}

void DecimalMarks::Doubtful::refuse() const {
  if (!rows.empty()) throw faultAtLine(line, ambiguousNumber(first));
}

}  // namespace sierpinski
