#pragma once

#include <QDialog>
#include <functional>

#include "core/scene/scene.hpp"

namespace sierpinski {

/// Asks for a lesson's texts in the language in use, and for its stages. Other languages are kept.
/// The window goes on working beside it, so that one scene after another can be set up and added.
class LessonEditor : public QDialog {
  Q_OBJECT

 public:
  /// Begins with the lesson of `scene`. `present` gives the window's scene at its moment.
  LessonEditor(QWidget* parent, const Scene& scene, const std::function<Scene()>& present);

  /// Whether closing the editor would lose something.
  [[nodiscard]] bool holdsWork() const { return isVisible() && lesson_ != opened_; }
  /// The lesson as it stands, with an empty sentence where a stage has none, so that it can be
  /// stored.
  [[nodiscard]] Lesson soFar() const;
  /// Closes the editor, but asks first if that would lose something.
  void reject() override;

 signals:
  void changed();
  void written(const Lesson& lesson);

 private:
  QWidget* makeTexts();
  void refresh();

  std::string language_;
  Lesson opened_;
  Lesson lesson_;
  QPushButton* save_ = nullptr;
};

}  // namespace sierpinski
