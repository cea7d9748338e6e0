#pragma once

#include <QUndoStack>
#include <filesystem>
#include <functional>
#include <memory>
#include <string>

#include "core/scene/scene.hpp"

namespace sierpinski {

/// Where a scene came from: a file that Save writes to, a shipped preset, or neither.
struct Origin {
  std::filesystem::path file;
  std::string preset;
  bool operator==(const Origin&) const = default;
};

/// The scene being worked on, with its history of edits. Panels change it and follow it; none of
/// them knows of another.
class Document : public QObject {
  Q_OBJECT

 public:
  /// `WithLast` makes one undo step of a drag: it joins the edit before if that has the same name.
  enum class Merge { No, WithLast };

  Document();

  [[nodiscard]] const Scene& scene() const { return *scene_; }
  [[nodiscard]] const std::shared_ptr<const Scene>& shared() const { return scene_; }
  [[nodiscard]] const Origin& origin() const { return origin_; }
  [[nodiscard]] QUndoStack& history() { return history_; }
  [[nodiscard]] bool isModified() const { return !history_.isClean(); }

  /// The run that the panels show and edit.
  [[nodiscard]] std::size_t activeIndex() const;
  [[nodiscard]] const Run& run() const { return scene_->runs[activeIndex()]; }
  void activate(std::size_t run);

  void open(Scene scene, Origin origin = {}, bool modified = false);
  void markSaved(const std::filesystem::path& file);

  /// An edit that can be undone. One that throws InputError or fails the checks is refused().
  void edit(const QString& name, const std::function<void(Scene&)>& change,
            Merge merge = Merge::No);
  void editRun(const QString& name, const std::function<void(Run&)>& change,
               Merge merge = Merge::No);
  /// A change of how one is looking, which is no work to undo or to lose.
  void adjust(const std::function<void(View&)>& change);

  /// Notes that the scene could be solved; retreat() comes back to the last such.
  void confirm();
  void retreat();

 signals:
  /// Another scene has replaced this one. changed() follows.
  void opened();
  void changed();
  void refused(const QString& reason);

 private:
  class Edit;
  void restore(const Scene& scene);
  void set(Scene scene);

  struct Solvable {
    std::shared_ptr<const Scene> scene;
    Origin origin;
    bool modified = false;
    bool replaced = false;
  };

  std::shared_ptr<const Scene> scene_;
  Origin origin_;
  std::size_t active_ = 0;
  Solvable solvable_;
  bool undone_ = false;  // Whether the last change was an Undo.
  QUndoStack history_;
};

}  // namespace sierpinski
