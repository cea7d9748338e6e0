#pragma once

#include <QWidget>

#include "ui/playback/player.hpp"
#include "ui/view/pointer.hpp"

class QButtonGroup;
class QSpinBox;

namespace sierpinski {

class MarkedSlider;

/// The row of tools above the view, and what each of them does to the scene.
class ToolRow : public QWidget {
  Q_OBJECT

 public:
  ToolRow(Document& document, Player& player);

  /// Tool::Look whenever the scene does not ask for the tools.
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

 signals:
  void toolChanged();

 private:
  QWidget* makeSettings();
  void refresh();
  void toggleCondition(int part);
  void toggleProbe(const Drawing& drawing, Address address, double reach);

  Document& document_;
  Player& player_;
  QButtonGroup* buttons_;
  MarkedSlider* size_;
  QSpinBox* cutLevel_;
  double strength_ = 1;
  Corners lastHeld_ = allCorners(0.0);
};

}  // namespace sierpinski
