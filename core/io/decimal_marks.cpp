#include "core/io/decimal_marks.hpp"

#include "core/io/csv_rows.hpp"
#include "core/io/numbers.hpp"

namespace sierpinski {

double DecimalMarks::read(std::string_view text, std::size_t line) {
  const SpeltNumber number = parseSpeltNumber(text);
  if (number.decimalMark == 0) return number.value;
  Use& use = number.decimalMark == ',' ? comma_ : point_;
  if (!number.ambiguous) {
    use.certain = true;
  } else if (use.doubtful.empty()) {
    use.doubtful = text;
    use.line = line;
  }
  return number.value;
}

void DecimalMarks::check(char separator) const {
  // Spreadsheets separate with semicolons where the comma is the decimal mark.
  const bool commaIsDecimal = comma_.certain || (separator == ';' && point_.doubtful.empty());
  if (!commaIsDecimal || point_.certain) comma_.refuseDoubtful();
  if (comma_.certain) point_.refuseDoubtful();
}

void DecimalMarks::Use::refuseDoubtful() const {
  if (!doubtful.empty()) throw faultAtLine(line, ambiguousNumber(doubtful));
}

}  // namespace sierpinski
