#include "ui/export/pictures/picture_export.hpp"

#include <QPainter>
#include <algorithm>
#include <cmath>

#include "core/export/own_files.hpp"
#include "core/io/numbers.hpp"
#include "core/scene/scene_file.hpp"
#include "ui/export/encoders/frame_sink.hpp"
#include "ui/export/encoders/png_jpeg.hpp"
#include "ui/export/pictures/still.hpp"
#include "ui/export/pictures/vector_export.hpp"
#include "ui/render/renderer.hpp"
#include "ui/render/swept_shots.hpp"

namespace sierpinski {
namespace {

QImage drawSheet(const Scene& scene, const ExportRequest& request, Renderer& renderer,
                 const Task& task) {
  QImage image = blankImage(toQSize(request.size), scene.view.theme, request.transparent);
  QPainter painter(&image);
  paintStill(painter, scene, request, task, [&](QPainter& still, const Shot& shot) {
    Picture picture = renderer.render(shot, task.stop);
    still.drawImage(0, 0, picture.image);
    return picture;
  });
  painter.end();
  return image;
}

std::vector<Message> exportAnimation(const Scene& scene, const ExportRequest& request,
                                     Format format, Renderer& renderer, const Task& task) {
  const AnimationFile file{request.path,
                           format,
                           toQSize(request.size),
                           frameCount(request),
                           request.framesPerSecond,
                           request.transparent};
  const auto sink = openAnimation(file, task.stop);
  const bool stills = format == Format::NumberedPngs;
  Shot shot{
      {}, {}, toQSize(request.size), stills ? Quality::Print : Quality::Still, request.transparent};
  const auto draw = [&](const Scene& from, std::size_t index, double time) {
    shot.scene = std::make_shared<const Scene>(sceneOfFrame(from, request, index, time));
    QImage image = renderer.render(shot, task.stop).image;
    setResolution(image, request.dpi);
    if (stills) attachScene(image, sceneText(*shot.scene));
    return image;
  };
  if (const std::optional<Sweep>& sweep = scene.view.sweep) {
    const double solved = solvingShare(scene);
    const SweptShots shots(scene, task.part(0, solved));
    Scene swept;
    QImage image;
    for (int i = 0; i < file.frames; ++i) {
      const Task ofFrame = task.part(solved, 1).nth(i, file.frames);
      const std::size_t value = valueOfFrame(*sweep, request, i);
      const bool fresh = i == 0 || value != valueOfFrame(*sweep, request, i - 1);
      if (fresh) {
        shot = shots.of(value, shot, ofFrame);
        swept = *shot.scene;
      }
      if (fresh || request.orbit != 0) image = draw(swept, i, swept.timeline.moment());
      sink->add(image);
      ofFrame.progress()(1);
    }
  } else {
    const std::vector<double> times = frameTimes(scene, request);
    forEachFrame(scene, times, task, [&](std::size_t index, const Frames& frames) {
      shot.frames = frames;
      sink->add(draw(scene, index, times[index]));
    });
  }
  sink->finish();
  return format == Format::NumberedPngs ? removeLaterFrames(request) : notesOn(file);
}

}  // namespace

std::vector<Message> exportPictures(const Scene& scene, const ExportRequest& request,
                                    Renderer& renderer, const Task& task) {
  checkPictureRequest(scene, request);
  const FormatRow& format = pictureFormat(request.path);
  if (format.isAnimation()) return exportAnimation(scene, request, format.format, renderer, task);
  if (format.content == FormatRow::Content::Drawing) return exportVector(scene, request, task);

  PendingFile file(request.path);
  writePicture(file, drawStill(scene, request, renderer, task), format.format);
  if (task.stop.stop_requested()) throw Cancelled();
  file.commit();
  return {};
}

QImage drawStill(const Scene& scene, const ExportRequest& request, Renderer& renderer,
                 const Task& task) {
  QImage image = !isSheet(scene, request)
                     ? renderer.render(shotOfStill(scene, request, task), task.stop).image
                     : drawSheet(scene, request, renderer, task);
  setResolution(image, request.dpi);
  attachScene(image, sceneText(sceneOfStill(scene, request)));
  image.setText(namedPictureKey, "yes");
  return image;
}

QImage drawFrame(const Scene& scene, const ExportRequest& request, double part, Renderer& renderer,
                 const Task& task) {
  const auto index = static_cast<std::size_t>(qRound(part * (frameCount(request) - 1)));
  if (!scene.view.sweep) {
    return drawStill(sceneOfFrame(scene, request, index, frameTimes(scene, request).at(index)),
                     request, renderer, task);
  }
  Shot shot = SweptShots(scene, task)
                  .of(valueOfFrame(*scene.view.sweep, request, index),
                      {{}, {}, toQSize(request.size)}, {task.stop});
  shot.transparent = request.transparent;
  shot.scene = std::make_shared<const Scene>(
      sceneOfFrame(*shot.scene, request, index, shot.scene->timeline.moment()));
  return renderer.render(shot, task.stop).image;
}

Scene sceneOfFrame(Scene scene, const ExportRequest& request, std::size_t index, double time) {
  scene.timeline.now = time;
  if (request.orbit == 0) return scene;
  const Layout layout({std::make_shared<const Scene>(scene), {}, toQSize(request.size)},
                      showsDifference(scene) ? 1 : static_cast<int>(scene.runs.size()));
  Camera& camera = scene.view.camera;
  camera = fitForOrbit(scene.runs.front().domain(), scene.view.style, camera, layout.panes.front());
  // The last frame stops one short of the whole angle, so that a full turn loops smoothly.
  const double part = static_cast<double>(index) / frameCount(request);
  camera.turn = std::remainder(camera.turn + part * request.orbit, 360);
  return scene;
}

}  // namespace sierpinski
