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

  /// Brings the copies up to date within a second. It follows the document by itself.
  void keepSoon();
  /// Brings them up to date before it returns. False if they could not be written.
  bool keepNow();

  /// The user has saved or given up all work, so no copy of it is to stay.
  void release() { released_ = true; }

  /// The newest copy whose program is gone. It stays on disk until dropOrphan().
  std::optional<Scene> claimOrphan();
  void dropOrphan();
  /// The document now holds the orphan's scene. The orphan goes once that is safe on disk.
  void adoptOrphan();

 signals:
  /// Work is not being kept. It is said once, until that has worked again.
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
  std::map<QString, Copy>
      copies_;  // By file. Only the writer's thread touches it while that lives.
  QString orphan_;
  std::unique_ptr<QLockFile> orphanLock_;
  bool adopted_ = false;
  bool released_ = false;
  bool failing_ = false;
  QTimer delay_;
  std::unique_ptr<Worker> writer_;
};

}  // namespace sierpinski
