#include "core/simulation/frame.hpp"

#include <algorithm>
#include <numeric>

#include "core/domain/materials.hpp"
#include "core/domain/simplex_problem.hpp"
#include "core/io/numbers.hpp"
#include "core/math/huge_pages.hpp"

namespace sierpinski {

Frame::Frame(const Problem& problem, Moment moment, SharedField shown, ValueRange values,
             Origin origin)
    : problem_(problem),
      moment_(std::move(moment)),
      unknowns_(std::move(shown)),
      valueRange_(values),
      origin_(std::move(origin)) {
  summary_ = unknowns_.summary(problem);
  if (problem.method == Method::FiniteDifferences) {
    const Summary ofVertices = summary_;
    vertexMeans_ = cellMeansOf(problem, *unknowns_);
    summary_ = summarise(vertexMeans_);
    summary_.minimum = ofVertices.minimum;
    summary_.maximum = ofVertices.maximum;
    // A vertex weighs as much as the cells that meet there: two, but one at a corner.
    const int d = domain().shape().cornerCount();
    double weights = 2 * static_cast<double>(unknowns_->size());
    for (int i = 0; i < d && ofVertices.norm > 0; ++i)
      weights -= std::pow((*unknowns_)[i] / ofVertices.norm, 2);
    summary_.norm =
        ofVertices.norm * std::sqrt(weights / static_cast<double>(d * domain().cells()));
  }
  // Where both signs cancel, rounding leaves a mean that a plot would blow up into a signal.
  const double size =
      values.oscillates ? std::max(values.interval.high, -values.interval.low) : summary_.norm;
  if (std::abs(summary_.heat) < 1e-13 * size) summary_.heat = 0;
}

std::span<const double> Frame::cells() const {
  return problem_.method == Method::FiniteVolumes ? *unknowns_ : vertexMeans_;
}

std::span<const double> Frame::means(int level) const {
  if (level == domain().level()) return cells();
  std::call_once(coarsened_, [this] {
    coarser_.resize(domain().level());
    std::span<const double> finer = cells();
    for (int m = domain().level(); m > 0; --m) {
      coarser_[m - 1] = resample(domain().atLevel(m), finer, m - 1);
      finer = coarser_[m - 1];
    }
    // A removed cell has no temperature, and must not cool the mean.
    for (int m = 0; m < domain().level(); ++m) leaveOutRemoved(domain(), m, coarser_[m]);
  });
  return coarser_.at(level);
}

double Frame::valueAt(Address address) const {
  if (address.level < domain().level() && removesCells(domain()))
    return means(address.level)[address.cell];
  const int finerBy = std::max(0, domain().level() - address.level);
  const auto inside = cells().subspan(cellAt(domain(), address), domain().atLevel(finerBy).cells());
  return std::reduce(inside.begin(), inside.end()) / static_cast<double>(inside.size());
}

std::vector<NamedField> Frame::fields() const {
  const auto* solved = std::get_if<SolvedFields>(&origin_);
  if (solved == nullptr || solved->names.empty()) return {{"u", unknowns()}};
  std::vector<NamedField> all;
  const std::size_t size = unknowns().size();
  for (const std::string& name : solved->names)
    all.push_back({name, std::span(*solved->state).subspan(all.size() * size, size)});
  return all;
}

Flow Frame::flow() const {
  const Measurement* measured = measurement();
  if (measured == nullptr) return {problem_, cells()};
  return measured->finer ? measured->finer->flow() : Flow(problem_, cells(), measured->terminals);
}

double Frame::withoutNoise(double value) const {
  const double noise = moment_.noise * std::max(summary_.maximum, -summary_.minimum);
  return std::abs(value) < noise ? 0 : value;
}

int Frame::digits(int least) const {
  constexpr int trusted = 9;  // Values that share more differ only by the solver's error.
  const int shared = digitsToTell(summary_.minimum, summary_.maximum, 0);
  // One value is often one that was typed, such as 293.15.
  const bool uniform = shared >= trusted || summary_.minimum == summary_.maximum;
  return uniform ? least + 2 : std::min(least + shared, trusted + 2);
}

std::shared_ptr<const Frame> beforeMeasuring(std::shared_ptr<const Frame> frame) {
  if (frame->measurement() == nullptr) return frame;
  return std::make_shared<const Frame>(
      frame->problem(), frame->moment(), SharedField(zeroField(frame->unknowns().size())),
      frame->valueRange(), Measurement{frame->measurement()->terminals, NAN});
}

std::shared_ptr<const Frame> differenceOf(const Frame& a, const Frame& b) {
  const std::optional<Domain> common = commonCells(a.domain(), b.domain());
  if (!common || a.moment().time != b.moment().time) return nullptr;
  const Domain& domain = *common;
  const int level = domain.level();
  Field gap = zeroField(domain.cells());
  std::ranges::transform(a.means(level), b.means(level), gap.begin(), std::minus());
  zeroRemoved(domain, gap);

  const auto magnitude = [](const Summary& s) { return std::max(s.maximum, -s.minimum); };
  const double rounding = std::max({1e-11, a.moment().noise, b.moment().noise});
  if (magnitude(summarise(gap)) <
      rounding * std::max(magnitude(a.summary()), magnitude(b.summary())))
    std::ranges::fill(gap, 0);
  Problem problem{domain, insulated};
  for (int part = 0; part < domain.shape().legCount(); ++part) {
    const Condition& own = a.problem().boundary.at(part);
    const Condition& other = b.problem().boundary.at(part);
    if (!own.held() || !other.held()) continue;
    const auto gapAt = [own, other](Point place, double /*t*/) {
      return own.outsideAt(place) - other.outsideAt(place);
    };
    problem.boundary.at(part) = own.variesInSpace() || other.variesInSpace()
                                    ? Condition().varying({gapAt, false, true})
                                    : gapAt({}, 0);
  }
  const Interval both = hull(a.valueRange().interval, b.valueRange().interval);
  const double half = (both.high - both.low) / 2;
  return std::make_shared<const Frame>(problem, Moment{.time = a.moment().time, .noise = rounding},
                                       SharedField(std::move(gap)), ValueRange{{-half, half}});
}

std::optional<double> largestDifference(const Frame& a, const Frame& b) {
  const auto difference = differenceOf(a, b);
  if (!difference) return std::nullopt;
  return std::max(difference->summary().maximum, std::abs(difference->summary().minimum));
}

}  // namespace sierpinski
