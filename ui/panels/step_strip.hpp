#pragma once

#include <QWidget>

#include "ui/document/document.hpp"

namespace sierpinski {

/// The time step in one row, for presenting without the side bar.
class StepStrip : public QWidget {
 public:
  explicit StepStrip(Document& document);
};

}  // namespace sierpinski
