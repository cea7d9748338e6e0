#include "ui/document/document.hpp"

#include <algorithm>

#include "core/scene/settings.hpp"
#include "ui/platform/language.hpp"

namespace sierpinski {

class Document::Edit : public QUndoCommand {
 public:
  Edit(Document& document, const QString& name, Scene after, Merge merge)
      : QUndoCommand(name),
        document_(document),
        before_(document.scene_),
        after_(std::make_shared<const Scene>(std::move(after))),
        merge_(merge) {}

  void undo() override {
    document_.undone_ = true;
    document_.restore(*before_);
  }
  void redo() override {
    document_.undone_ = false;
    document_.restore(*after_);
  }
  [[nodiscard]] int id() const override { return 0; }

  bool mergeWith(const QUndoCommand* command) override {
    const auto& next = dynamic_cast<const Edit&>(*command);
    if (next.merge_ == Merge::No || next.text() != text()) return false;
    after_ = next.after_;
    return true;
  }

 private:
  Document& document_;
  std::shared_ptr<const Scene> before_;
  std::shared_ptr<const Scene> after_;
  Merge merge_;
};

Document::Document() : scene_(std::make_shared<const Scene>()), solvable_{scene_} {
  history_.setUndoLimit(200);
}

std::size_t Document::activeIndex() const { return std::min(active_, scene_->runs.size() - 1); }

void Document::activate(std::size_t run) {
  if (std::exchange(active_, run) != run) emit changed();
}

void Document::open(Scene scene, Origin origin, bool modified) {
  scene_ = std::make_shared<const Scene>(std::move(scene));
  origin_ = std::move(origin);
  active_ = 0;
  solvable_.replaced = true;
  history_.clear();
  modified ? history_.resetClean() : history_.setClean();
  emit opened();
  emit changed();
}

void Document::markSaved(const std::filesystem::path& file) {
  origin_ = {file};
  history_.setClean();
  if (!solvable_.replaced)
    solvable_ = {solvable_.scene, origin_, solvable_.scene->runs != scene_->runs};
  emit changed();
}

void Document::edit(const QString& name, const std::function<void(Scene&)>& change, Merge merge) {
  Scene after = *scene_;
  try {
    change(after);
    checkScene(after);
  } catch (const InputError& error) {
    emit changed();  // Controls that ran ahead go back to the scene's values.
    emit refused(explain(error));
    return;
  }
  if (after == *scene_) {
    emit changed();
  } else {
    history_.push(new Edit(*this, name, std::move(after), merge));
  }
}

void Document::editRun(const QString& name, const std::function<void(Run&)>& change, Merge merge) {
  edit(
      name,
      [&](Scene& scene) {
        change(scene.runs[activeIndex()]);
        keepStable(scene.runs[activeIndex()]);
      },
      merge);
}

void Document::adjust(const std::function<void(View&)>& change) {
  Scene after = *scene_;
  change(after.view);
  set(std::move(after));
}

void Document::confirm() { solvable_ = {scene_, origin_, isModified()}; }

void Document::retreat() {
  const Solvable last = solvable_;
  if (last.scene->runs == scene_->runs && !last.replaced) return;
  if (last.replaced) {
    open(*last.scene, last.origin, last.modified);
    solvable_.replaced = false;
    return;
  }
  // The failing move through the history is taken back, or Undo would lead into it again.
  const QString name = undone_ ? history_.redoText() : history_.undoText();
  undone_ ? history_.redo() : history_.undo();
  edit(name, [&](Scene& scene) { scene.runs = last.scene->runs; });
}

void Document::restore(const Scene& scene) {
  // What adjust() changes stays as it is. A camera aimed at another shape or style is of no use.
  Scene restored = scene;
  const View& now = scene_->view;
  const bool sameFigure =
      scene.runs.front().simplex().corners() == scene_->runs.front().simplex().corners() &&
      (scene.view.style == Style::Graph) == (now.style == Style::Graph);
  restored.view.camera = sameFigure ? now.camera : Camera{};
  restored.view.theme = now.theme;
  restored.view.plot = now.plot;
  restored.view.tools = now.tools;
  set(std::move(restored));
}

void Document::set(Scene scene) {
  scene_ = std::make_shared<const Scene>(std::move(scene));
  emit changed();
}

}  // namespace sierpinski
