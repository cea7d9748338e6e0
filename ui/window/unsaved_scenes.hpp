#pragma once

#include <QDialog>

#include "ui/render/render_worker.hpp"
#include "ui/window/scene_files.hpp"

class QListWidget;

namespace sierpinski {

/// Lists the scenes that quitting would lose, to be opened or saved. It is accepted when each has
/// been saved, or the rest discarded, which it offers only to a user who is `quitting`.
class UnsavedScenes : public QDialog {
  Q_OBJECT

 public:
  UnsavedScenes(QWidget* parent, SceneFiles& files, Theme theme, bool quitting);

 private:
  static QString nameOf(const Draft& draft);
  void drawThumbnails(Theme theme);
  void openChosen();
  void saveChosen();

  SceneFiles& files_;
  std::vector<Draft> drafts_;  // One draft for each row of the list. A saved draft's row is hidden.
  QListWidget* list_;
  RenderWorker renderer_;
};

}  // namespace sierpinski
