#include "ui/export/pictures/still.hpp"

#include <QPainter>
#include <algorithm>

#include "ui/render/legend.hpp"
#include "ui/render/overlay.hpp"
#include "ui/render/swept_shots.hpp"

namespace sierpinski {
namespace {

/// The grid, as columns × rows, whose tiles hold the largest pictures.
QSize sheetGrid(QSize size, int count, double aspect) {
  QSize best;
  double largest = 0;
  for (int columns = 1; columns <= count; ++columns) {
    const int rows = (count + columns - 1) / columns;
    const double height = std::min(size.width() / aspect / columns, 1.0 * size.height() / rows);
    const double worth = height * (count % columns == 0 ? 1.05 : 1);  // A full grid looks better.
    if (worth > largest) best = {columns, rows};
    largest = std::max(largest, worth);
  }
  return best;
}

void paintSheet(QPainter& painter, Shot sheet, const ExportRequest& request, const Task& task,
                const ShotPainter& paintShot, SimulationLimits limits) {
  const Scene& scene = *sheet.scene;
  const std::size_t count = tileCount(scene, request);
  sheet.legend = hasSteadyRange(scene.view, showsDifference(scene));
  const Layout layout(sheet, 1);
  const QSize room = layout.body.toRect().size();
  const bool twoPanes = scene.runs.size() > 1 && !showsDifference(scene);
  const QSize grid =
      sheetGrid(room, static_cast<int>(count), (twoPanes ? 2 : 1.05) + (sheet.legend ? 0 : 0.2));

  Shot tile = sheet;
  tile.size = QSize(room.width() / grid.width(), room.height() / grid.height()).expandedTo({1, 1});
  tile.textScale = 1.2;  // A tile is printed at a fraction of a figure's width.
  tile.legend = !sheet.legend;
  tile.caption = false;
  std::optional<Spread> shared;
  const auto paintTile = [&](std::size_t index, const Shot& shot) {
    const auto [row, column] = std::div(static_cast<int>(index), grid.width());
    painter.save();
    const auto restore = qScopeGuard([&] { painter.restore(); });  // If stopped, too.
    painter.translate(column * tile.size.width(), row * tile.size.height());
    Spread spread = paintShot(painter, shot).spread;
    spread.extremes = hull(spread.extremes, shared.value_or(spread).extremes);
    shared = spread;
  };
  if (scene.view.sweep) {
    const double solved = solvingShare(scene);
    const SweptShots shots(scene, task.part(0, solved), limits);
    for (std::size_t i = 0; i < count; ++i) {
      const Task ofTile = task.part(solved, 1).nth(i, count);
      paintTile(i, shots.of(i, tile, ofTile));
      ofTile.progress()(1);
    }
  } else {
    forEachFrame(
        scene, sheetTimes(scene, request), task,
        [&](std::size_t index, const Frames& frames) {
          tile.frames = frames;
          paintTile(index, tile);
        },
        limits);
  }
  if (shared) paintLegend(painter, sheet, layout, *shared);
  paintCaption(painter, sheet, layout);
}

}  // namespace

Scene sceneOfStill(Scene scene, const ExportRequest& request) {
  Timeline& timeline = scene.timeline;
  timeline.now = request.sheet.empty() ? timeline.moment() : sheetTimes(scene, request).front();
  if (timeline.now != steadyTime) timeline.end = std::max(timeline.end, *timeline.now);
  return scene;
}

Shot shotOfStill(const Scene& scene, const ExportRequest& request, const Task& task) {
  Shot shot{std::make_shared<const Scene>(sceneOfStill(scene, request)),
            {},
            toQSize(request.size),
            Quality::Print,
            request.transparent};
  if (!isSheet(scene, request)) {
    forEachFrame(scene, {shot.scene->timeline.moment()}, task,
                 [&](std::size_t, const Frames& frames) { shot.frames = frames; });
  }
  return shot;
}

void paintStill(QPainter& painter, const Scene& scene, const ExportRequest& request,
                const Task& task, const ShotPainter& paintShot, SimulationLimits limits) {
  const Shot shot = shotOfStill(scene, request, task);
  if (isSheet(scene, request)) return paintSheet(painter, shot, request, task, paintShot, limits);
  paintShot(painter, shot);
}

}  // namespace sierpinski
