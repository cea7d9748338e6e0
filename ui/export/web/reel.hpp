#pragma once

#include <QByteArray>
#include <QString>

#include "core/export/frame_source.hpp"
#include "core/export/request.hpp"
#include "ui/export/web/chart_model.hpp"

namespace sierpinski {

/// All that a page plays: one scene on a few levels, each at the same places of its timeline. If
/// the scene has a sweep, its values take the place of the levels.
struct Reel {
  struct Level {
    QString label;      ///< The level's number m, the numbers of two runs, or a value.
    QByteArray packed;  ///< The result of Recording::packed().
    bool coarsened = false;
  };

  struct Mark {
    std::int64_t step;
    int frame;
  };

  std::vector<Level> levels;                ///< The recorded levels, from coarse to fine.
  Message slider = Message::tr("Level m");  ///< What the `levels` differ in.
  int ownLevel = 0;                         ///< The index in `levels` of the scene's own level.
  int drawnLevel = 0;                       ///< The level m that is drawn for the scene's own.
  /// The number of frames on the timeline. One more may follow, which is the steady state.
  int timelineFrames = 0;
  /// Whether the last frame of all is the one that waits with the question of a stage.
  bool asks = false;
  std::optional<int> opening;  ///< The frame of the scene's moment, if it has one.
  std::vector<Mark> marks;
  std::optional<Message> whyItEnds;  ///< Why the reel ends before the timeline does, if it does.
  Seconds playing{0};
  /// The frames of the poster: the scene's own level, at a time that is typical of the run.
  Frames poster;
  std::optional<ChartModel> chart;  ///< The plot that goes with the poster.
};

/// Records a scene, within `mostBytes` if fewer walkers, arrows or levels, or coarser cells, can
/// achieve that. A stage of a lesson has only its own level, which its sentence speaks of. Throws
/// Error or Cancelled.
Reel recordReel(const Scene& scene, const ExportRequest& request, qsizetype mostBytes,
                const Task& task);

}  // namespace sierpinski
