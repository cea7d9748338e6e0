#pragma once

#include "ui/playback/player.hpp"
#include "ui/view/pointer.hpp"

namespace sierpinski {

/// What a click with each tool does to the scene.
class ToolEdits {
 public:
  ToolEdits(Document& document, Player& player) : document_(document), player_(player) {}

  struct Held {
    Tool tool = Tool::Look;
    double radius = 0;  ///< Of the brush, in the layout's units.
    double strength = 1;
  };
  void apply(Held held, const Picture& picture, const Target& target, Document::Merge merge);

  /// Lets a pluck swing, if one is being held.
  void letGo();

  [[nodiscard]] const std::optional<FirstTerminal>& firstTerminal() const { return first_; }
  void forgetFirstTerminal() { first_.reset(); }

  void takeOver(const ToolEdits& other) { lastHeld_ = other.lastHeld_; }

 private:
  void paint(Held held, const Picture& picture, const Target& target, Document::Merge merge);
  void measure(const Picture& picture, const Target& target);
  void toggleHeater(Heater heater);
  void toggleCondition(int part);
  void toggleProbe(Address address);

  Document& document_;
  Player& player_;
  bool plucking_ = false;
  std::optional<FirstTerminal> first_;
  Corners lastHeld_ = allCorners(0.0);
};

}  // namespace sierpinski
