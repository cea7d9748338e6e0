#include "ui/export/slides/slide_plot.hpp"

#include <QCoreApplication>
#include <QPainter>
#include <functional>
#include <future>
#include <mutex>

#include "core/plot/measure_plot.hpp"
#include "ui/plots/plot_export.hpp"
#include "ui/render/lettering.hpp"
#include "ui/widgets/controls.hpp"

namespace sierpinski {
namespace {

/// Calls `job` at once on the GUI thread, and queues it from any other.
void runOnGuiThread(std::function<void()> job) {
  static std::recursive_mutex handOver;  // The thread sanitizer cannot see the lock of Qt's queue.
  const std::scoped_lock posting(handOver);
  QMetaObject::invokeMethod(QCoreApplication::instance(), [job = std::move(job)] {
    { const std::scoped_lock posted(handOver); }
    job();
  });
}

}  // namespace

SlidePlot::SlidePlot(const Scene& scene, ChartData data, QSize size, const std::stop_token& stop)
    : scene_(scene), data_(std::move(data)) {
  const auto job = std::make_shared<std::packaged_task<Recording()>>([scene, data = data_, size] {
    const std::unique_ptr<Chart> chart = chartOf(scene, data);
    setSmallestType(*chart, smallestOnASlide);
    chart->setFont(pictureFont(smallestOnASlide + 1));
    Recording recording{QPicture(), chart->axes()};
    recording.box = chart->paint(recording.picture, size, 1);
    return recording;
  });
  std::future<Recording> done = job->get_future();
  // This thread must not block for good, as the GUI may be waiting for it to stop.
  runOnGuiThread([job] { (*job)(); });
  while (done.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready) {
    if (stop.stop_requested()) throw Cancelled();
  }
  recording_ = done.get();
}

void SlidePlot::paint(QPainter& painter, double time) const {
  painter.save();
  // A recording plays at its size in inches, and ours is in pixels.
  const double scale = 1.0 * recording_.picture.logicalDpiX() / painter.device()->logicalDpiX();
  painter.scale(scale, scale);
  painter.drawPicture(0, 0, recording_.picture);
  painter.restore();

  const double place = recording_.axes.x.place(markerOf(scene_, data_, time));
  if (!(place >= 0 && place <= 1.001)) return;
  const QRectF& box = recording_.box;
  painter.fillRect(QRectF(box.left() + place * box.width() - 1, box.top(), 2, box.height()),
                   ThemeColours(scene_.view.theme).danger);
}

}  // namespace sierpinski
