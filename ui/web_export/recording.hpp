#pragma once

#include <QJsonArray>

#include "ui/render/picture.hpp"
#include "ui/web_export/series.hpp"

namespace sierpinski {

/// The pictures of a scene at one time after another: a `Level` of resources/web/data.js.
class Recording {
 public:
  /// `budget` is the most points in a pane, or their worth in triangles.
  Recording(Scene scene, std::size_t budget);

  void add(const Frames& frames);

  /// JSON, a zero byte and each pane's three series, deflated.
  [[nodiscard]] QByteArray packed() const;

  /// The level that the first pane draws.
  [[nodiscard]] int drawnLevel() const { return drawnLevel_; }
  [[nodiscard]] bool isCoarsened() const { return coarsened_; }

 private:
  struct Track {
    Series values;
    Series shades;
    Series heights;
  };

  static void addCells(const Drawing& drawing, Track& track);
  QJsonObject legendOf(const Picture& picture);

  std::shared_ptr<const Scene> scene_;
  std::size_t budget_;
  int drawnLevel_ = 0;
  bool coarsened_ = false;
  QJsonArray models_;
  std::vector<Track> tracks_;
  QByteArray frames_;  // As text, which takes a tenth of the memory.
  std::vector<const Palette*> palettes_;
};

}  // namespace sierpinski
