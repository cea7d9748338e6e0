#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "core/scene/scene.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {

/// The scenes that Undo and Redo move through. It is a plain value, unlike a QUndoStack, so that it
/// can be set aside with its scene, and mended when an edit turns out to have no solution.
class EditHistory {
 public:
  EditHistory(std::shared_ptr<const Scene> first, bool saved);

  [[nodiscard]] const Scene& current() const { return *steps_[index_].scene; }
  [[nodiscard]] bool isSaved() const { return steps_[index_].scene == saved_; }
  /// The edit that undo() would take back.
  [[nodiscard]] std::optional<Message> lastEdit() const;
  [[nodiscard]] bool canRedo() const { return index_ + 1 < steps_.size(); }

  /// With `merge`, it joins the edit before if that has the same name.
  void push(Message name, std::shared_ptr<const Scene> scene, bool merge);
  /// These return false if there is no such step.
  bool undo();
  bool redo();
  void markSaved() { saved_ = steps_[index_].scene; }

  /// Notes that the current scene could be solved.
  void confirm();
  /// Gives the runs of that scene to every step that has been made or visited since. Whatever else
  /// those steps changed stays, and so neither Undo nor Redo leads into the failure again.
  void retreat();

 private:
  struct Step {
    std::optional<Message> name;
    std::shared_ptr<const Scene> scene;
    bool onTrial = false;
  };

  std::vector<Step> steps_;
  std::size_t index_ = 0;
  std::shared_ptr<const Scene> saved_;
  std::shared_ptr<const Scene> solved_;
};

/// `scene` with those parts of the other's view that are no edits: the camera, theme and panels.
Scene lookedAtLike(Scene scene, const Scene& other);

}  // namespace sierpinski
