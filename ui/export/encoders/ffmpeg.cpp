#include "ui/export/encoders/ffmpeg.hpp"

#include <QCoreApplication>
#include <QStandardPaths>
#include <algorithm>
#include <utility>

#include "sierpinski/error.hpp"

namespace sierpinski {
namespace {

constexpr int cancelPollMilliseconds = 50;

}  // namespace

Ffmpeg::Ffmpeg(const QStringList& arguments, const QString& folder, const PendingFile& file,
               std::stop_token stop)
    : file_(file), stop_(std::move(stop)) {
  QString program =
      QStandardPaths::findExecutable("ffmpeg", {QCoreApplication::applicationDirPath()});
  if (program.isEmpty()) program = QStandardPaths::findExecutable("ffmpeg");
  if (program.isEmpty()) {
    throw Error(
        Message::tr("MP4, WebM and GIF need the ffmpeg program, which is missing. Install it, or "
                    "export numbered PNGs, which work without it."));
  }
  process_.setWorkingDirectory(folder);
  process_.setStandardOutputFile(QProcess::nullDevice());
  process_.start(program, QStringList{"-nostdin", "-xerror", "-loglevel", "error"} + arguments);
  if (!process_.waitForStarted(-1)) {
    complaints_ = process_.errorString().toUtf8();
    fail();
  }
}

Ffmpeg::~Ffmpeg() {
  process_.kill();
  process_.waitForFinished();
}

void Ffmpeg::write(QByteArrayView bytes) {
  constexpr qsizetype blockBytes = 1 << 20;
  for (qsizetype start = 0; start < bytes.size(); start += blockBytes) {
    if (process_.state() != QProcess::Running) fail();
    process_.write(bytes.data() + start, std::min(blockBytes, bytes.size() - start));
    while (process_.bytesToWrite() > 0) {
      if (stop_.stop_requested()) throw Cancelled();
      process_.waitForBytesWritten(cancelPollMilliseconds);
      keepComplaints();
      if (process_.state() != QProcess::Running || process_.error() == QProcess::WriteError) fail();
    }
  }
}

void Ffmpeg::finish() {
  process_.closeWriteChannel();
  while (process_.state() != QProcess::NotRunning) {
    if (stop_.stop_requested()) throw Cancelled();
    process_.waitForFinished(cancelPollMilliseconds);
    keepComplaints();
  }
  // ffmpeg 5 reports an error in closing its file, yet exits with 0.
  if (process_.exitStatus() != QProcess::NormalExit || process_.exitCode() != 0 ||
      complaints_.contains("Error")) {
    fail();
  }
}

void Ffmpeg::keepComplaints() {
  constexpr qsizetype longest = 400;  // The first lines hold the cause, the rest its consequences.
  complaints_ += process_.readAllStandardError();
  complaints_.truncate(longest);
}

void Ffmpeg::fail() {
  constexpr int lastWordsMilliseconds = 2000;
  process_.waitForFinished(lastWordsMilliseconds);
  // Ctrl+C in a terminal ends ffmpeg too.
  if (stop_.stop_requested()) throw Cancelled();
  keepComplaints();
  const QString reason = QString::fromUtf8(complaints_).simplified();
  throw file_.failure(reason.isEmpty()
                          ? Message::tr("ffmpeg ended unexpectedly")
                          : Message::tr("ffmpeg failed (%1)").arg(reason.toStdString()));
}

}  // namespace sierpinski
