#pragma once

#include "ui/playback/player.hpp"
#include "ui/widgets/notice.hpp"

namespace sierpinski {

/// Appears while an unstable run is paused: it says why, and offers the two ways out.
class StabilityNotice : public Notice {
  Q_OBJECT

 public:
  StabilityNotice(Document& document, Player& player);

 private:
  void refresh();
  void mend(const Message& name, const std::function<void(Run&)>& change);

  Document& document_;
  Player& player_;
};

}  // namespace sierpinski
