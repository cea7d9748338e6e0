#include "ui/document/recovery.hpp"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

#include "core/scene/scene_file.hpp"
#include "ui/document/library.hpp"
#include "ui/platform/paths.hpp"

namespace sierpinski {
namespace {

QDir recoveryFolder() {
  return {QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
          "/sierpinski-heat/recovery"};
}

}  // namespace

Recovery::Recovery(Document& document, std::function<Scene()> snapshot)
    : document_(document),
      snapshot_(std::move(snapshot)),
      file_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".heat")),
      lock_(file_ + ".lock") {
  delay_.setSingleShot(true);
  delay_.setInterval(1000);
  connect(writer_.get(), &Worker::failed, this, &Recovery::failed);
  connect(&delay_, &QTimer::timeout, this, &Recovery::keep);
  const auto schedule = [this] {
    if (!delay_.isActive()) delay_.start();
  };
  connect(&document.history(), &QUndoStack::indexChanged, this, schedule);
  connect(&document.history(), &QUndoStack::cleanChanged, this, schedule);
  connect(&document, &Document::opened, this, schedule);
}

Recovery::~Recovery() {
  writer_.reset();
  QFile::remove(file_);
  if (adopted_) dropOrphan();
}

void Recovery::keep() {
  if (!document_.isModified()) {
    writer_->submit([file = file_](const auto&, const auto&) { QFile::remove(file); });
    return;
  }
  if (!lock_.isLocked() && !(recoveryFolder().mkpath(".") && lock_.tryLock())) return;
  writer_->submit(
      [this, file = pathOf(file_), scene = snapshot_()](const auto&, const auto& deliver) {
        writeScene(file, scene);
        deliver([this] {
          if (adopted_) dropOrphan();
        });
      });
}

std::optional<Scene> Recovery::claimOrphan() {
  for (const QFileInfo& copy :
       recoveryFolder().entryInfoList({"*.heat"}, QDir::Files, QDir::Time)) {
    auto lock = std::make_unique<QLockFile>(copy.filePath() + ".lock");
    lock->setStaleLockTime(0);  // Only a dead owner frees a lock, never its age.
    if (!lock->tryLock()) continue;
    try {
      Scene scene = loadScene(pathOf(copy.filePath()));
      orphan_ = copy.filePath();
      orphanLock_ = std::move(lock);
      return scene;
    } catch (const Error&) {
      continue;  // It may be of a newer version, which can still use it.
    }
  }
  return std::nullopt;
}

void Recovery::adoptOrphan() {
  adopted_ = true;
  keep();
}

void Recovery::dropOrphan() {
  if (orphanLock_) QFile::remove(orphan_);
  orphanLock_.reset();
}

}  // namespace sierpinski
