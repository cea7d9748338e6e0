#include "core/picture/ticks.hpp"

#include <algorithm>
#include <cmath>

namespace sierpinski {
namespace {

/// The number that a user would type. MinGW's std::pow() misses 0.001 by a rounding.
double powerOfTen(double exponent) {
  return exponent < 0 && exponent >= -22 ? 1 / std::pow(10.0, -exponent) : std::pow(10.0, exponent);
}

}  // namespace

double powerOfTenBelow(double value) { return powerOfTen(std::floor(std::log10(value))); }

std::vector<double> linearTicks(Interval range) {
  const double span = range.high - range.low;
  if (span < 1e-300) return {};
  const double power = powerOfTenBelow(span / 6);
  double step = 10 * power;
  for (const double factor : {5, 2, 1}) {
    if (span / (factor * power) <= 6.5) step = factor * power;
  }
  std::vector<double> ticks;
  const auto first = static_cast<std::int64_t>(std::ceil(range.low / step - 1e-6));
  const auto last = static_cast<std::int64_t>(std::floor(range.high / step + 1e-6));
  for (std::int64_t i = first; i <= last; ++i) ticks.push_back(static_cast<double>(i) * step);
  return ticks;
}

std::vector<double> logTicks(Interval range, int most) {
  const auto first = static_cast<int>(std::ceil(std::log10(range.low) - 1e-9));
  const auto last = static_cast<int>(std::floor(std::log10(range.high) + 1e-9));
  const int stride = std::max(0, last - first) / most + 1;
  std::vector<double> ticks;
  for (int exponent = first; exponent <= last; ++exponent) {
    if (exponent % stride == 0) ticks.push_back(powerOfTen(exponent));
  }
  return ticks;
}

std::vector<double> thinned(const std::vector<double>& ticks,
                            const std::function<double(double)>& place, double gap) {
  const auto zero = std::ranges::find(ticks, 0.0);
  const std::ptrdiff_t kept = zero == ticks.end() ? std::ssize(ticks) - 1 : zero - ticks.begin();
  const auto crowd = [&](double a, double b) { return std::abs(place(a) - place(b)) < gap; };
  for (std::ptrdiff_t stride = 1;; ++stride) {
    std::vector<double> some;
    for (std::ptrdiff_t i = 0; i < std::ssize(ticks); ++i) {
      if ((i - kept) % stride == 0) some.push_back(ticks[i]);
    }
    if (std::ranges::adjacent_find(some, crowd) == some.end()) return some;
  }
}

}  // namespace sierpinski
