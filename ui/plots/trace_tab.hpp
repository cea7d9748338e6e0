#pragma once

#include "ui/plots/plot_tab.hpp"

namespace sierpinski {

/// The heat trace of the run being edited, or of a finer level if its own shows too little.
class TraceTab : public PlotTab {
  Q_OBJECT

 public:
  TraceTab(Document& document, Player& player);

 private:
  [[nodiscard]] Scene subject() const override;
  Worker::Job measure(const Scene& scene) override;

  QLabel* note_;
};

}  // namespace sierpinski
