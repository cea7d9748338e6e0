#pragma once

#include <QWidget>
#include <functional>
#include <optional>

#include "ui/platform/worker.hpp"
#include "ui/playback/player.hpp"
#include "ui/plots/chart.hpp"

class QLabel;
class QVBoxLayout;

namespace sierpinski {

/// A tab of the plot panel. It measures on its own thread, and only while it is in sight.
class PlotTab : public QWidget {
  Q_OBJECT

 public:
  [[nodiscard]] Chart& chart() { return *chart_; }

 protected:
  PlotTab(Document& document, Plot plot);

  [[nodiscard]] Plot plot() const { return plot_; }

  /// The part of the scene that the measurement depends on. A change to it starts measure(),
  /// unless the plot suits none of its runs.
  [[nodiscard]] virtual Scene subject() const { return {}; }
  /// Gives the job that measures `scene`. It must not touch the tab but through its deliveries.
  virtual Worker::Job measure(const Scene& /*scene*/) {
    return [](const auto& /*stop*/, const auto& /*deliver*/) {};
  }
  /// Follows any change of the document.
  virtual void follow() {}
  /// Makes the marker of a plot against time follow the playhead, and a click on the plot move the
  /// playhead.
  void followPlayhead(Player& player);

  [[nodiscard]] Document& document() const { return document_; }
  [[nodiscard]] QVBoxLayout& column() const { return *column_; }

  void showEvent(QShowEvent* event) override;
  void hideEvent(QHideEvent* event) override;

 private:
  void refresh();

  Document& document_;
  Plot plot_;
  QLabel* obstacle_;
  QWidget* contents_;
  Chart* chart_;
  QVBoxLayout* column_;
  std::optional<Scene> measured_;
  QTimer outdated_;
  Worker worker_;
};

}  // namespace sierpinski
