#pragma once

#include <memory>

#include "ui/platform/worker.hpp"
#include "ui/render/renderer.hpp"

namespace sierpinski {

/// A Worker whose jobs get a Renderer, which lives on its thread from the first job on.
class RenderWorker {
 public:
  using Job = std::function<void(Renderer&, const std::stop_token&, const Worker::Deliver&)>;

  RenderWorker();
  ~RenderWorker();

  /// Runs `job` on the thread, and cancels the job before.
  void submit(Job job);
  /// Like submit(), but with a software renderer, which need not wait for a graphics driver to
  /// load.
  void submitWithoutDriver(Job job);
  void cancel() { worker_.cancel(); }
  [[nodiscard]] const Worker* worker() const { return &worker_; }

 private:
  std::unique_ptr<GlSurface> surface_;
  std::unique_ptr<Renderer> renderer_;
  Worker worker_;
};

}  // namespace sierpinski
