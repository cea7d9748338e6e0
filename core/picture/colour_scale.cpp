#include "core/picture/colour_scale.hpp"

#include <algorithm>
#include <cmath>

#include "core/picture/ticks.hpp"

namespace sierpinski {
namespace {

/// Evenly spaced stops. Viridis, inferno and plasma are by van der Walt, Smith and Firing (CC0);
/// cool-warm follows Moreland, with a darker middle that shows on white.
using Stops = std::array<std::uint32_t, 9>;
constexpr std::array<Stops, 5> colourStops{{
    {0x2f55f0, 0x1f8df5, 0x17bfe0, 0x2fd19a, 0x86d646, 0xe3d225, 0xfba61d, 0xf76a1b, 0xe6201f},
    {0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725},
    {0x000004, 0x210c4a, 0x57106e, 0x8a226a, 0xbc3754, 0xe45a31, 0xf98e09, 0xf9cb35, 0xfcffa4},
    {0x0d0887, 0x4c02a1, 0x7e03a8, 0xaa2395, 0xcc4778, 0xe66c5c, 0xf89540, 0xfdc527, 0xf0f921},
    {0x3b4cc0, 0x6282ea, 0x89aaf8, 0xadc3ec, 0xcbcaca, 0xeab9a3, 0xf09778, 0xde604d, 0xb40426},
}};

Colour between(const Stops& stops, double position) {
  const double place = position * (static_cast<double>(stops.size()) - 1);
  const std::size_t below = std::min(static_cast<std::size_t>(place), stops.size() - 2);
  const auto channel = [&](int shift) {
    const double low = (stops[below] >> shift) & 0xff;
    const double high = (stops[below + 1] >> shift) & 0xff;
    return static_cast<std::uint8_t>(
        std::lround(std::lerp(low, high, place - static_cast<double>(below))));
  };
  return {channel(16), channel(8), channel(0)};
}

/// The map without the ends that would vanish against the background.
std::array<Colour, 256> visibleTable(ColourMap map, Theme theme) {
  const Stops& stops = colourStops.at(static_cast<std::size_t>(map));
  const double needed = theme == Theme::Dark ? 2.1 : 1.5;
  const auto faint = [&](double at) {
    return contrast(between(stops, at), backgroundOf(theme)) < needed;
  };
  Interval part{0, 1};
  while (faint(part.low)) part.low += 0.02;
  while (faint(part.high)) part.high -= 0.02;
  std::array<Colour, 256> table;
  for (std::size_t i = 0; i < table.size(); ++i) {
    table[i] = between(stops, std::lerp(part.low, part.high, static_cast<double>(i) / 255));
  }
  return table;
}

Interval wantedRange(const View& view, const Frames& frames) {
  if (view.range == Range::Fixed) return view.fixedRange;
  Interval range{HUGE_VAL, -HUGE_VAL};
  for (const auto& frame : frames) {
    const Interval own = view.range == Range::WholeRun
                             ? frame->reach()
                             : Interval{frame->summary().minimum, frame->summary().maximum};
    range = {std::min(range.low, own.low), std::max(range.high, own.high)};
  }
  return range;
}

}  // namespace

Colour backgroundOf(Theme theme) {
  return theme == Theme::Dark ? Colour{0x0e, 0x11, 0x17} : Colour{0xff, 0xff, 0xff};
}

double contrast(Colour a, Colour b) {
  const auto linear = [](double channel) {
    const double v = channel / 255;
    return v <= 0.04045 ? v / 12.92 : std::pow((v + 0.055) / 1.055, 2.4);
  };
  const auto luminance = [&](Colour c) {
    return 0.2126 * linear(c.red) + 0.7152 * linear(c.green) + 0.0722 * linear(c.blue) + 0.05;
  };
  return std::max(luminance(a), luminance(b)) / std::min(luminance(a), luminance(b));
}

ColourScale::ColourScale(const View& view, const Frames& frames)
    : ColourScale(view, wantedRange(view, frames)) {}

ColourScale::ColourScale(const View& view, Interval range)
    : range_(range), table_(visibleTable(view.colours, view.theme)) {
  constexpr double rounding = 1e-9;  // Solvers promise 1e-10 of the largest value.
  constexpr double nearUnderflow = 1e-290;
  const double magnitude = std::max(std::abs(range.low), std::abs(range.high));
  constant_ = range.high - range.low <= std::max(rounding * magnitude, nearUnderflow);
  log_ = view.scale == Spacing::Log && range.high > nearUnderflow && !constant_;
  if (log_ && (view.range != Range::Fixed || range.low <= 0)) {
    const double depth = view.range == Range::WholeRun ? 1e-10 : 1e-6;
    range_.low = std::max(range.low, range.high * depth);
  }
  offset_ = log_ ? std::log(range_.low) : range_.low;
  span_ = (log_ ? std::log(range_.high) : range_.high) - offset_;
}

double ColourScale::position(double temperature) const {
  if (constant_) return range_.high == 0 ? 0 : 0.5;
  if (temperature <= range_.low) return 0;
  if (temperature >= range_.high) return 1;
  return std::clamp(((log_ ? std::log(temperature) : temperature) - offset_) / span_, 0.0, 1.0);
}

Colour ColourScale::colourAt(double position) const {
  return table_[std::min(static_cast<std::size_t>(position * 256), table_.size() - 1)];
}

std::vector<double> ColourScale::ticks() const {
  if (constant_) return {range_.high};
  if (log_) {
    if (auto powers = logTicks(range_, 7); powers.size() >= 2) return powers;
  }
  return linearTicks(range_);
}

}  // namespace sierpinski
