#pragma once

#include <QByteArray>
#include <QStringList>
#include <functional>

#include "core/scene/scene.hpp"

namespace sierpinski {

/// What is remembered between starts. This is the only code that reads or writes settings.
struct Preferences {
  static constexpr qsizetype mostRecentFiles = 10;

  QByteArray geometry;
  QByteArray splitter;
  bool moreShown = false;
  Theme theme = Theme::Dark;
  QString language;  ///< The language's code, or empty for the system's.
  QString folder;    ///< Where the user last opened or saved.
  QStringList recentFiles;

  /// Reads the stored preferences. Whatever is missing or damaged takes its default.
  static Preferences load();
  /// Makes one change, here and in the file. The rest of the file stays as other windows left it.
  void update(const std::function<void(Preferences&)>& change);
  void noteRecent(const QString& file);

  bool operator==(const Preferences&) const = default;
};

}  // namespace sierpinski
