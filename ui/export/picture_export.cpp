#include "ui/export/picture_export.hpp"

#include <QPainter>
#include <algorithm>
#include <cmath>
#include <new>

#include "core/io/numbers.hpp"
#include "core/scene/scene_file.hpp"
#include "ui/export/frame_source.hpp"
#include "ui/files/frame_sink.hpp"
#include "ui/files/picture_file.hpp"
#include "ui/render/inks.hpp"
#include "ui/render/renderer.hpp"

namespace sierpinski {
namespace {

/// The grid, as columns × rows, whose tiles hold the largest pictures.
QSize sheetGrid(QSize size, int count, double aspect) {
  QSize best;
  double largest = 0;
  for (int columns = 1; columns <= count; ++columns) {
    const int rows = (count + columns - 1) / columns;
    const double height = std::min(size.width() / aspect / columns, 1.0 * size.height() / rows);
    if (height > largest) best = {columns, rows};
    largest = std::max(largest, height);
  }
  return best;
}

std::vector<double> sheetTimes(const Scene& scene, const ExportRequest& request) {
  std::vector<double> times;
  times.reserve(request.sheet.size());
  for (const std::int64_t step : request.sheet) {
    times.push_back(static_cast<double>(step) * timeStep(scene.runs.front()));
  }
  return times;
}

QImage drawSheet(const std::shared_ptr<const Scene>& scene, const ExportRequest& request,
                 Renderer& renderer, const Task& task) {
  const auto count = static_cast<int>(request.sheet.size());
  const QSize grid = sheetGrid(request.size, count, scene->runs.size() == 1 ? 1.25 : 2.2);
  const QSize tile =
      QSize(request.size.width() / grid.width(), request.size.height() / grid.height())
          .expandedTo({1, 1});
  QImage sheet(request.size,
               request.transparent ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
  if (sheet.isNull()) throw std::bad_alloc();
  sheet.fill(request.transparent ? Qt::transparent : Inks(scene->view.theme).background);

  QPainter painter(&sheet);
  forEachFrame(
      *scene, sheetTimes(*scene, request), task, [&](std::size_t index, const Frames& frames) {
        constexpr double largerText = 1.2;  // A tile is printed at a fraction of a figure's width.
        const Shot shot{scene, frames, tile, Quality::Print, request.transparent, largerText};
        const auto [row, column] = std::div(static_cast<int>(index), grid.width());
        painter.drawImage(column * tile.width(), row * tile.height(),
                          renderer.render(shot, task.stop).image);
      });
  painter.end();
  return sheet;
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
  if (isAnimation(kind)) throw InputError(Message::tr("A contact sheet is a PNG or a JPEG."));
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
  PendingFile file(request.path);
  writePicture(file, drawStill(scene, request, renderer, task),
               kind == FileKind::Png ? PictureFormat::Png : PictureFormat::Jpeg);
  if (task.stop.stop_requested()) throw Cancelled();
  file.commit();
  return {};
}

QImage drawStill(const Scene& scene, const ExportRequest& request, Renderer& renderer,
                 const Task& task) {
  const auto shown = std::make_shared<Scene>(scene);
  Timeline& timeline = shown->timeline;
  timeline.now = request.sheet.empty() ? timeline.moment() : sheetTimes(scene, request).front();
  timeline.end = std::max(timeline.end, *timeline.now);
  QImage image;
  if (request.sheet.empty()) {
    forEachFrame(scene, {*timeline.now}, task, [&](std::size_t, const Frames& frames) {
      const Shot shot{shown, frames, request.size, Quality::Print, request.transparent};
      image = renderer.render(shot, task.stop).image;
    });
  } else {
    image = drawSheet(shown, request, renderer, task);
  }
  attachScene(image, sceneText(*shown, request.path));
  return image;
}

Scene sceneOfFrame(Scene scene, const ExportRequest& request, std::size_t index, double time) {
  scene.timeline.now = time;
  if (request.orbit == 0) return scene;
  const Layout layout(
      {std::make_shared<const Scene>(scene), Frames(scene.runs.size()), request.size});
  Camera& camera = scene.view.camera;
  camera =
      fitForOrbit(scene.runs.front().simplex(), scene.view.style, camera, layout.panes.front());
  // The last frame stops one short of the whole angle, so that a full turn loops smoothly.
  const double part = static_cast<double>(index) / request.frames;
  camera.turn = std::remainder(camera.turn + part * request.orbit, 360);
  return scene;
}

}  // namespace sierpinski
