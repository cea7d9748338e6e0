#pragma once

#include <QUuid>
#include <filesystem>
#include <string>

#include "core/scene/comparison.hpp"
#include "core/scene/edit_history.hpp"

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
};

/// A scene with all that it takes to go on working on it.
struct Draft {
  explicit Draft(Scene opened, Origin from = {}, bool modified = false)
      : scene(std::make_shared<const Scene>(std::move(opened))),
        origin(std::move(from)),
        history(scene, !modified),
        playhead{scene->timeline.now.value_or(0), !scene->timeline.now} {}

  QUuid id = QUuid::createUuid();
  std::shared_ptr<const Scene> scene;
  Origin origin;
  EditHistory history;
  std::size_t activeRun = 0;
  Playhead playhead;  ///< Where it opens.
  /// All that two runs have differed in. It is remembered, so that they do not stick together when
  /// a slider passes the other's value.
  Aspects compared;
};

}  // namespace sierpinski
