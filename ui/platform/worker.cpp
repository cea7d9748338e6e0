#include "ui/platform/worker.hpp"

#include <QCoreApplication>
#include <QEvent>
#include <cfenv>

#include "ui/platform/language.hpp"

#ifdef __MINGW32__
#include <cxxabi.h>

/// MinGW cleans up a thread in the order in which its parts were first used. So it would free the
/// thread_local objects, of which Qt has some, before it runs their destructors (GCC's bug 83562).
[[gnu::constructor(101)]] static void destroyThreadLocalsBeforeFreeingThem() {
  abi::__cxa_thread_atexit([](void*) {}, nullptr, nullptr);
}
#endif

namespace sierpinski {

Worker::Worker(std::function<void()> farewell) : farewell_(std::move(farewell)) {
  // Windows starts a thread with a shorter precision than MinGW gives the first, which would change
  // the last bits of exp() and its like.
  std::fenv_t arithmetic;
  std::fegetenv(&arithmetic);
  thread_.reset(QThread::create([this, arithmetic] {
    std::fesetenv(&arithmetic);
    serve();
  }));
  thread_->start();
}

Worker::~Worker() {
  {
    const std::scoped_lock lock(mutex_);
    quitting_ = true;
  }
  cancel();
  thread_->wait();
  const std::scoped_lock afterFarewell(mutex_);  // The thread sanitizer cannot see Qt wait.
}

void Worker::submit(Job job) {
  const std::scoped_lock lock(mutex_);
  std::exchange(current_, {}).request_stop();
  waiting_ = std::move(job);
  wake_.release();
}

void Worker::cancel() { submit({}); }

void Worker::serve() {
  while (true) {
    wake_.acquire();
    std::unique_lock lock(mutex_);
    if (quitting_) break;
    const Job job = std::exchange(waiting_, {});
    const std::stop_token stop = current_.get_token();
    lock.unlock();
    if (job) run(job, stop);
  }
  if (farewell_) farewell_();
  const std::scoped_lock afterFarewell(mutex_);
}

void Worker::run(const Job& job, const std::stop_token& stop) {
  const Deliver deliver = [&](std::function<void()> result) {
    const std::scoped_lock lock(mutex_);
    outbox_.emplace_back(stop, std::move(result));
    QCoreApplication::postEvent(this, new QEvent(QEvent::User));
  };
  try {
    job(stop, deliver);
  } catch (const Cancelled&) {
    return;
  } catch (const std::exception& failure) {
    deliver([this, reason = explain(failure).toStdString()] {
      emit failed(QString::fromStdString(reason));
    });
  }
}

void Worker::customEvent(QEvent* /*event*/) {
  // One result for each event: a result may cancel those behind it, or destroy this worker.
  std::unique_lock lock(mutex_);
  const auto [stop, result] = std::move(outbox_.front());
  outbox_.erase(outbox_.begin());
  lock.unlock();
  if (!stop.stop_requested()) result();
}

}  // namespace sierpinski
