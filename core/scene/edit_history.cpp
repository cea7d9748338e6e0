#include "core/scene/edit_history.hpp"

namespace sierpinski {

EditHistory::EditHistory(std::shared_ptr<const Scene> first, bool saved)
    : steps_{{std::nullopt, first}}, saved_(saved ? first : nullptr), solved_(std::move(first)) {}

std::optional<Message> EditHistory::lastEdit() const {
  return index_ > 0 ? steps_[index_].name : std::nullopt;
}

void EditHistory::push(Message name, std::shared_ptr<const Scene> scene, bool merge) {
  constexpr std::size_t mostEdits = 200;
  steps_.resize(index_ + 1);
  if (merge && !isSaved() && lastEdit() && lastEdit()->text() == name.text()) steps_.pop_back();
  steps_.push_back({std::move(name), std::move(scene), true});
  if (steps_.size() > mostEdits + 1) steps_.erase(steps_.begin());
  index_ = steps_.size() - 1;
}

bool EditHistory::undo() {
  if (index_ == 0) return false;
  steps_[--index_].onTrial = true;
  return true;
}

bool EditHistory::redo() {
  if (!canRedo()) return false;
  steps_[++index_].onTrial = true;
  return true;
}

void EditHistory::confirm() {
  solved_ = steps_[index_].scene;
  for (Step& step : steps_) step.onTrial = false;
}

void EditHistory::retreat() {
  std::vector<Step> kept;
  const std::size_t failed = index_;
  for (std::size_t i = 0; i < steps_.size(); ++i) {
    Step step = steps_[i];
    if (step.onTrial && step.scene->runs != solved_->runs) {
      Scene mended = *step.scene;
      mended.runs = solved_->runs;
      step.scene = std::make_shared<const Scene>(std::move(mended));
    }
    // A step may differ from the one before in the camera alone, which is no edit.
    const bool idle = !kept.empty() && (step.onTrial || kept.back().onTrial) &&
                      *kept.back().scene == lookedAtLike(*step.scene, *kept.back().scene);
    if (!idle) {
      kept.push_back(std::move(step));
    } else if (step.scene == saved_) {
      kept.back().scene = saved_;
    }
    if (i == failed) index_ = kept.size() - 1;
  }
  steps_ = std::move(kept);
}

Scene lookedAtLike(Scene scene, const Scene& other) {
  // A camera that is aimed at another shape or style is of no use.
  const bool sameFigure =
      scene.runs.front().simplex().corners() == other.runs.front().simplex().corners() &&
      hasHeights(scene.view.style) == hasHeights(other.view.style);
  scene.view.camera = sameFigure ? other.view.camera : Camera{};
  scene.view.theme = other.view.theme;
  scene.view.plot = other.view.plot;
  scene.view.tools = other.view.tools;
  return scene;
}

}  // namespace sierpinski
