#include "core/simulation/sample_times.hpp"

#include <algorithm>
#include <bit>
#include <numbers>

#include "core/math/random_bits.hpp"
#include "core/simulation/pace.hpp"

namespace sierpinski {
namespace {

constexpr int mostInAStretch = 17;

double affordableSamples(const Run& run) {
  constexpr double cellsInAll = 4e8;
  constexpr double overhead = 2000;  // What a frame costs beside its cells, in cells.
  // Without a transform, each frame of the exact scheme sums a series of its own.
  const double weight = run.scheme == Scheme::Exact && !hasTransform(run.problem) ? 10 : 1;
  return cellsInAll / (weight * (static_cast<double>(run.domain().cells()) + overhead));
}

}  // namespace

SampleTimes::SampleTimes(const Scene& scene, const Run& run)
    : end_(scene.timeline.end),
      firstChange_(firstChange(scene)),
      step_(run.scheme == Scheme::Exact ? 0 : timeStep(run)),
      // An odd number of even phases of a swing is also that of its square.
      scatteredCount_(run.domain().cells() < 50'000 ? mostInAStretch : 7),
      mostSamples_(affordableSamples(run)) {
  const TimeAxis logarithmic({0, end_}, Spacing::Log, firstChange_);
  // A touch can come and go between two samples, so they also follow the pace of playing.
  for (const auto& times :
       {logarithmic.samples(200), Pace(scene, logarithmic).samples(200),
        TimeAxis({0, end_}, Spacing::Linear, 0).samples(run.hasVaryingTerms() ? 801 : 81)}) {
    for (const double time : times) calm_.push_back(snapped(time));
  }
  constexpr std::size_t mostTouches = 200;
  for (std::size_t i = 0; i < run.touches.size(); i += run.touches.size() / mostTouches + 1)
    touches_.push_back(std::min(run.touches[i].time, end_));
  for (const double time : run.experiment.switchTimes()) touches_.push_back(std::min(time, end_));
  std::ranges::sort(touches_);
  calm_.insert(calm_.end(), touches_.begin(), touches_.end());
  std::ranges::sort(calm_);
}

SampleTimes::Stretch SampleTimes::after(double time,
                                        const std::optional<Evolution::Swing>& swing) const {
  if (time >= end_) return {};
  if (!swing) return {{*std::ranges::upper_bound(calm_, time)}};
  Stretch stretch = throughSwing(time, *swing);
  std::vector<double>& times = stretch.times;
  std::ranges::sort(times);
  times.erase(std::unique(times.begin(), times.end()), times.end());
  std::erase_if(times, [&](double each) { return each <= time; });
  return stretch;
}

SampleTimes::Stretch SampleTimes::throughSwing(double time, Evolution::Swing swing) const {
  // A stretch is about a pixel wide, on whichever axis shows it wider.
  double width = std::max(std::min(0.02 * (time + 10 * firstChange_), end_ / 400), step_);
  // Energies and norms swing twice as fast as the field. They get twelve samples to a period.
  const double gap = std::max(std::numbers::pi / (12 * swing.fastest), step_);
  const Sampled kind = width <= mostInAStretch * gap ? Sampled::Curve
                       : swing.alternates            ? Sampled::Ripple
                       : end_ / gap <= mostSamples_  ? Sampled::Band
                                                     : Sampled::Glimpses;
  const bool scattered = kind == Sampled::Ripple || kind == Sampled::Glimpses;
  const double period = 2 * std::numbers::pi / swing.typical;
  // A band that took in only a part of the main swing would beat against it.
  if (kind != Sampled::Curve && period < 8 * width) width = std::max(width, period);

  double last = snapped(time + 1.5 * width < end_ ? time + width : end_);
  if (last <= time) last = end_;
  if (const auto touch = std::ranges::upper_bound(touches_, time); touch != touches_.end())
    last = std::min(last, *touch);
  width = last - time;

  Stretch stretch{{last}, kind};
  const int count = scattered ? scatteredCount_ : static_cast<int>(std::ceil(width / gap));
  for (int i = scattered ? 0 : 1; i < count; ++i) {
    const double part = 1.0 * i / count;
    double offset = part * width;
    if (scattered) offset += uniformAt(std::bit_cast<std::uint64_t>(time), i) * width / count;
    // Even phases of the main swing, in periods that are chosen at random.
    if (scattered && period < 1.01 * width) {
      offset = (std::floor(offset / period) + part) * period;
      if (offset > width) offset -= period;
    }
    stretch.times.push_back(std::min(snapped(time + offset), last));
  }
  return stretch;
}

double SampleTimes::snapped(double time) const {
  return std::min(step_ > 0 && time < end_ ? std::round(time / step_) * step_ : time, end_);
}

}  // namespace sierpinski
