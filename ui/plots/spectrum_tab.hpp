#pragma once

#include "ui/plots/plot_tab.hpp"

class QLabel;
class QSpinBox;
class QTableView;

namespace sierpinski {

class EigenvalueTable;

/// The runs' eigenvalues, with a table of those of the run being edited. A click on one starts that
/// run from its mode.
class SpectrumTab : public PlotTab {
  Q_OBJECT

 public:
  SpectrumTab(Document& document, Player& player);

 private:
  [[nodiscard]] Scene subject() const override;
  Worker::Job measure(const Scene& scene) override;
  void follow() override;
  /// Draws the spectra, with the band of a reaction, and lists the edited run's.
  void present();
  void startFromMode(std::size_t number);

  Player& player_;
  std::vector<std::vector<Eigenvalue>> spectra_;
  std::vector<Run> presented_;  // The runs that the chart was made for.
  std::size_t listed_ = 0;      // Which of the spectra the table has.
  EigenvalueTable* eigenvalues_;
  QTableView* table_;
  QSpinBox* mode_;
  QLabel* note_;
};

}  // namespace sierpinski
