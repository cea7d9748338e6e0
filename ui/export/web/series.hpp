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

/// The logarithm of a value's size, in steps of 2^−16 from that of the least double, with its sign.
int logCode(double value);

}  // namespace sierpinski
