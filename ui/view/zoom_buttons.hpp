#pragma once

#include <QWidget>

#include "ui/view/view_input.hpp"

namespace sierpinski {

/// Zooms without a wheel or a keyboard, as on a whiteboard.
class ZoomButtons : public QWidget {
  Q_OBJECT

 public:
  ZoomButtons(Document& document, ViewInput& input);
};

}  // namespace sierpinski
