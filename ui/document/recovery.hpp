#pragma once

#include <QLockFile>
#include <QTimer>
#include <functional>
#include <map>
#include <memory>
#include <optional>

#include "ui/document/document.hpp"
#include "ui/platform/worker.hpp"

namespace sierpinski {

/// Keeps copies of unsaved work on disk, and finds the copies that other programs left behind.
class Recovery : public QObject {
  Q_OBJECT

 public:
  /// `unsaved` gives the drafts to keep.
  Recovery(Document& document, std::function<std::vector<Draft>()> unsaved);
  /// Brings the copies up to date and leaves them, unless release() was called.
  ~Recovery() override;

  /// Brings the copies up to date within a second. Editing or opening a scene calls this already.
  void keepSoon();
  /// Brings the copies up to date before returning. False if they could not be written.
  bool keepNow();

  /// The user has saved or given up all work, so no copy of it is to stay.
  void release() { released_ = true; }

  /// The newest copy whose program is gone. It stays on disk until dropOrphan().
  std::optional<Scene> claimOrphan();
  void dropOrphan();
  /// The document now holds the orphan's scene. The orphan goes once that is safe on disk.
  void adoptOrphan();

 signals:
  /// The recovery copies cannot be written. This is signalled once, until writing has worked again.
  void failed(const QString& reason);
  void orphanDropped();

 private:
  struct Copy {
    std::unique_ptr<QLockFile> lock;
    std::optional<Scene> written;
  };

  void startWriter();
  void keep();
  /// Makes the copies on disk those of `drafts`. Throws Error.
  void write(const std::vector<Draft>& drafts);

  std::function<std::vector<Draft>()> unsaved_;
  // The copies, by file name. Only the writer's thread touches them while it lives.
  std::map<QString, Copy> copies_;
  QString orphan_;
  std::unique_ptr<QLockFile> orphanLock_;
  bool adopted_ = false;
  bool released_ = false;
  bool failing_ = false;
  QTimer delay_;
  std::unique_ptr<Worker> writer_;
};

}  // namespace sierpinski
