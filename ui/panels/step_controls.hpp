#pragma once

#include "ui/document/document.hpp"
#include "ui/platform/worker.hpp"

class QCheckBox;
class QWidget;

namespace sierpinski {

class Entry;
class MarkedSlider;

/// The three controls of the time step, for their owner to lay out.
class StepControls : public QObject {
  Q_OBJECT

 public:
  StepControls(Document& document, QObject* owner);

  [[nodiscard]] QWidget* field() const;
  [[nodiscard]] QWidget* slider() const;
  [[nodiscard]] QWidget* lock() const;

  /// Whether the slider marks where steps become unstable, which may be what a stage is asking.
  void setLimitsShown(bool shown);

 private:
  void slideTo(int value);
  void enterStep(const std::string& text);
  void refresh();

  Document& document_;
  bool limitsShown_ = true;
  Entry* step_;
  MarkedSlider* slider_;
  QCheckBox* unlock_;
  // Finds the true limit of the step, which is an eigenvalue problem except on the simplices.
  Worker limitFinder_;
};

}  // namespace sierpinski
