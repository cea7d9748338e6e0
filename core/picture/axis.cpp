#include "core/picture/axis.hpp"

#include <algorithm>
#include <cmath>

#include "core/picture/ticks.hpp"

namespace sierpinski {
namespace {

constexpr double nearUnderflow = 1e-290;

bool isOneValue(Interval range) {
  constexpr double rounding = 1e-9;  // Solvers promise 1e-10 of the largest value.
  return range.high - range.low <=
         std::max(rounding * std::max(range.high, -range.low), nearUnderflow);
}

}  // namespace

Axis::Axis(Interval range) : Axis(range, Kind::Linear, 0) {}

Axis::Axis(Interval range, double floor)
    : Axis(range, range.low >= -floor && range.high >= 0 ? Kind::Log : Kind::SymmetricLog,
           std::max(floor, 1e-300)) {}

Axis::Axis(Interval range, Kind kind, double floor)
    : kind_(kind), range_(range), floor_(floor), constant_(isOneValue(range)) {
  if (std::abs(range.high) <= nearUnderflow) constantAt_ = 0;
  if (constant_) return;
  if (kind == Kind::Log) range_.low = std::max(range.low, floor);
  offset_ = transformed(range_.low);
  span_ = transformed(range_.high) - offset_;
  zero_ = kind == Kind::Log ? 0 : -offset_ / span_;
}

double Axis::transformed(double value) const {
  if (kind_ == Kind::Linear) return value;
  if (kind_ == Kind::Log) return std::log(value);
  const double size = std::abs(value);
  return std::copysign(size <= floor_ ? size / floor_ : 1 + std::log10(size / floor_), value);
}

double Axis::position(double value) const {
  if (constant_) return constantAt_;
  if (value <= range_.low) return 0;
  if (value >= range_.high) return 1;
  return std::clamp(place(value), 0.0, 1.0);
}

double Axis::valueAt(double place) const {
  const double level = offset_ + place * span_;
  if (kind_ == Kind::Linear) return level;
  if (kind_ == Kind::Log) return std::exp(level);
  const double size = std::abs(level);
  return std::copysign(floor_ * (size <= 1 ? size : std::pow(10.0, size - 1)), level);
}

Axis Axis::within(Interval whole) const {
  Axis axis = *this;
  if (constant_ && whole.low < whole.high && !isOneValue(whole))
    axis.constantAt_ = Axis(whole).position(range_.high);
  return axis;
}

Axis Axis::withZero() const {
  return {{std::min(range_.low, 0.0), std::max(range_.high, 0.0)}, kind_, floor_};
}

std::vector<double> Axis::ticks() const {
  if (constant_) return {range_.high};
  std::vector<double> ticks;
  if (kind_ == Kind::Log) ticks = logTicks(range_, 7);
  // Evenly spaced values would all crowd at the top.
  if (kind_ == Kind::Log && ticks.size() < 2 && range_.high > 5 * range_.low) {
    ticks.clear();
    for (const double power : logTicks({range_.low / 10, range_.high}, 7)) {
      for (const double tick : {power, 2 * power, 5 * power}) {
        if (tick >= range_.low && tick <= range_.high) ticks.push_back(tick);
      }
    }
  }
  if (kind_ == Kind::SymmetricLog) {
    // Ticks stand at the same powers of ten on both sides of 0, counted from the largest.
    const bool both = range_.low < 0 && range_.high > 0;
    const std::vector<double> powers = logTicks({floor_, std::max(range_.high, -range_.low)}, 400);
    const std::size_t stride = (std::max<std::size_t>(powers.size(), 1) - 1) / (both ? 4 : 7) + 1;
    ticks = {0};
    for (std::size_t i = 0; i < powers.size(); i += stride) {
      for (const double sign : {-1, 1}) ticks.push_back(sign * powers[powers.size() - 1 - i]);
    }
    std::erase_if(ticks, [&](double tick) { return tick < range_.low || tick > range_.high; });
    std::ranges::sort(ticks);
  }
  return ticks.size() >= 2 ? ticks : linearTicks(range_);
}

}  // namespace sierpinski
