#pragma once

#include <functional>

#include "ui/document/preferences.hpp"
#include "ui/platform/worker.hpp"
#include "ui/playback/player.hpp"

namespace sierpinski {

/// Opens and saves the window's scene, and asks before unsaved work is lost.
class SceneFiles : public QObject {
  Q_OBJECT

 public:
  SceneFiles(QWidget& window, Document& document, Player& player, Preferences& preferences);

  void askToOpen();
  void open(const Origin& origin);
  /// Opens a preset or a lesson. Controls that were only tried out on one are no work to ask about.
  void browse(const Origin& origin);
  /// Goes to the next lesson (+1) or the one before (−1).
  void turnLesson(int direction);

  /// `then` is called once the scene is on disk.
  void save(const std::function<void()>& then = {});
  void saveAs(const std::function<void()>& then = {});
  void saveAsLesson(const Lesson& lesson);

  /// Calls `then`, unless there is unsaved work and the user chooses to keep it open.
  void leave(const std::function<void()>& then);

  /// Where file dialogs start.
  [[nodiscard]] QString folder() const;

 signals:
  void saved(const QString& file);
  void failed(const QString& reason);

 private:
  void load(const Origin& origin);
  void askAndWrite(const QString& suggestion, const Scene& scene,
                   const std::function<void()>& then);
  void write(const std::filesystem::path& file, const Scene& scene,
             const std::function<void()>& then);

  QWidget& window_;
  Document& document_;
  Player& player_;
  Preferences& preferences_;
  Origin lastAsked_;
  Worker reader_;
};

}  // namespace sierpinski
