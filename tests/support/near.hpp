#pragma once

#include <QTest>
#include <algorithm>
#include <cmath>
#include <span>

#define VERIFY_NEAR(value, expected, tolerance)                                                    \
  do {                                                                                             \
    const double found = (value);                                                                  \
    QVERIFY2(std::abs(found - (expected)) <= (tolerance),                                          \
             qPrintable(                                                                           \
                 QString("%1, not %2").arg(found, 0, 'g', 14).arg(1.0 * (expected), 0, 'g', 14))); \
  } while (false)

namespace sierpinski::test {

/// In parts of the largest magnitude that is expected. NaN if any value is.
inline double relativeGap(std::span<const double> values, std::span<const double> expected) {
  double gap = values.size() == expected.size() ? 0 : HUGE_VAL;
  double size = 1e-300;
  for (std::size_t i = 0; i < std::min(values.size(), expected.size()); ++i) {
    if (std::isnan(values[i] - expected[i])) return NAN;
    gap = std::max(gap, std::abs(values[i] - expected[i]));
    size = std::max(size, std::abs(expected[i]));
  }
  return gap / size;
}

}  // namespace sierpinski::test
