#include "ui/window/screenshots.hpp"

#include <QClipboard>
#include <QGuiApplication>

#include "ui/export/pictures/picture_export.hpp"
#include "ui/export/pictures/still.hpp"
#include "ui/platform/paths.hpp"
#include "ui/widgets/dialogs.hpp"

namespace sierpinski {
namespace {

/// The scene at the time of the frames on screen, which may be behind the playhead.
Scene sceneOnScreen(const Shot& shot) {
  Scene scene = *shot.scene;
  scene.timeline.now = shot.frames.front()->moment().time;
  scene.view.sweep.reset();
  return scene;
}

}  // namespace

Screenshots::Screenshots(QWidget& window) : window_(window) {
  connect(saver_.worker(), &Worker::failed, this, [this](const QString& reason) {
    dropFirst();
    emit failed(reason);
  });
  connect(copier_.worker(), &Worker::failed, this, &Screenshots::failed);
}

void Screenshots::save(const Shot& shot, const QString& folder) {
  askToSave(&window_, tr("Save a screenshot"), "PNG (*.png);;JPEG (*.jpg *.jpeg)",
            QDir(folder).filePath("heat.png"), [this, shot](const QString& file) {
              waiting_.push_back({shot, file});
              if (waiting_.size() == 1) saveFirst();
            });
}

void Screenshots::saveFirst() {
  saver_.submit([this, first = waiting_.front()](Renderer& renderer, const auto& stop,
                                                 const auto& deliver) {
    exportPictures(sceneOnScreen(first.shot), {pathOf(first.file), toPictureSize(first.shot.size)},
                   renderer, {.stop = stop, .known = first.shot.frames});
    deliver([this, file = first.file] {
      dropFirst();
      emit saved(file);
    });
  });
}

void Screenshots::dropFirst() {
  waiting_.pop_front();
  if (!waiting_.empty()) saveFirst();
}

void Screenshots::copy(const Shot& shot) {
  copier_.submit([this, shot](Renderer& renderer, const auto& stop, const auto& deliver) {
    const QImage image = drawStill(sceneOnScreen(shot), {{}, toPictureSize(shot.size)}, renderer,
                                   {.stop = stop, .known = shot.frames});
    deliver([this, image] {
      QGuiApplication::clipboard()->setImage(image);
      emit copied();
    });
  });
}

}  // namespace sierpinski
