#pragma once

#include <QIcon>
#include <QTimer>
#include <QWidget>

#include "ui/document/document.hpp"
#include "ui/render/render_worker.hpp"

class QListWidget;
class QPushButton;

namespace sierpinski {

/// A picture of each stage of the lesson that is being written. A click opens a stage, and a drag
/// moves it.
class StageStrip : public QWidget {
  Q_OBJECT

 public:
  explicit StageStrip(Document& document);

 signals:
  void chosen(std::size_t number);
  void added();

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  /// Handles a key in the list. False if it is none of the list's own.
  bool key(const QKeyEvent& event);
  void moveTo(int row, Document::Merge merge);
  void remove();
  void refresh();
  void drawThumbnails();
  /// Gives each item the picture that has been drawn for its stage, if there is one.
  void showThumbnails();

  Document& document_;
  QListWidget* list_;
  QPushButton* add_;
  QPushButton* remove_;
  std::vector<Scene> wanted_;  // What each stage's picture is to show.
  std::vector<std::pair<Scene, QIcon>> drawn_;
  /// How the next move of the stage that is being dragged joins the history. None if none is.
  std::optional<Document::Merge> dragging_;
  QTimer delay_;
  RenderWorker renderer_;
};

}  // namespace sierpinski
