#pragma once

#include <QDialog>

#include "ui/document/document.hpp"
#include "ui/render/render_worker.hpp"

class QListWidget;
class QListWidgetItem;

namespace sierpinski {

/// The showpieces, or all the lessons by chapter, each with a thumbnail that is rendered from its
/// scene.
class Gallery : public QDialog {
  Q_OBJECT

 public:
  enum class Of { Showpieces, Lessons };

  Gallery(QWidget* parent, Of contents, Theme theme);

 signals:
  void chosen(const Origin& origin);

 private:
  void addHeading(const QString& title);
  void drawThumbnails(Theme theme);
  void choose();

  std::vector<Origin> origins_;
  std::vector<QListWidgetItem*> items_;  // The list's item for each of origins_.
  QSize pictureSize_;
  QListWidget* list_;
  RenderWorker renderer_;
};

}  // namespace sierpinski
