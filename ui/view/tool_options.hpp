#pragma once

#include <QWidget>

#include "ui/view/tool_box.hpp"

class QComboBox;
class QFormLayout;
class QLabel;
class QSpinBox;

namespace sierpinski {

class Entry;
class MarkedSlider;

/// The chosen tool's name, what a click with it does, and its options. Tool::Look has none.
class ToolOptions : public QWidget {
  Q_OBJECT

 public:
  ToolOptions(Document& document, ToolBox& tools);

 private:
  /// Throws InputError.
  void setStrength(const std::string& text);
  void clear();
  void refresh();

  Document& document_;
  ToolBox& tools_;
  QFormLayout* form_;
  QLabel* name_;
  QLabel* hint_;
  MarkedSlider* size_;
  Entry* strength_;
  QComboBox* field_;
  QSpinBox* level_;
  QComboBox* material_;
  Entry* conductivity_;
  QWidget* walkers_;
};

}  // namespace sierpinski
