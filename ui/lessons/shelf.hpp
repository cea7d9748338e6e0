#pragma once

#include <optional>
#include <vector>

#include "ui/document/draft.hpp"

namespace sierpinski {

/// Whether leaving the draft for good would lose something. Every unsaved change counts, except
/// that of the level, the time or the view of a shipped scene that has not been in the lesson
/// editor.
bool holdsWork(const Draft& draft);

/// The scenes that the user has turned away from, each as it was left.
///
/// With the lessons they make the places of a lecture. Scenes that are no lessons come first, the
/// oldest in front, so that turning back always leads to what was there.
class Shelf {
 public:
  /// Stores `draft`, in place of any with the same id. Its lesson is no longer being written, as it
  /// may come back in front of a class.
  void put(Draft draft);
  void remove(const QUuid& id);

  [[nodiscard]] const std::vector<Draft>& drafts() const { return drafts_; }
  [[nodiscard]] const Draft* lesson(const Origin& origin) const;

  /// A lesson, or a draft on the shelf, or both.
  struct Place {
    Origin origin;
    const Draft* draft = nullptr;
  };

  /// The place after (+1) or before (−1) the lesson `origin` or, if that is no lesson, the draft
  /// with this id.
  [[nodiscard]] std::optional<Place> neighbour(const Origin& origin, const QUuid& id,
                                               int direction) const;

 private:
  std::vector<Draft> drafts_;
};

}  // namespace sierpinski
