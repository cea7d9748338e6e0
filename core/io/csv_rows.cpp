#include "core/io/csv_rows.hpp"

#include <algorithm>

#include "core/io/text.hpp"

namespace sierpinski {
namespace {

/// Where the quote that opens `text` is closed. Doubled quotes are part of the field.
std::size_t closingQuote(std::string_view text) {
  std::size_t at = text.find('"', 1);
  while (at != std::string_view::npos && text.substr(at).starts_with("\"\"")) {
    at = text.find('"', at + 2);
  }
  return at;
}

}  // namespace

bool CsvRows::next() {
  while (!rest_.empty()) {
    const bool startsLikeComment = rest_.starts_with('#');
    readRow();
    const bool isComment = startsLikeComment && (fields_.size() == 1 ||
                                                 fields_[0].starts_with("# ") || fields_[0] == "#");
    if (!isComment && !std::ranges::all_of(fields_, &std::string_view::empty)) return true;
  }
  return false;
}

void CsvRows::readRow() {
  fields_.clear();
  line_ = nextLine_;
  for (bool more = true; more;) {
    const std::string_view field = readField();
    if (fields_.size() < maxFields) fields_.push_back(field);
    more = rest_.starts_with(separator_);
    if (!rest_.empty()) rest_.remove_prefix(1);
  }
  ++nextLine_;
}

std::string_view CsvRows::readField() {
  while (rest_.starts_with(' ')) rest_.remove_prefix(1);
  // A quote that is never closed is an ordinary character.
  const std::size_t close = rest_.starts_with('"') ? closingQuote(rest_) : std::string_view::npos;
  const bool quoted = close != std::string_view::npos;
  std::size_t end = quoted ? close : 0;
  nextLine_ += std::ranges::count(rest_.substr(0, end), '\n');
  while (end < rest_.size() && rest_[end] != separator_ && rest_[end] != '\n') ++end;

  const std::string_view field = trimmed(rest_.substr(0, end));
  rest_.remove_prefix(end);
  return quoted && field.size() == close + 1 ? trimmed(field.substr(1, close - 1)) : field;
}

}  // namespace sierpinski
