#pragma once

#include <QTabBar>

#include "ui/document/document.hpp"

namespace sierpinski {

/// Chooses which of two runs the controls change.
class RunTabs : public QTabBar {
  Q_OBJECT

 public:
  explicit RunTabs(Document& document);
};

}  // namespace sierpinski
