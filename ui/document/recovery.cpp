#include "ui/document/recovery.hpp"

#include <QDir>
#include <QSysInfo>

#include "core/scene/scene_file.hpp"
#include "ui/document/stored_scenes.hpp"
#include "ui/platform/paths.hpp"
#include "ui/platform/user_folders.hpp"

namespace sierpinski {
namespace {

QDir recoveryFolder() { return {dataFolder() + "/recovery"}; }

bool isOfAnotherComputer(const QLockFile& lock) {
  QString computer;
  return lock.getLockInfo(nullptr, &computer, nullptr) &&
         computer.compare(QSysInfo::machineHostName(), Qt::CaseInsensitive) != 0;
}

}  // namespace

Recovery::Recovery(Document& document, std::function<std::vector<Draft>()> unsaved)
    : unsaved_(std::move(unsaved)) {
  delay_.setSingleShot(true);
  delay_.setInterval(1000);
  startWriter();
  connect(&delay_, &QTimer::timeout, this, &Recovery::keep);
  connect(&document, &Document::edited, this, &Recovery::keepSoon);
  connect(&document, &Document::opened, this, &Recovery::keepSoon);
}

void Recovery::startWriter() {
  writer_ = std::make_unique<Worker>();
  connect(writer_.get(), &Worker::failed, this, [this](const QString& reason) {
    if (std::exchange(failing_, true)) return;
    emit failed(tr("Unsaved work would not survive a crash, because no copy of it can be kept.") +
                " " + reason);
  });
}

void Recovery::keepSoon() {
  if (!delay_.isActive()) delay_.start();
}

Recovery::~Recovery() {
  writer_.reset();
  blockSignals(true);
  try {
    write(released_ ? std::vector<Draft>() : unsaved_());
    if (adopted_) dropOrphan();
  } catch (const std::exception& failure) {
    qWarning("%s", failure.what());
  }
}

bool Recovery::keepNow() {
  startWriter();  // This waits for the old one, and the new one is idle.
  try {
    write(unsaved_());
    return true;
  } catch (const std::exception&) {
    return false;
  }
}

void Recovery::keep() {
  writer_->submit([this, drafts = unsaved_()](const auto&, const auto& deliver) {
    write(drafts);
    deliver([this, worked = !drafts.empty()] {
      failing_ = failing_ && !worked;
      if (adopted_) dropOrphan();
    });
  });
}

void Recovery::write(const std::vector<Draft>& drafts) {
  QStringList files;
  for (const Draft& draft : drafts) {
    const QString file = recoveryFolder().filePath(draft.id.toString(QUuid::Id128) + ".heat");
    files << file;
    Copy& copy = copies_[file];
    if (!copy.lock) copy.lock = std::make_unique<QLockFile>(file + ".lock");
    if (!recoveryFolder().mkpath(".") || !(copy.lock->isLocked() || copy.lock->tryLock())) {
      throw Error(
          Message::tr("The folder %1 is not writable.").arg(recoveryFolder().path().toStdString()));
    }
    Scene scene = withPlayhead(*draft.scene, draft.playhead.time);
    if (copy.written == scene && QFile::exists(file)) continue;
    writeScene(pathOf(file), scene);
    copy.written = std::move(scene);
  }
  std::erase_if(copies_, [&](const auto& copy) {
    if (files.contains(copy.first)) return false;
    QFile::remove(copy.first);
    return true;
  });
}

std::optional<Scene> Recovery::claimOrphan() {
  if (adopted_) return std::nullopt;
  orphanLock_.reset();
  for (const QFileInfo& copy :
       recoveryFolder().entryInfoList({"*.heat"}, QDir::Files, QDir::Time)) {
    auto lock = std::make_unique<QLockFile>(copy.filePath() + ".lock");
    lock->setStaleLockTime(0);  // Only a dead owner frees a lock, never its age.
    // Qt cannot tell whether an owner on another computer is dead. The copy has most likely come
    // here on a stick or in a roaming profile, and a lock that is really held cannot be removed.
    if (isOfAnotherComputer(*lock)) lock->removeStaleLockFile();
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
  adopted_ = false;
  if (!orphanLock_) return;
  const bool removed = QFile::remove(orphan_);
  orphanLock_.reset();
  if (removed) emit orphanDropped();
}

}  // namespace sierpinski
