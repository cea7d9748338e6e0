#include "core/picture/colour_scale.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/domain/solving.hpp"
#include "core/picture/ticks.hpp"

namespace sierpinski {
namespace {

/// A difference has no bound that is known beforehand and worth showing.
Range rangeFor(const View& view, const Spread& spread) {
  return spread.isDifference && view.range == Range::WholeRun ? Range::Frame : view.range;
}

Interval wantedRange(const View& view, const Spread& spread) {
  const Range range = rangeFor(view, spread);
  if (range == Range::Fixed) return view.fixedRange;
  return range == Range::WholeRun ? spread.run : spread.now;
}

Axis axisFor(const View& view, const Spread& spread) {
  const Interval range = wantedRange(view, spread);
  const Range kind = rangeFor(view, spread);
  const double magnitude = std::max(range.high, -range.low);
  if (view.scale == Scale::Auto && kind == Range::WholeRun && spread.spikeHeat) {
    // On a linear scale a spike is gone in a moment. This one follows it until its heat has
    // drained.
    constexpr double losesHeat = 0.01;
    return {range, powerOfTenBelow(losesHeat * *spread.spikeHeat)};
  }
  if (view.scale != Scale::Log) return Axis(range);
  if (kind == Range::Fixed && range.low > 0) return {range, range.low};
  const double floor = magnitude * (kind == Range::WholeRun ? 1e-10 : 1e-6);
  if (range.low >= -floor) return {range, floor};
  // Two sides share the bar, so each gets fewer decades.
  const double depth = kind == Range::WholeRun ? 1e-5 : 1e-3;
  const double lesser = range.high > floor ? std::min(range.high, -range.low) : magnitude;
  return {range, powerOfTenBelow(std::min(magnitude * depth, lesser / 2))};
}

/// Nothing of the start is left in a steady state, so it has no say in the range. One that is
/// uniform keeps the colour that it tends to.
void fitSteadyState(Spread& spread, const Frames& frames) {
  Interval range = spread.now;
  for (const auto& frame : frames) {
    if (frame->moment().time != steadyTime) return;
    for (const double outside : outsideTemperatures(frame->problem()))
      range = hull(range, {outside, outside});
  }
  if (range.high - range.low <= 1e-9 * (spread.run.high - spread.run.low)) return;
  spread.run = range;
  spread.spikeHeat.reset();
}

}  // namespace

Spread spreadOf(const Frames& frames, double end) {
  Spread spread{{HUGE_VAL, -HUGE_VAL}, {HUGE_VAL, -HUGE_VAL}};
  for (const auto& frame : frames) {
    const Summary& summary = frame->summary();
    spread.now = hull(spread.now,
                      {frame->withoutNoise(summary.minimum), frame->withoutNoise(summary.maximum)});
    spread.run =
        hull(spread.run, frame->valueRange().intervalUntil(std::max(end, frame->moment().time)));

    spread.oscillates = spread.oscillates || frame->valueRange().oscillates;
    if (frame->blend() != Blend::None) spread.blend = frame->blend();
    if (frame->blend() == Blend::WithV) spread.ofV = hull(spread.ofV, frame->rangeOfV());
    if (!frame->moment().reached.empty())
      spread.noise = std::max(spread.noise, frame->moment().noise);
    if (const auto heat = frame->valueRange().spikeHeat)
      spread.spikeHeat = std::min(spread.spikeHeat.value_or(*heat), *heat);
  }
  spread.extremes = spread.now;
  fitSteadyState(spread, frames);
  return spread;
}

Spread sharedWith(Spread spread, const Spread& others) {
  spread.run = hull(spread.run, others.run);
  spread.ofV = hull(spread.ofV, others.ofV);
  spread.oscillates = spread.oscillates || others.oscillates;
  spread.noise = std::max(spread.noise, others.noise);
  if (others.spikeHeat)
    spread.spikeHeat = std::min(spread.spikeHeat.value_or(HUGE_VAL), *others.spikeHeat);
  return spread;
}

bool hasSteadyRange(const View& view, bool isDifference) {
  return rangeFor(view, {.isDifference = isDifference}) != Range::Frame;
}

ColourScale::ColourScale(const View& view, const Spread& spread)
    : axis_(axisFor(view, spread).within(spread.run)),
      limits_(wantedRange(view, spread)),
      ofV_(spread.ofV) {
  const double rounding = std::max(limits_.high, -limits_.low) *
                          std::max(spread.noise, axis_.kind() == Axis::Kind::Linear ? 1e-9 : 1e-11);
  limits_ = {limits_.low - rounding, limits_.high + rounding};

  // A sign that would get less than one colour of the bar is no reason for another map.
  constexpr double oneColour = 1.0 / 256;
  const double zero = axis_.zero();
  const bool bothSigns = spread.isDifference || (zero > oneColour && zero < 1 - oneColour);
  palette_ = spread.blend != Blend::None ? &blendPalette(spread.blend, view.theme)
             : spread.oscillates && bothSigns && view.colours == ColourMap::Auto
                 ? &wavePalette(view.theme)
                 : &paletteOf(view.colours, view.theme, bothSigns);
  if (palette_->diverges && axis_.isConstant()) {
    slope_ = 0;
    const double value = axis_.range().high;
    const double largest = std::max({spread.run.high, -spread.run.low, std::abs(value)});
    intercept_ = value == 0 ? 0.5 : 0.5 + 0.5 * value / largest;
  } else if (palette_->diverges) {
    slope_ = 0.5 / std::max(zero, 1 - zero);
    intercept_ = 0.5 - slope_ * zero;
  }

  if (const double whole = spread.run.high - spread.run.low;
      rangeFor(view, spread) == Range::Frame && whole > 0) {
    gauge_ = {(spread.now.low - spread.run.low) / whole,
              axis_.isConstant() ? 0 : (spread.now.high - spread.now.low) / whole};
  }
}

Colour ColourScale::colourOf(int shade) const {
  return shade < shadeUnder    ? palette_->colours[shade]
         : shade == shadeUnder ? palette_->under
         : shade == shadeOver  ? palette_->over
                               : palette_->blends[shade - firstBlendShade];
}

int ColourScale::shade(double density, double phase) const {
  const auto hue = static_cast<int>(std::lround(phase / (2 * std::numbers::pi) * Palette::hues) +
                                    Palette::hues) %
                   Palette::hues;
  return firstBlendShade + hue * Palette::brightnesses +
         static_cast<int>(std::lround(axis_.position(density) * (Palette::brightnesses - 1)));
}

int ColourScale::shadeOfBoth(double u, double v) const {
  if (isUnder(u) || isOver(u)) return shade(u);
  const auto stepOf = [](double position, int count) {
    return static_cast<int>(std::lround(std::clamp(position, 0.0, 1.0) * (count - 1)));
  };
  const double span = ofV_.high - ofV_.low;
  return firstBlendShade + stepOf(axis_.position(u), Palette::hues) * Palette::brightnesses +
         stepOf(span > 0 ? (v - ofV_.low) / span : 0.5, Palette::brightnesses);
}

int ColourScale::shade(double temperature) const {
  return isUnder(temperature)  ? shadeUnder
         : isOver(temperature) ? shadeOver
                               : shadeAt(axis_.position(temperature));
}

int ColourScale::shadeAt(double position) const {
  return std::clamp(static_cast<int>((intercept_ + slope_ * position) * 256), 0, 255);
}

}  // namespace sierpinski
