#pragma once

#include <QWidget>

#include "ui/document/document.hpp"

namespace sierpinski {

/// How the timeline is played: its end, its axis and its speed.
class TimelineSettings : public QWidget {
  Q_OBJECT

 public:
  explicit TimelineSettings(Document& document);
};

}  // namespace sierpinski
