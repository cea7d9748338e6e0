#pragma once

#include <QToolBar>

#include "ui/view/tool_box.hpp"

namespace sierpinski {

/// The icons beside the picture: the tools, then the arrows, the plots and the comparison. Its
/// actions are those of the menu Tools too.
class ToolStrip : public QToolBar {
  Q_OBJECT

 public:
  ToolStrip(Document& document, ToolBox& tools);

 signals:
  /// Emitted when the user asks to give the second run another shape.
  void shapeWanted();

 private:
  QAction* add(const ToolRow& row, const std::function<bool()>& isOn,
               const std::function<void()>& use);
  void askWhatDiffers(const QWidget& button);

  Document& document_;
  ToolBox& tools_;
  Plot hiddenPlot_ = Plot::History;
};

}  // namespace sierpinski
