#pragma once

#include <QImage>

namespace sierpinski {

/// `picture` on white paper, without its text.
QImage flattened(const QImage& picture);

/// A 32-bit `picture` grown to `size` by repeating its last column and row.
QImage padded(const QImage& picture, QSize size);

/// `picture` with straight alpha, where invisible pixels have the colour of a visible neighbour.
/// An encoder that mixes neighbouring colours then draws no dark fringe.
QImage withColourBleed(const QImage& picture);

}  // namespace sierpinski
