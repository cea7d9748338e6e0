#pragma once

#include <QString>
#include <filesystem>

#include "core/io/text.hpp"

namespace sierpinski {

inline QString toQString(const std::filesystem::path& path) {
  return QString::fromStdString(toText(path));
}

inline std::filesystem::path pathOf(const QString& text) { return toPath(text.toStdString()); }

}  // namespace sierpinski
