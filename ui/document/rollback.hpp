#pragma once

#include "ui/document/document.hpp"

namespace sierpinski {

/// Takes the document back to what could last be solved, when solving refuses what followed.
class Rollback : public QObject {
 public:
  explicit Rollback(Document& document);

  /// Notes that the document's scene could be solved, which makes it the one to go back to.
  void confirm();

  /// Keeps `draft` to go back to, as another scene is about to take its place.
  void leave(Draft draft);

  /// Brings back the scene that was left, if the present one was never solved.
  ///
  /// Else gives the runs that were last solved to every step of the history that has been made or
  /// visited since. Whatever else those steps changed stays, and so neither Undo nor Redo leads
  /// into the failure again.
  void retreat();
  [[nodiscard]] bool wouldReopen() const { return left_.has_value(); }

 private:
  Document& document_;
  std::shared_ptr<const Scene> solved_ = std::make_shared<const Scene>();
  std::vector<std::weak_ptr<const Scene>> onTrial_;
  std::optional<Draft> left_{Draft(Scene{})};  // Even the first scene has something to go back to.
};

}  // namespace sierpinski
