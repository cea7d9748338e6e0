#pragma once

#include <QUuid>
#include <filesystem>
#include <string>

#include "core/scene/comparison.hpp"
#include "core/scene/edit_history.hpp"
#include "core/scene/stages.hpp"

namespace sierpinski {

/// Where a scene came from: a file that Save writes to, a shipped preset, or neither.
struct Origin {
  std::filesystem::path file;
  std::string preset;
  bool operator==(const Origin&) const = default;
};

struct Playhead {
  double time = 0;
  bool playing = false;
  bool asking = false;  ///< Whether the playhead waits at the start of a stage, with its question.
};

/// A scene with all that it takes to go on working on it.
struct Draft {
  explicit Draft(Scene opened, Origin from = {}, bool modified = false);

  /// Opens a stage at its beginning. That is no edit, and the theme stays, as it suits the room.
  void turnToStage(std::size_t number);
  /// Puts the playhead where the scene opens. With `mayAsk`, a stage waits with its question.
  void rewind(bool mayAsk);

  QUuid id = QUuid::createUuid();
  std::shared_ptr<const Scene> scene;
  Origin origin;
  EditHistory history;
  std::size_t activeRun = 0;
  /// Whether the lesson is being written. Its stages then ask nothing, and their views are work.
  bool writing = false;
  /// Whether the lesson has been in the editor, so that it is the user's own.
  bool authored = false;
  Origin beforeLesson;  ///< Where the scene came from, before a lesson was begun with it.
  Playhead playhead;    ///< Where the playhead stands when the draft is opened.
  /// Every property that the two runs have differed in. It is remembered, so that they do not stick
  /// together when a slider passes the other's value.
  PropertySet compared;
};

}  // namespace sierpinski
