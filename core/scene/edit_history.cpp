#include "core/scene/edit_history.hpp"

#include "core/scene/stages.hpp"

namespace sierpinski {

EditHistory::EditHistory(std::shared_ptr<const Scene> first, bool saved)
    : steps_{{std::nullopt, first}}, saved_(saved ? std::move(first) : nullptr) {}

std::optional<Message> EditHistory::lastEdit() const {
  return index_ > 0 ? steps_[index_].name : std::nullopt;
}

void EditHistory::push(Message name, std::shared_ptr<const Scene> scene, bool merge,
                       Extent extent) {
  constexpr std::size_t mostEdits = 200;
  steps_.resize(index_ + 1);
  if (merge && !isSaved() && lastEdit() && lastEdit()->text() == name.text() &&
      (openStage(*current()) == openStage(*scene) || extent == Extent::Whole))
    steps_.pop_back();
  steps_.push_back({std::move(name), std::move(scene), extent});
  if (steps_.size() > mostEdits + 1) steps_.erase(steps_.begin());
  index_ = steps_.size() - 1;
}

bool EditHistory::undo() {
  if (index_ == 0) return false;
  --index_;
  return true;
}

bool EditHistory::redo() {
  if (!canRedo()) return false;
  ++index_;
  return true;
}

void EditHistory::amend(const std::function<bool(const Scene&)>& isChosen,
                        const std::function<void(Scene&)>& mend) {
  std::vector<Step> kept;
  const std::size_t present = index_;
  bool afterChosen = false;
  for (std::size_t i = 0; i < steps_.size(); ++i) {
    Step step = steps_[i];
    const bool chosen = isChosen(*step.scene);
    if (chosen) {
      Scene mended = *step.scene;
      mend(mended);
      if (mended != *step.scene) step.scene = std::make_shared<const Scene>(std::move(mended));
    }
    // A step may differ from the one before in the camera alone, which is no edit.
    const bool idle = !kept.empty() && (chosen || afterChosen) &&
                      *kept.back().scene == withViewingStateOf(*step.scene, *kept.back().scene);
    if (!idle) {
      kept.push_back(std::move(step));
      afterChosen = chosen;
    } else if (step.scene == saved_) {
      kept.back().scene = saved_;
    }
    if (i == present) index_ = kept.size() - 1;
  }
  steps_ = std::move(kept);
}

Scene withViewingStateOf(Scene scene, const Scene& other) {
  scene = atStage(std::move(scene), openStage(other));
  // A camera that is aimed at another shape or style is of no use.
  const bool sameFigure = scene.runs.front().shape() == other.runs.front().shape() &&
                          hasHeights(scene.view.style) == hasHeights(other.view.style);
  scene.view.camera = sameFigure ? other.view.camera : Camera{};
  scene.view.theme = other.view.theme;
  scene.view.plot = other.view.plot;
  scene.view.plots = other.view.plots;
  scene.view.laboratory = other.view.laboratory;
  return scene;
}

}  // namespace sierpinski
