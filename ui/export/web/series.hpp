#pragma once

#include <QByteArray>
#include <array>
#include <span>
#include <vector>

namespace sierpinski {

/// Rows of whole numbers that change smoothly from one to the next, in bytes that deflate well.
///
/// Each number is stored as its miss from the straight line through the two rows before, with the
/// sign in the lowest bit, seven bits to a byte. Sizes must stay below 2^27.
class Series {
 public:
  void add(std::vector<int> row);
  [[nodiscard]] const QByteArray& bytes() const { return bytes_; }

 private:
  std::array<std::vector<int>, 2> before_;
  QByteArray bytes_;
};

/// round((ln |value| + 750) · 2^16), with the sign of `value`. The 750 keeps the sum positive for
/// every double. Zero and values that are not finite give 0.
int logCode(double value);

}  // namespace sierpinski
