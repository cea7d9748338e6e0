#pragma once

#include <QComboBox>

#include "ui/document/document.hpp"

namespace sierpinski {

/// Names the shape of the run being edited. It opens into a picture of each shape, and a way to
/// draw another.
class ShapePicker : public QComboBox {
  Q_OBJECT

 public:
  explicit ShapePicker(Document& document);

  void showPopup() override;

 private:
  void choose(int index);
  void take(const Shape& shape);

  Document& document_;
};

}  // namespace sierpinski
