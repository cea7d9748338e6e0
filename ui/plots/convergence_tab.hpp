#pragma once

#include "ui/plots/plot_tab.hpp"

class QComboBox;
class QLabel;

namespace sierpinski {

/// Plots the error of the run being edited against the level m or the time step h, with the
/// observed orders of convergence.
class ConvergenceTab : public PlotTab {
  Q_OBJECT

 public:
  explicit ConvergenceTab(Document& document);

 private:
  [[nodiscard]] Scene subject() const override;
  Worker::Job measure(const Scene& scene) override;
  void follow() override;
  void present();

  std::optional<Convergence> result_;
  Against shown_ = Against::Level;
  QComboBox* against_;
  QLabel* orders_;
};

}  // namespace sierpinski
