#pragma once

#include "ui/document/document.hpp"

class QCheckBox;
class QComboBox;
class QFormLayout;

namespace sierpinski {

class Entry;
class RangeControls;

/// The rows of the side bar that say how the picture looks.
class ViewControls : public QObject {
  Q_OBJECT

 public:
  /// The controls that few users need go into `more`.
  ViewControls(Document& document, QFormLayout& form, QFormLayout& more);

 private:
  void edit(const std::function<void(View&)>& change);
  void refresh();

  Document& document_;
  QFormLayout& form_;
  QComboBox* style_ = nullptr;
  QComboBox* scale_ = nullptr;
  RangeControls* range_ = nullptr;
  QComboBox* colours_ = nullptr;
  QComboBox* theme_ = nullptr;
  QCheckBox* edges_ = nullptr;
  QCheckBox* shading_ = nullptr;
  QCheckBox* overlay_ = nullptr;
  QCheckBox* difference_ = nullptr;
  Entry* caption_ = nullptr;
};

}  // namespace sierpinski
