#pragma once

#include "ui/playback/player.hpp"
#include "ui/view/pointer.hpp"

namespace sierpinski {

/// A tool with its settings. Radii are in the layout's units.
struct HeldTool {
  Tool tool = Tool::Look;
  int brushRadius = 24;
  int pluckRadius = 90;
  double strength = 1;
  int cutLevel = 1;
  int materialLevel = 2;
  Number conductivity{0};
  std::string powerFormula{};  ///< The formula that gives a heater's power in place of `strength`.
  bool paintsV = false;        ///< Whether paint is of v, while the picture shows both fields.
  Role role = Role::Initial;   ///< What is being placed, if the tool picks.

  [[nodiscard]] int level() const { return tool == Tool::Material ? materialLevel : cutLevel; }
  [[nodiscard]] int radius() const { return tool == Tool::Pluck ? pluckRadius : brushRadius; }
};

/// Turns a click with a tool into an edit of the document, at the moment that is shown.
class ToolEdits {
 public:
  ToolEdits(Document& document, Player& player) : document_(document), player_(player) {}

  void apply(const HeldTool& held, const Picture& picture, const Target& target,
             Document::Merge merge);

  /// Ends a click or a stroke. Playing starts after a pluck, or after paint or a heater's switch at
  /// the end of the timeline.
  void letGo();

  [[nodiscard]] const std::optional<FirstTerminal>& firstTerminal() const { return first_; }
  void forgetFirstTerminal() { first_.reset(); }

 private:
  void paint(const HeldTool& held, const Picture& picture, const Target& target,
             Document::Merge merge);
  void measure(const Picture& picture, const Target& target);
  void toggleHeater(Heater heater);
  void toggleCondition(int part);

  Document& document_;
  Player& player_;
  bool playsOn_ = false;
  std::optional<FirstTerminal> first_;
  std::array<std::optional<std::string>, maxCorners>
      lastOpen_;  // Each part's condition before a click insulated it.
};

}  // namespace sierpinski
