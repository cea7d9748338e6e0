#pragma once

#include <QToolBar>

#include "ui/view/tool_box.hpp"

namespace sierpinski {

/// The buttons beside the picture, in groups: the tools, then the arrows, the plots and the
/// comparison.
class ToolStrip : public QToolBar {
  Q_OBJECT

 public:
  ToolStrip(Document& document, ToolBox& tools);

  /// Shows the names of the buttons and of their groups, or only the symbols.
  void setNamed(bool named);
  /// The same actions and groups, for a menu.
  [[nodiscard]] const QList<QAction*>& menuItems() const { return items_; }

 signals:
  /// Emitted when the user asks to give the second run another shape.
  void shapeWanted();

 private:
  void addHeading(const QString& name);
  QAction* add(const ToolRow& row, const std::function<bool()>& isOn,
               const std::function<void()>& use);
  void askWhatDiffers(const QWidget& button);

  Document& document_;
  ToolBox& tools_;
  QList<QAction*> items_;
  Plot hiddenPlot_ = Plot::History;
};

}  // namespace sierpinski
