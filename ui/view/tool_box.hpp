#pragma once

#include "ui/view/tool_edits.hpp"

namespace sierpinski {

/// The tool in the user's hand, and its settings.
class ToolBox : public QObject {
  Q_OBJECT

 public:
  ToolBox(Document& document, Player& player);

  [[nodiscard]] Tool tool() const { return held_.tool; }
  [[nodiscard]] const HeldTool& held() const { return held_; }
  void adjust(const std::function<void(HeldTool&)>& change);

  /// Sets up what the tool needs, as one step to undo.
  void choose(Tool tool);
  /// The next click places the cell or the vertex of the start or the source.
  void pick(Role role);

  /// The tool at a place of a picture that has this unit.
  [[nodiscard]] Pointer pointerAt(Pixel at, double unit) const;
  /// Uses the tool on a target of `picture`. A stroke that goes on is one step to undo.
  void apply(const Picture& picture, const Target& target, Document::Merge merge);
  void letGo() { edits_.letGo(); }

 signals:
  void changed();

 private:
  void take(Tool tool);

  Document& document_;
  Player& player_;
  ToolEdits edits_;
  HeldTool held_;
  int pickedLevel_ = 1;
};

}  // namespace sierpinski
