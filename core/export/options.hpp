#pragma once

#include <functional>

#include "core/export/request.hpp"

namespace sierpinski {

/// One value of an export, declared once for the command line and the dialog.
struct ExportOption {
  /// The exports that it changes.
  enum class Use { Pictures, Print, Sheets, Sequences, Films };

  std::string name;       ///< Without its dashes.
  std::string valueName;  ///< For the help text. Empty for a flag.
  std::string help;
  Use use;
  std::function<void(ExportRequest&, const Scene&, std::string_view)> read;  ///< Throws InputError.

  /// Its row in the dialog, unless it has a control of its own making.
  struct Row {
    Message label;
    std::optional<Message> tip;
    std::function<std::string(const ExportRequest&)> write;
  };
  std::optional<Row> row;

  [[nodiscard]] bool appliesTo(const FormatRow& format) const;
};

/// To be read in this order, once the request has its path.
const std::vector<ExportOption>& exportOptions();

}  // namespace sierpinski
