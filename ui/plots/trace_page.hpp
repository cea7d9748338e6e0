#pragma once

#include "ui/plots/plot_page.hpp"

namespace sierpinski {

/// The heat trace of the shape being edited, with its boundary but on a level of its own.
class TracePage : public PlotPage {
  Q_OBJECT

 public:
  explicit TracePage(Document& document);

 private:
  [[nodiscard]] Scene subject() const override;
  Worker::Job measure(const Scene& scene) override;

  QLabel* note_;
};

}  // namespace sierpinski
