#pragma once

#include <QJsonArray>

#include "ui/export/web/chart_model.hpp"
#include "ui/export/web/series.hpp"
#include "ui/render/picture.hpp"

namespace sierpinski {

/// The pictures of a scene at one time after another: a `Level` of resources/web/data.js.
class Recording {
 public:
  /// About how many bytes a coordinate of an arrow or a trail takes, once packed.
  static constexpr double coordinateBytes = 2.6;

  /// Heights are rounded to so many steps in a unit of length.
  static constexpr double heightSteps = 4096;

  /// What each pane may show.
  struct Limits {
    std::size_t points = 0;  ///< The most points, or their worth in triangles.
    std::size_t cellsWithArrows = 2000;
  };

  /// `chart` is the scene's plot, unless that is the profile, which each frame has its own of.
  /// `among` is the spread of a sweep that the scene is one value of.
  Recording(Scene scene, Limits limits, std::optional<ChartModel> chart,
            const std::optional<Spread>& among);

  /// `asking` is for the frame that a stage waits at with its question.
  void add(const Frames& frames, bool asking = false);

  /// The recording as a page holds it: JSON, a zero byte and each pane's three series, deflated.
  [[nodiscard]] QByteArray packed() const;

  /// The level that the first pane draws.
  [[nodiscard]] int drawnLevel() const { return drawnLevel_; }
  /// The limits under which the costliest pane draws a coarser level, if it has one above 0.
  [[nodiscard]] std::optional<Limits> coarser() const;
  /// The bytes that the cells of a frame take once packed, if they are all noise.
  [[nodiscard]] double mostCellBytes() const { return mostCellBytes_; }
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
  Limits limits_;
  std::optional<ChartModel> chart_;
  std::optional<Spread> among_;
  QJsonArray markers_;
  std::size_t costliest_ = 0;  // Of the panes that draw a level above 1.
  double mostCellBytes_ = 0;
  int drawnLevel_ = 0;
  bool coarsened_ = false;
  QJsonArray models_;
  std::vector<Track> tracks_;
  QByteArray frames_;  // The frames, kept as JSON text because that takes a tenth of the memory.
  std::vector<const Palette*> palettes_;
};

}  // namespace sierpinski
