#pragma once

#include <QDialog>

#include "ui/document/document.hpp"
#include "ui/render/render_worker.hpp"

class QListWidget;
class QListWidgetItem;

namespace sierpinski {

/// All the lessons by chapter, each with a thumbnail that is rendered from its scene.
class Gallery : public QDialog {
  Q_OBJECT

 public:
  Gallery(QWidget* parent, Theme theme);

 signals:
  void chosen(const Origin& lesson);

 private:
  void drawThumbnails(Theme theme);
  void choose();

  std::vector<Origin> lessons_;
  std::vector<QListWidgetItem*> items_;  // The list's item for each of lessons_.
  QListWidget* list_;
  RenderWorker renderer_;
};

}  // namespace sierpinski
