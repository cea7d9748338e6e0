#include "ui/render/render_worker.hpp"

#include "sierpinski/error.hpp"
#include "ui/render/gl_surface.hpp"

namespace sierpinski {

RenderWorker::RenderWorker() : worker_([this] { renderer_.reset(); }) {}

RenderWorker::~RenderWorker() = default;

void RenderWorker::submit(Job job) {
  if (!surface_) surface_ = std::make_unique<GlSurface>();
  worker_.submit(
      [this, job = std::move(job)](const std::stop_token& stop, const Worker::Deliver& deliver) {
        if (!renderer_) renderer_ = std::make_unique<Renderer>(*surface_);
        try {
          job(*renderer_, stop, deliver);
        } catch (const Error&) {
          renderer_.reset();  // If the driver failed, the next job gets a new context.
          throw;
        }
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
