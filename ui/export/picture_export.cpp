#include "ui/export/picture_export.hpp"

#include <QPainter>
#include <algorithm>
#include <cmath>

#include "core/io/numbers.hpp"
#include "core/scene/scene_file.hpp"
#include "ui/export/frame_source.hpp"
#include "ui/export/page.hpp"
#include "ui/export/vector_export.hpp"
#include "ui/files/frame_sink.hpp"
#include "ui/files/picture_file.hpp"
#include "ui/render/renderer.hpp"

namespace sierpinski {
namespace {

void setResolution(QImage& image, int dpi) {
  constexpr double metresInAnInch = 0.0254;
  image.setDotsPerMeterX(qRound(dpi / metresInAnInch));
  image.setDotsPerMeterY(qRound(dpi / metresInAnInch));
}

QImage drawSheet(const Scene& scene, const ExportRequest& request, Renderer& renderer,
                 const Task& task) {
  QImage image = blankImage(request.size, scene.view.theme, request.transparent);
  QPainter painter(&image);
  paintPage(painter, scene, request, task, [&](QPainter& page, const Shot& shot) {
    Picture picture = renderer.render(shot, task.stop);
    page.drawImage(0, 0, picture.image);
    return picture;
  });
  painter.end();
  return image;
}

AnimationFormat animationFormat(FileKind kind) {
  if (kind == FileKind::Mp4) return AnimationFormat::Mp4;
  if (kind == FileKind::WebM) return AnimationFormat::WebM;
  return kind == FileKind::Gif ? AnimationFormat::Gif : AnimationFormat::NumberedPngs;
}

std::vector<Message> exportAnimation(const Scene& scene, const ExportRequest& request,
                                     AnimationFormat format, Renderer& renderer, const Task& task) {
  const std::vector<double> times = frameTimes(scene, request);
  const AnimationFile file{
      request.path,       format, request.size, request.frames, request.framesPerSecond,
      request.transparent};
  const auto sink = openAnimation(file, task.stop);
  forEachFrame(scene, times, task, [&](std::size_t index, const Frames& frames) {
    const auto shown =
        std::make_shared<const Scene>(sceneOfFrame(scene, request, index, times[index]));
    const bool stills = format == AnimationFormat::NumberedPngs;
    const Shot shot{shown, frames, request.size, stills ? Quality::Print : Quality::Still,
                    request.transparent};
    QImage image = renderer.render(shot, task.stop).image;
    setResolution(image, request.dpi);
    if (stills) attachScene(image, sceneText(*shown, request.path));
    sink->add(image);
  });
  sink->finish();
  return notesOn(file);
}

}  // namespace

void checkPictureRequest(const Scene& scene, const ExportRequest& request) {
  const FileKind kind = pictureKind(request.path);
  if (request.transparent && (kind == FileKind::Jpeg || kind == FileKind::Mp4)) {
    throw InputError(Message::tr("JPEG and MP4 cannot be transparent. Use PNG, WebM or GIF."));
  }
  if (isAnimation(kind)) frameTimes(scene, request);
  if (request.sheet.empty()) return;
  if (isAnimation(kind))
    throw InputError(Message::tr("A contact sheet is a PNG, JPEG, PDF or SVG."));
  if (std::ranges::max(sheetTimes(scene, request)) > latestTime) {
    throw InputError(Message::tr("The steps must end by t = %1.").arg(formatNumber(latestTime)));
  }
}

std::vector<Message> exportPictures(const Scene& scene, const ExportRequest& request,
                                    Renderer& renderer, const Task& task) {
  checkPictureRequest(scene, request);
  const FileKind kind = pictureKind(request.path);
  if (isAnimation(kind))
    return exportAnimation(scene, request, animationFormat(kind), renderer, task);
  if (kind == FileKind::Pdf || kind == FileKind::Svg)
    return exportVector(scene, request,
                        kind == FileKind::Pdf ? VectorFormat::Pdf : VectorFormat::Svg, task);
  PendingFile file(request.path);
  writePicture(file, drawStill(scene, request, renderer, task),
               kind == FileKind::Png ? PictureFormat::Png : PictureFormat::Jpeg);
  if (task.stop.stop_requested()) throw Cancelled();
  file.commit();
  return {};
}

QImage drawStill(const Scene& scene, const ExportRequest& request, Renderer& renderer,
                 const Task& task) {
  QImage image = request.sheet.empty()
                     ? renderer.render(shotOfPage(scene, request, task), task.stop).image
                     : drawSheet(scene, request, renderer, task);
  setResolution(image, request.dpi);
  attachScene(image, sceneText(sceneOfPage(scene, request), request.path));
  return image;
}

Scene sceneOfFrame(Scene scene, const ExportRequest& request, std::size_t index, double time) {
  scene.timeline.now = time;
  if (request.orbit == 0) return scene;
  const Layout layout({std::make_shared<const Scene>(scene), {}, request.size},
                      showsDifference(scene) ? 1 : static_cast<int>(scene.runs.size()));
  Camera& camera = scene.view.camera;
  camera =
      fitForOrbit(scene.runs.front().simplex(), scene.view.style, camera, layout.panes.front());
  // The last frame stops one short of the whole angle, so that a full turn loops smoothly.
  const double part = static_cast<double>(index) / request.frames;
  camera.turn = std::remainder(camera.turn + part * request.orbit, 360);
  return scene;
}

}  // namespace sierpinski
