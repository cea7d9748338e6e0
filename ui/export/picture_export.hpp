#pragma once

#include <QImage>

#include "sierpinski/error.hpp"
#include "ui/export/export_request.hpp"

namespace sierpinski {

class Renderer;

/// Throws InputError if the request cannot be met. It is quick, and needs no display.
void checkPictureRequest(const Scene& scene, const ExportRequest& request);

/// Writes a picture, a contact sheet or an animation. Returns what the user should know.
std::vector<Message> exportPictures(const Scene& scene, const ExportRequest& request,
                                    Renderer& renderer, const Task& task);

/// The picture or contact sheet, carrying its scene.
QImage drawStill(const Scene& scene, const ExportRequest& request, Renderer& renderer,
                 const Task& task);

/// The scene as one frame of the animation shows it: at its time, and with its camera.
Scene sceneOfFrame(Scene scene, const ExportRequest& request, std::size_t index, double time);

}  // namespace sierpinski
