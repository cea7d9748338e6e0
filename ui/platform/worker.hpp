#pragma once

#include <QObject>
#include <QSemaphore>
#include <QThread>
#include <functional>
#include <memory>
#include <mutex>
#include <stop_token>
#include <utility>
#include <vector>

namespace sierpinski {

/// A thread that runs the newest job given to it, and hands results back to the GUI thread.
///
/// Declare it last among members: it is then destroyed first, and its jobs may use the others.
class Worker : public QObject {
  Q_OBJECT

 public:
  /// Runs a function on the GUI thread, unless the job has been cancelled by then.
  using Deliver = std::function<void(std::function<void()>)>;
  using Job = std::function<void(const std::stop_token&, const Deliver&)>;

  /// `farewell` runs on the thread as it ends, to release what belongs to that thread.
  explicit Worker(std::function<void()> farewell = {});
  ~Worker() override;

  /// Runs `job` on the thread, and cancels the job before.
  void submit(Job job);
  /// Cancels the current job. Nothing more of it is delivered after this returns.
  void cancel();

 signals:
  /// A job threw. `reason` is for the user.
  void failed(const QString& reason);

 protected:
  void customEvent(QEvent* event) override;

 private:
  void serve();
  void run(const Job& job, const std::stop_token& stop);

  std::mutex mutex_;
  /// Wakes the thread. It is not a condition variable with a stop token, whose wait may never end
  /// with GCC 12 (bug 104928).
  QSemaphore wake_;
  Job waiting_;
  std::stop_source current_;
  std::vector<std::pair<std::stop_token, std::function<void()>>> outbox_;
  std::function<void()> farewell_;
  bool quitting_ = false;
  /// The thread is a QThread because, on Windows, Qt frees the fonts of a thread that is not its
  /// own from another thread, and crashes.
  std::unique_ptr<QThread> thread_;
};

}  // namespace sierpinski
