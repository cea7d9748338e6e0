#pragma once

#include <QByteArray>
#include <QProcess>
#include <QStringList>
#include <stop_token>

#include "ui/platform/pending_file.hpp"

namespace sierpinski {

/// One run of the ffmpeg program, which is killed if it has not finished when this is destroyed.
/// Each call throws Error with ffmpeg's own reason, or Cancelled.
class Ffmpeg {
 public:
  /// Starts ffmpeg in `folder`. Errors name the target of `file`, which must outlive this.
  Ffmpeg(const QStringList& arguments, const QString& folder, const PendingFile& file,
         std::stop_token stop);
  Ffmpeg(const Ffmpeg&) = delete;
  Ffmpeg& operator=(const Ffmpeg&) = delete;
  ~Ffmpeg();

  /// Returns once ffmpeg has taken the bytes, so that none pile up in memory.
  void write(QByteArrayView bytes);
  /// Ends the input and waits for success.
  void finish();

 private:
  void keepComplaints();
  [[noreturn]] void fail();

  QProcess process_;
  QByteArray complaints_;
  const PendingFile& file_;
  std::stop_token stop_;
};

}  // namespace sierpinski
