#pragma once

#include <QObject>
#include <functional>

#include "ui/document/draft.hpp"

namespace sierpinski {

/// The scene being worked on. Panels change it and follow it; none of them knows of another.
class Document : public QObject {
  Q_OBJECT

 public:
  /// `WithLast` makes one undo step of a drag: it joins the edit before if that has the same name.
  enum class Merge { No, WithLast };

  Document();

  [[nodiscard]] const Draft& draft() const { return draft_; }
  [[nodiscard]] const Scene& scene() const { return *draft_.scene; }
  [[nodiscard]] const std::shared_ptr<const Scene>& shared() const { return draft_.scene; }
  [[nodiscard]] const Origin& origin() const { return draft_.origin; }
  [[nodiscard]] bool isModified() const { return !draft_.history.isSaved(); }

  /// The run that the panels show and edit.
  [[nodiscard]] std::size_t activeIndex() const;
  [[nodiscard]] const Run& run() const { return scene().runs[activeIndex()]; }
  void activate(std::size_t run);

  void open(Draft draft);
  void markSaved(const std::filesystem::path& file);

  /// An edit that can be undone. One that throws or fails the checks is refused().
  void edit(const Message& name, const std::function<void(Scene&)>& change,
            Merge merge = Merge::No);
  void editRun(const Message& name, const std::function<void(Run&)>& change,
               Merge merge = Merge::No);
  /// Adds a second run. From then on an edit of one changes both, unless it is of what they differ
  /// in.
  void compare(const Property& property);

  /// Changes the view without an edit: the change is not undone, and does not count as unsaved
  /// work. While a lesson is being written, it is an edit after all.
  void adjust(const std::function<void(View&)>& change);

  [[nodiscard]] bool isWriting() const { return draft_.writing && stageCount(scene()) > 0; }
  /// Makes the scene, which is no lesson, the first stage of one that is being written. The stage
  /// gets that timeline.
  void beginLesson(const Timeline& timeline);
  /// Begins or ends the writing of the scene's lesson. One that ends with a single stage and no
  /// words is a plain scene again.
  void setWriting(bool writing);
  /// An edit of the lesson's words or of its list of stages. One that throws is refused().
  void editLesson(const Message& name, const std::function<void(Scene&)>& change,
                  Merge merge = Merge::No);
  void undo();
  void redo();

  /// Replaces the history with an amended one.
  void setHistory(EditHistory history);

 signals:
  /// Another scene has replaced this one. changed() follows.
  void opened();
  /// The history has moved, or the scene was saved. changed() follows.
  void edited();
  void changed();
  void refused(const QString& reason);
  /// An edit has brought other changes with it.
  void completed(const QString& changes);

 private:
  /// Lets a scene that has been replaced last until the event loop's next turn. A panel may be
  /// reading it: one that disables a field takes the focus away, and so enters what was typed.
  void keepLastSceneForNow();
  void followHistory();
  /// Like followHistory(), but first turns to the stage of the edit that is undone or redone, so
  /// that it is seen.
  void followHistoryAt(std::size_t stage, EditHistory::Extent extent);
  /// Takes the scene of the history as it is, at that stage, which starts anew if it is another.
  void takeWhole(std::size_t stage);

  Draft draft_{Scene{}};
  std::shared_ptr<const Scene> announced_ = draft_.scene;  ///< The scene as of the last signal.
};

}  // namespace sierpinski
