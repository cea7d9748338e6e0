#pragma once

#include <QWidget>
#include <functional>
#include <vector>

class QPushButton;

namespace sierpinski {

/// Undo and Redo for the edits within a dialog, as two buttons with their usual keys.
class UndoSteps : public QWidget {
  Q_OBJECT

 public:
  using Action = std::function<void()>;

  UndoSteps();

  /// Does an edit now, and remembers how to take it back.
  void perform(Action edit, Action takeBack);
  [[nodiscard]] bool canUndo() const { return done_ > 0; }

 private:
  struct Step {
    Action edit;
    Action takeBack;
  };

  void refresh();

  std::vector<Step> steps_;
  std::size_t done_ = 0;
  QPushButton* undo_;
  QPushButton* redo_;
};

}  // namespace sierpinski
