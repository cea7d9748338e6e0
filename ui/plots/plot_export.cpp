#include "ui/plots/plot_export.hpp"

#include "ui/plots/chart_file.hpp"
#include "ui/render/labels.hpp"
#include "ui/render/lettering.hpp"

namespace sierpinski {

std::unique_ptr<Chart> chartOf(const Scene& scene, ChartData data) {
  const Plot plot = scene.view.sweep ? Plot::History : plotOf(scene.view);
  auto chart = std::make_unique<Chart>(Labels::choice(plot));
  chart->setFont(pictureFont(13));  // Not the desktop's size, so that every system gives this file.
  chart->setLogAxes(scene.view.sweep ? Charts::logAxesOfSweep(scene)
                                     : Charts::logAxes(plot, scene));
  chart->setTheme(scene.view.theme);
  chart->setData(std::move(data));
  return chart;
}

std::vector<Message> exportPlot(const Scene& scene, const ExportRequest& request,
                                const Task& task) {
  return saveChart(*chartOf(scene, measurePlot(scene, task)), request);
}

}  // namespace sierpinski
