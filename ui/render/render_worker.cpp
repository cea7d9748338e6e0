#include "ui/render/render_worker.hpp"

#include "ui/platform/display.hpp"
#include "ui/render/gl_surface.hpp"

namespace sierpinski {

RenderWorker::RenderWorker() : worker_([this] { renderer_.reset(); }) {}

RenderWorker::~RenderWorker() = default;

void RenderWorker::submit(Job job) {
  if (isOpenGlOnTrial()) return submitWithoutDriver(std::move(job));
  if (!surface_) surface_ = std::make_unique<GlSurface>();
  worker_.submit(
      [this, job = std::move(job)](const std::stop_token& stop, const Worker::Deliver& deliver) {
        if (!renderer_) renderer_ = std::make_unique<Renderer>(*surface_);
        job(*renderer_, stop, deliver);
      });
}

void RenderWorker::submitWithoutDriver(Job job) {
  worker_.submit(
      [job = std::move(job)](const std::stop_token& stop, const Worker::Deliver& deliver) {
        Renderer renderer;
        job(renderer, stop, deliver);
      });
}

}  // namespace sierpinski
