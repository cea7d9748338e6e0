#pragma once

#include "ui/document/recovery.hpp"
#include "ui/widgets/notice.hpp"
#include "ui/window/scene_files.hpp"

namespace sierpinski {

/// Offers back the scenes that killed programs left, each until it is on screen or discarded.
class RecoveryNotice : public Notice {
  Q_OBJECT

 public:
  RecoveryNotice(Recovery& recovery, Document& document, Player& player, SceneFiles& files);

  /// Offers the next scene that can be recovered, if any. Call it once the notice is in its window.
  void offer();

 private:
  Recovery& recovery_;
  SceneFiles& files_;
  bool restoring_ = false;
};

}  // namespace sierpinski
