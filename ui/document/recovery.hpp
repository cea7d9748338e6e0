#pragma once

#include <QLockFile>
#include <QTimer>
#include <functional>
#include <memory>
#include <optional>

#include "ui/document/document.hpp"
#include "ui/platform/worker.hpp"

namespace sierpinski {

/// Keeps a copy of unsaved work on disk, and finds the copies that killed programs left behind.
class Recovery : public QObject {
  Q_OBJECT

 public:
  /// `snapshot` gives the scene to keep, with its current moment.
  Recovery(Document& document, std::function<Scene()> snapshot);
  /// Removes this window's copy: a window that closes in order has asked about its work.
  ~Recovery() override;

  /// The newest copy whose program is gone. It stays on disk until dropOrphan().
  std::optional<Scene> claimOrphan();
  void dropOrphan();
  /// The document now holds the orphan's scene. The orphan goes once that is safe on disk.
  void adoptOrphan();

 signals:
  void failed(const QString& reason);

 private:
  void keep();

  Document& document_;
  std::function<Scene()> snapshot_;
  QString file_;
  QLockFile lock_;
  QString orphan_;
  std::unique_ptr<QLockFile> orphanLock_;
  bool adopted_ = false;
  QTimer delay_;
  std::unique_ptr<Worker> writer_ = std::make_unique<Worker>();
};

}  // namespace sierpinski
