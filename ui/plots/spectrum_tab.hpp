#pragma once

#include "ui/plots/plot_tab.hpp"

class QLabel;
class QSpinBox;
class QTableView;

namespace sierpinski {

class EigenvalueTable;

/// The eigenvalues of the run being edited. A click on one starts the run from its mode.
class SpectrumTab : public PlotTab {
  Q_OBJECT

 public:
  SpectrumTab(Document& document, Player& player);

 private:
  [[nodiscard]] Scene subject() const override;
  Worker::Job measure(const Scene& scene) override;
  void follow() override;
  void startFromMode(std::size_t number);

  Player& player_;
  EigenvalueTable* eigenvalues_;
  QTableView* table_;
  QSpinBox* mode_;
  QLabel* note_;
};

}  // namespace sierpinski
