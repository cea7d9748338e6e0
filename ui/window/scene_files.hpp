#pragma once

#include <functional>

#include "ui/document/preferences.hpp"
#include "ui/document/rollback.hpp"
#include "ui/lessons/shelf.hpp"
#include "ui/platform/worker.hpp"
#include "ui/playback/player.hpp"

namespace sierpinski {

/// Opens and saves the window's scene. Work is set aside when lessons are turned, and asked about
/// before it is lost.
class SceneFiles : public QObject {
  Q_OBJECT

 public:
  SceneFiles(QWidget& window, Document& document, Player& player, Preferences& preferences);

  void askToOpen();
  /// Opens a scene in place of the present one.
  void open(const Origin& origin);

  // The following functions set the present scene aside, and so need not ask about unsaved work.

  /// Opens a preset, or a lesson as it was left. The lesson that is open starts afresh.
  void browse(const Origin& origin);
  /// Goes to the next page of the shelf (+1) or the one before (−1), at a stage or as it was left.
  void turnLesson(int direction, std::optional<std::size_t> stage = {});
  /// One press of a clicker: on to the answer, the next stage or the next lesson (+1), or back
  /// (−1).
  void advance(int direction);
  /// Opens a stage of the present lesson at its beginning.
  void turnStage(std::size_t number);
  void turnTo(Draft draft);
  /// Begins a lesson with what is on the screen. A lesson that is open is set aside.
  void writeNewLesson();

  /// Goes back to what could last be solved, in this scene or the one before, after solving has
  /// failed.
  void retreat();

  /// The document's draft, with the playhead where it now is.
  [[nodiscard]] Draft present() const;

  /// Saves `draft`, and calls `then` once it is on disk.
  void save(const Draft& draft, const std::function<void()>& then = {});
  void saveAs(const Draft& draft, const std::function<void()>& then = {});

  /// The present scene if it is modified, and those set aside that hold work.
  [[nodiscard]] std::vector<Draft> unsaved() const;
  void showUnsaved();
  /// Asks about all unsaved scenes at once. Calls `then` unless the user chooses to stay.
  void leaveAll(const std::function<void()>& then);

  /// Where file dialogs start.
  [[nodiscard]] QString folder() const;

 signals:
  void saved(const QString& file);
  /// A scene with unsaved work has given way to one that the user chose.
  void workSetAside();
  void failed(const QString& reason);

 private:
  void load(const Origin& origin, const std::function<void(Draft)>& loaded);
  void replaceWith(Draft draft);
  void stopReading();
  void leave(const std::function<void()>& then);
  void askAndWrite(const Draft& draft, const QString& suggestion,
                   const std::function<void()>& then);
  void write(Draft draft, const std::filesystem::path& file, const std::function<void()>& then);

  QWidget& window_;
  Document& document_;
  Player& player_;
  Preferences& preferences_;
  Shelf shelf_;
  Rollback rollback_;
  /// The lesson last turned to, until it is on screen. Turning goes on from it, so that quick
  /// clicks all count and a broken lesson can be passed.
  std::optional<Origin> awaited_;
  // The stage last turned to, until it is on screen. Turning goes on from it.
  std::optional<std::size_t> awaitedStage_;
  /// While a lesson is being read, the presses of the clicker that are to follow.
  std::optional<std::vector<int>> presses_;
  Worker reader_;
};

}  // namespace sierpinski
