#pragma once

#include <QWidget>
#include <functional>

#include "core/scene/scene.hpp"

class QLineEdit;
class QListWidget;
class QPushButton;

namespace sierpinski {

class UndoSteps;

/// The part of the lesson editor in which stages are added, worded, moved and deleted.
class StageList : public QWidget {
  Q_OBJECT

 public:
  /// Edits `stages`, which must outlive the list's use. `present` gives the scene to add.
  StageList(std::vector<Stage>& stages, std::function<Scene()> present);

 signals:
  void changed();

 private:
  QLineEdit* makeField(const char* id, const QString& name, const QString& tip,
                       Translations Stage::*text);
  void add(bool held);
  void shift(int direction);
  void remove();
  void putIn(int row, const Stage& stage);
  Stage takeOut(int row);
  /// Fills the list of stages anew, and selects `row`.
  void relist(int row);
  void showChosen();
  [[nodiscard]] QString textOf(int row) const;

  std::vector<Stage>& stages_;
  std::function<Scene()> present_;
  std::string language_;
  QListWidget* list_;
  QLineEdit* say_;
  QLineEdit* ask_;
  QPushButton* add_ = nullptr;
  QPushButton* up_;
  QPushButton* down_;
  QPushButton* remove_;
  UndoSteps* steps_;
};

}  // namespace sierpinski
