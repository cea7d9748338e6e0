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

  /// Takes up the tool, and sets up the scene for it as one step to undo.
  void choose(Tool tool);
  /// Makes the next click place the cell or the vertex of the start or the source, as `role` says.
  void pick(Role role);

  /// The Pointer of the held tool at the pixel `at`. `unit` is the layout's unit, in pixels.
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
