#pragma once

#include <QByteArray>
#include <QStringList>

#include "core/scene/scene.hpp"

namespace sierpinski {

/// What is remembered between starts. This is the only code that reads or writes settings.
struct Preferences {
  static constexpr qsizetype mostRecentFiles = 10;

  QByteArray geometry;
  QByteArray splitter;
  bool moreShown = false;
  Theme theme = Theme::Dark;
  QString language;  ///< Empty for the system's.
  QString folder;    ///< Where the user last opened or saved.
  QStringList recentFiles;

  /// Whatever is missing or damaged takes its default.
  static Preferences load();
  void save() const;

  void noteRecent(const QString& file);

  bool operator==(const Preferences&) const = default;
};

}  // namespace sierpinski
