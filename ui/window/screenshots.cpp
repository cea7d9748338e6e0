#include "ui/window/screenshots.hpp"

#include <QClipboard>
#include <QGuiApplication>

#include "ui/export/picture_export.hpp"
#include "ui/platform/paths.hpp"
#include "ui/view/fractal_view.hpp"
#include "ui/widgets/dialogs.hpp"

namespace sierpinski {
namespace {

/// The scene at the time of the frames on screen, which may be behind the playhead.
Scene sceneOnScreen(const Shot& shot) {
  Scene scene = *shot.scene;
  scene.timeline.now = shot.frames.front()->moment().time;
  return scene;
}

}  // namespace

Screenshots::Screenshots(FractalView& view) : QObject(&view), view_(view) {
  connect(saver_.worker(), &Worker::failed, this, &Screenshots::failed);
  connect(copier_.worker(), &Worker::failed, this, &Screenshots::failed);
}

void Screenshots::save(const QString& folder) {
  if (view_.picture() == nullptr) return;
  askForFile(view_.window(), QFileDialog::AcceptSave, tr("Save a screenshot"), "PNG (*.png)",
             QDir(folder).filePath("heat.png"),
             [this, shot = view_.picture()->shot](const QString& file) {
               saver_.submit(
                   [this, shot, file](Renderer& renderer, const auto& stop, const auto& deliver) {
                     exportPictures(sceneOnScreen(shot), {pathOf(file), shot.size}, renderer,
                                    {.stop = stop, .known = shot.frames});
                     deliver([this, file] { emit saved(file); });
                   });
             });
}

void Screenshots::copy() {
  if (view_.picture() == nullptr) return;
  copier_.submit([this, shot = view_.picture()->shot](Renderer& renderer, const auto& stop,
                                                      const auto& deliver) {
    const QImage image = drawStill(sceneOnScreen(shot), {{}, shot.size}, renderer,
                                   {.stop = stop, .known = shot.frames});
    deliver([this, image] {
      QGuiApplication::clipboard()->setImage(image);
      emit copied();
    });
  });
}

}  // namespace sierpinski
