#pragma once

#include "core/export/frame_source.hpp"
#include "core/export/request.hpp"
#include "ui/render/picture.hpp"

class QPainter;

namespace sierpinski {

inline QSize toQSize(PictureSize size) { return {size.width, size.height}; }
inline PictureSize toPictureSize(QSize size) { return {size.width(), size.height()}; }

inline bool isSheet(const Scene& scene, const ExportRequest& request) {
  return scene.view.sweep || !request.sheet.empty();
}

/// Paints one shot at the painter's origin, and returns what it showed.
using ShotPainter = std::function<Picture(QPainter&, const Shot&)>;

/// The scene at the time of a picture, or of a contact sheet's first step.
Scene sceneOfStill(Scene scene, const ExportRequest& request);

/// The whole of a still, which is a picture or a contact sheet, as one shot. A contact sheet's shot
/// has no frames, as its tiles have them.
Shot shotOfStill(const Scene& scene, const ExportRequest& request, const Task& task);

/// Lays out a picture or a contact sheet, in the same way for pixels and for vector art.
void paintStill(QPainter& painter, const Scene& scene, const ExportRequest& request,
                const Task& task, const ShotPainter& paintShot,
                SimulationLimits limits = withoutCheckpoints);

}  // namespace sierpinski
