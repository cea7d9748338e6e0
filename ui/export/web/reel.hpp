#pragma once

#include <QByteArray>
#include <QString>

#include "core/export/frame_source.hpp"
#include "core/export/request.hpp"
#include "ui/export/web/chart_model.hpp"

namespace sierpinski {

/// All that a page plays: one scene on a few levels, each at the same places of its timeline.
struct Reel {
  struct Level {
    QString label;      ///< Its m, or those of two runs.
    QByteArray packed;  ///< By a Recording.
    bool coarsened = false;
  };

  struct Mark {
    std::int64_t step;
    int frame;
  };

  std::vector<Level> levels;   ///< From coarse to fine.
  int ownLevel = 0;            ///< The place of the scene's own among them.
  int drawnLevel = 0;          ///< The m that is drawn for it.
  int timelineFrames = 0;      ///< One more may follow, which is the steady state.
  std::optional<int> opening;  ///< The frame of the scene's moment, if it has one.
  std::vector<Mark> marks;
  bool blowsUp = false;  ///< Then it ends there.
  Seconds playing{0};
  Frames poster;                    ///< Of the own level, at a time that tells of the run.
  std::optional<ChartModel> chart;  ///< The plot that goes with the poster.
};

/// Within `mostBytes` if it can be, with fewer walkers, arrows or levels, or coarser cells. Throws
/// Error or Cancelled. A stage of a lesson has only its own level, which its sentence speaks of.
Reel recordReel(const Scene& scene, const ExportRequest& request, qsizetype mostBytes,
                const Task& task);

}  // namespace sierpinski
