#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "core/scene/scene.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {

/// The scenes that Undo and Redo move through. It is a plain value, unlike a QUndoStack, so that it
/// can be set aside with its scene, and amended.
class EditHistory {
 public:
  /// What an edit is about. Undo takes a Whole one back with all that it changed. Otherwise it
  /// leaves the viewing state as it is: see withViewingStateOf().
  enum class Extent { Contents, Whole };

  EditHistory(std::shared_ptr<const Scene> first, bool saved);

  [[nodiscard]] const std::shared_ptr<const Scene>& current() const { return steps_[index_].scene; }
  [[nodiscard]] bool isSaved() const { return steps_[index_].scene == saved_; }
  /// The edit that undo() would take back.
  [[nodiscard]] std::optional<Message> lastEdit() const;
  [[nodiscard]] Extent extentOfLastEdit() const { return steps_[index_].extent; }
  [[nodiscard]] bool canRedo() const { return index_ + 1 < steps_.size(); }

  /// Adds an edit as a step to undo. With `merge`, it joins the edit before if that has the same
  /// name.
  void push(Message name, std::shared_ptr<const Scene> scene, bool merge,
            Extent extent = Extent::Contents);
  /// Goes back one step. Like redo(), it returns false if there is no such step.
  bool undo();
  bool redo();
  void markSaved() { saved_ = steps_[index_].scene; }

  /// Applies `mend` to each step that is chosen, and drops the steps that this leaves
  /// without effect.
  void amend(const std::function<bool(const Scene&)>& isChosen,
             const std::function<void(Scene&)>& mend);

 private:
  struct Step {
    std::optional<Message> name;
    std::shared_ptr<const Scene> scene;
    Extent extent = Extent::Contents;
  };

  std::vector<Step> steps_;
  std::size_t index_ = 0;
  std::shared_ptr<const Scene> saved_;
};

/// `scene` with the parts of `other` that are no edits: the open stage, the camera, the theme and
/// the panels.
Scene withViewingStateOf(Scene scene, const Scene& other);

}  // namespace sierpinski
