#pragma once

#include <QToolButton>
#include <array>

#include "ui/document/document.hpp"

namespace sierpinski {

/// The shape of the run being edited, as three pictures: the gasket, the tetrahedron, and one that
/// opens into all shapes and a way to draw another.
class ShapePicker : public QWidget {
  Q_OBJECT

 public:
  explicit ShapePicker(Document& document);

  void showAll();

 private:
  QToolButton* addButton(const char* id, const QString& name, const std::function<void()>& clicked);
  void choose(int index);
  void take(const Shape& shape);
  void refresh();

  Document& document_;
  std::array<QToolButton*, 3> buttons_{};
  std::pair<std::string, Theme> shown_;  // What the pictures were last drawn for.
};

}  // namespace sierpinski
