#pragma once

#include <deque>

#include "ui/render/render_worker.hpp"

namespace sierpinski {

/// Pictures of the view at their moment and size, antialiased and carrying their scene.
class Screenshots : public QObject {
  Q_OBJECT

 public:
  explicit Screenshots(QWidget& window);

  /// Asks where the picture goes. It is saved after any that are still waiting.
  void save(const Shot& shot, const QString& folder);
  void copy(const Shot& shot);
  [[nodiscard]] bool isSaving() const { return !waiting_.empty(); }

 signals:
  void saved(const QString& file);
  void copied();
  void failed(const QString& reason);

 private:
  struct Screenshot {
    Shot shot;
    QString file;
  };

  void saveFirst();
  void dropFirst();

  QWidget& window_;
  std::deque<Screenshot> waiting_;  // The screenshots to save. The first is being saved now.
  RenderWorker saver_;
  RenderWorker copier_;
};

}  // namespace sierpinski
