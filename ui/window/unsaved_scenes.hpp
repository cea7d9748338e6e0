#pragma once

#include <QDialog>

#include "ui/render/render_worker.hpp"
#include "ui/window/scene_files.hpp"

class QListWidget;

namespace sierpinski {

/// Asks once about all scenes that quitting would lose. It is accepted when each has been saved,
/// or the rest discarded.
class UnsavedScenes : public QDialog {
  Q_OBJECT

 public:
  UnsavedScenes(QWidget* parent, SceneFiles& files, Theme theme);

 private:
  static QString nameOf(const Draft& draft);
  void drawThumbnails(Theme theme);
  void saveChosen();

  SceneFiles& files_;
  std::vector<Draft> drafts_;  // One draft for each row of the list. A saved draft's row is hidden.
  QListWidget* list_;
  RenderWorker renderer_;
};

}  // namespace sierpinski
