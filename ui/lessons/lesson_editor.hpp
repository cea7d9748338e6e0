#pragma once

#include <QDialog>

#include "core/scene/scene.hpp"

namespace sierpinski {

/// Asks for a lesson's four texts, in the language in use. Other languages are kept.
class LessonEditor : public QDialog {
  Q_OBJECT

 public:
  LessonEditor(QWidget* parent, const Lesson& lesson);

 signals:
  void written(const Lesson& lesson);
};

}  // namespace sierpinski
