#pragma once

#include <QWidget>

#include "ui/playback/player.hpp"
#include "ui/view/pointer.hpp"
#include "ui/view/tool_edits.hpp"

class QButtonGroup;
class QSpinBox;

namespace sierpinski {

class Entry;
class MarkedSlider;

/// The row of tools above the view, with their settings.
class ToolRow : public QWidget {
  Q_OBJECT

 public:
  ToolRow(Document& document, Player& player);

  /// Tool::Look whenever the scene does not offer the one that was chosen.
  [[nodiscard]] Tool tool() const;
  void choose(Tool tool);
  /// Takes the tool and the settings of the row that this replaces.
  void takeOver(const ToolRow& other);
  /// In the layout's units.
  [[nodiscard]] double brushRadius() const;
  /// The level of the cell that a click cuts away.
  [[nodiscard]] int cutLevel() const;

  /// Uses the tool on a target of `picture`. A stroke that goes on is one step to undo.
  void apply(const Picture& picture, const Target& target, Document::Merge merge);

  /// Lets a pluck swing, if one is being held.
  void letGo() { edits_.letGo(); }

  [[nodiscard]] const std::optional<FirstTerminal>& firstTerminal() const {
    return edits_.firstTerminal();
  }

 signals:
  void toolChanged();

 private:
  QWidget* makeSettings();
  void refresh();

  Document& document_;
  ToolEdits edits_;
  QButtonGroup* buttons_;
  MarkedSlider* size_;
  QSpinBox* cutLevel_;
  double strength_ = 1;
  Entry* strengthEntry_ = nullptr;
};

}  // namespace sierpinski
