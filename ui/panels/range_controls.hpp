#pragma once

#include <QObject>
#include <functional>

#include "core/scene/scene.hpp"

class QComboBox;
class QFormLayout;

namespace sierpinski {

class Entry;

/// The choice of colour range, with the fields for a fixed one.
class RangeControls : public QObject {
  Q_OBJECT

 public:
  RangeControls(QFormLayout& form, std::function<void(Range, Interval)> chosen);

  void display(Range range, Interval fixed, bool shown = true);

 private:
  void fix(Interval range);

  QFormLayout& form_;
  std::function<void(Range, Interval)> chosen_;
  Interval fixed_;
  QComboBox* range_;
  Entry* low_;
  Entry* high_;
  QWidget* ends_;
};

}  // namespace sierpinski
