#pragma once

#include "ui/document/document.hpp"

class QCheckBox;
class QComboBox;
class QFormLayout;

namespace sierpinski {

class Entry;
class MarkedSlider;

/// The rows of the side bar that say how time is stepped.
class SchemeControls : public QObject {
  Q_OBJECT

 public:
  SchemeControls(Document& document, QFormLayout& form);

 private:
  void slideTo(int value);
  void enterStep(const std::string& text);
  void refresh();

  Document& document_;
  QComboBox* scheme_;
  Entry* step_;
  MarkedSlider* slider_;
  QCheckBox* unlock_;
};

}  // namespace sierpinski
