#pragma once

#include <QImage>

#include "core/export/frame_source.hpp"
#include "core/export/request.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {

class Renderer;

/// Writes a picture, a contact sheet or an animation. Returns what the user should know.
std::vector<Message> exportPictures(const Scene& scene, const ExportRequest& request,
                                    Renderer& renderer, const Task& task);

/// The picture or contact sheet, carrying its scene.
QImage drawStill(const Scene& scene, const ExportRequest& request, Renderer& renderer,
                 const Task& task);

/// A preview of the frame that is this `part` of the way through an animation or a page.
QImage drawFrame(const Scene& scene, const ExportRequest& request, double part, Renderer& renderer,
                 const Task& task);

/// The scene as one frame of the animation shows it: at its time, and with its camera.
Scene sceneOfFrame(Scene scene, const ExportRequest& request, std::size_t index, double time);

}  // namespace sierpinski
