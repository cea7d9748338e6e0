#include "ui/document/draft.hpp"

#include "ui/platform/paths.hpp"

namespace sierpinski {

Draft::Draft(Scene opened, Origin from, bool modified)
    : scene(std::make_shared<const Scene>(std::move(opened))),
      origin(std::move(from)),
      history(scene, !modified) {
  // A picture of a stage is of one moment, which has no question left to ask.
  const bool isPicture = toQString(origin.file).endsWith(".png", Qt::CaseInsensitive);
  rewind(!scene->timeline.now || (origin != Origin() && !isPicture));
}

void Draft::turnToStage(std::size_t number) {
  Scene turned = atStage(*scene, number);
  turned.view.theme = scene->view.theme;
  scene = std::make_shared<const Scene>(std::move(turned));
  activeRun = 0;
  compared.clear();
  rewind(true);
}

void Draft::rewind(bool mayAsk) {
  const Timeline& timeline = scene->timeline;
  playhead = mayAsk && !writing && !questionOf(*scene).empty()
                 ? Playhead{timeline.start(), false, true}
                 : Playhead{timeline.now.value_or(timeline.start()), !timeline.now};
}

}  // namespace sierpinski
