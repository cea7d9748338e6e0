#pragma once

#include <functional>

#include "core/export/request.hpp"

namespace sierpinski {

/// One value of an export, declared once for the command line and the dialog.
struct ExportOption {
  /// The kinds of export that an option affects.
  enum class Use { Pictures, Print, Sheets, Sequences, Films };

  std::string name;       ///< The option's name, without its dashes.
  std::string valueName;  ///< The value's placeholder in the help text. Empty for a flag.
  std::string help;
  Use use;
  /// Reads the option's text into the request. Throws InputError.
  std::function<void(ExportRequest&, const Scene&, std::string_view)> read;

  /// An option's row in the dialog. An option with a custom control has none.
  struct Row {
    Message label;
    std::optional<Message> tip;
    std::function<std::string(const ExportRequest&)> write;
  };
  std::optional<Row> row;

  /// Whether the option has a meaning for a whole lesson, whose stages have their own times and
  /// views.
  [[nodiscard]] bool suitsLessons() const {
    return name == "size" || name == "dpi" || name == "fps";
  }
  [[nodiscard]] bool appliesTo(const FormatRow& format) const;
};

/// Every export option. Read them in this order, once the request has its path.
const std::vector<ExportOption>& exportOptions();

}  // namespace sierpinski
