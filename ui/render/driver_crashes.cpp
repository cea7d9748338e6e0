#include "ui/render/driver_crashes.hpp"

#include <QCryptographicHash>
#include <QDir>
#include <atomic>
#include <csignal>
#include <mutex>

#include <fcntl.h>

namespace sierpinski {
namespace {

/// A signal's handler can reach nothing else.
struct CrashMarks {
  QString folder;
  std::once_flag naming;
  std::string mark;  ///< The path of the mark to leave. A process has one driver.
  std::atomic<int> threadsWithinDriver = 0;
};

CrashMarks& crashMarks() {
  static CrashMarks marks;
  return marks;
}

QString markOf(const QByteArray& driver) {
  const QByteArray digest = QCryptographicHash::hash(driver, QCryptographicHash::Sha1).toHex();
  return crashMarks().folder + "/crashed-driver-" + digest.left(12);
}

void leaveMark(int signal) {
  constexpr int readAndWrite = 0600;
  if (crashMarks().threadsWithinDriver > 0)
    open(crashMarks().mark.c_str(), O_WRONLY | O_CREAT, readAndWrite);
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace

void keepMarksOfCrashesIn(const QString& folder) {
  if (QDir().mkpath(folder)) crashMarks().folder = folder;
}

bool hasCrashed(const QByteArray& driver) {
  return !crashMarks().folder.isEmpty() && QFile::exists(markOf(driver));
}

WithinDriver::WithinDriver(const QByteArray& driver) {
  CrashMarks& marks = crashMarks();
  if (!marks.folder.isEmpty()) {
    std::call_once(marks.naming, [&] { marks.mark = markOf(driver).toStdString(); });
    // On Windows each thread has handlers of its own.
    for (const int crash : {SIGSEGV, SIGABRT, SIGILL, SIGFPE}) std::signal(crash, leaveMark);
  }
  ++marks.threadsWithinDriver;
}

WithinDriver::~WithinDriver() { --crashMarks().threadsWithinDriver; }

}  // namespace sierpinski
