#include "ui/document/rollback.hpp"

#include <utility>

namespace sierpinski {

Rollback::Rollback(Document& document) : document_(document) {
  connect(&document, &Document::edited, this, [this] {
    std::erase_if(onTrial_, [](const auto& scene) { return scene.expired(); });
    onTrial_.emplace_back(document_.draft().history.current());
  });
}

void Rollback::confirm() {
  solved_ = document_.shared();
  onTrial_.clear();
  left_.reset();
}

void Rollback::leave(Draft draft) {
  if (!left_) left_ = std::move(draft);
}

void Rollback::retreat() {
  if (left_) return document_.open(*std::exchange(left_, std::nullopt));
  EditHistory history = document_.draft().history;
  const auto isOnTrial = [&](const Scene& scene) {
    return std::ranges::any_of(onTrial_,
                               [&](const auto& each) { return each.lock().get() == &scene; });
  };
  const std::size_t stage = openStage(*solved_);
  history.amend(isOnTrial, [&](Scene& scene) {
    Scene mended = atStage(scene, stage);
    mended.runs = solved_->runs;
    scene = atStage(std::move(mended), openStage(scene));
  });
  if (atStage(*history.current(), stage).runs != document_.scene().runs)
    document_.setHistory(std::move(history));
}

}  // namespace sierpinski
