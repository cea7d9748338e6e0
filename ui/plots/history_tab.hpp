#pragma once

#include "ui/plots/plot_tab.hpp"

class QComboBox;

namespace sierpinski {

/// Figures over the whole timeline, with a marker that follows the playhead and moves it.
class HistoryTab : public PlotTab {
  Q_OBJECT

 public:
  /// `plot` is one that Charts::overTime() makes.
  HistoryTab(Document& document, Player& player, Plot plot);

 private:
  [[nodiscard]] Scene subject() const override;
  Worker::Job measure(const Scene& scene) override;
  void follow() override;
  void present();

  History history_;
  // The curves that are shown, and the time at which they begin.
  std::tuple<Curves, double, std::optional<double>> shown_;
  QComboBox* figures_;
};

}  // namespace sierpinski
