#pragma once

#include <QPainter>

#include "tests/window/text_boxes.hpp"
#include "tests/window/user.hpp"
#include "ui/plots/chart.hpp"
#include "ui/render/overlay.hpp"

namespace sierpinski::test {

/// The plot that is in sight, or null.
inline Chart* chartIn(const User& user) {
  const QWidget* plot = user.visible("plot");
  return plot == nullptr ? nullptr : qobject_cast<Chart*>(plot->parentWidget());
}

/// Every text that the window paints: on its widgets, on the picture and on the plot. Sizes are in
/// the window's own pixels.
inline std::vector<TextBoxes::Text> textsInSight(const User& user) {
  Picture picture = user.settle();
  Chart* chart = chartIn(user);
  if (chart != nullptr)
    waitUntil([&] { return !chart->chartData().curves.empty(); }, "the plot is measured");
  TextBoxes device(user.window().size());
  user.window().render(&device);
  // The picture and the plot reach the window as pixels.
  if (chart != nullptr) chart->paint(device, user.find("plot").size(), 1);
  QPainter painter(&device);
  painter.scale(1 / user.window().devicePixelRatioF(), 1 / user.window().devicePixelRatioF());
  paintOverlay(painter, picture);
  painter.end();
  return device.texts();
}

inline QString wordsInSight(const User& user) {
  QStringList words{user.window().windowTitle()};
  for (const TextBoxes::Text& text : textsInSight(user)) words << text.words;
  return words.join(' ').simplified();
}

}  // namespace sierpinski::test
