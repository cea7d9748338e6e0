#include "ui/plots/plot_export.hpp"

#include "ui/plots/chart_file.hpp"
#include "ui/render/labels.hpp"
#include "ui/render/lettering.hpp"

namespace sierpinski {
namespace {

std::unique_ptr<Chart> chartOf(const Scene& scene, ChartData data) {
  auto chart = std::make_unique<Chart>(Labels::choice(plotOf(scene.view)));
  chart->setFont(pictureFont(13));  // Not the desktop's size, so that every system gives this file.
  chart->setLogAxes(Charts::logAxes(plotOf(scene.view), scene));
  chart->setTheme(scene.view.theme);
  chart->setData(std::move(data));
  return chart;
}

}  // namespace

std::vector<Message> exportPlot(const Scene& scene, const ExportRequest& request,
                                const Task& task) {
  return saveChart(*chartOf(scene, measurePlot(scene, task)), request);
}

}  // namespace sierpinski
