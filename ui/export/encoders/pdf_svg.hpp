#pragma once

#include <QByteArray>
#include <QSize>
#include <QString>
#include <functional>

#include "core/export/formats.hpp"

class QPaintDevice;

namespace sierpinski {

/// The area of a PDF or an SVG, measured in pixels of which `dpi` make an inch.
struct Artboard {
  static constexpr const char* creator = "Sierpinski Heat";

  Format format = Format::Pdf;
  QSize size;
  int dpi = 96;
  QString title;
};

/// A warning if the artboard is a PDF of a size that some readers do not take.
std::vector<Message> notesOn(const Artboard& artboard);

/// The bytes of a file in which text stays text. `paint` gets the device to begin a painter on.
QByteArray encodeVector(const Artboard& artboard, const std::function<void(QPaintDevice&)>& paint);

}  // namespace sierpinski
