#include "core/simulation/walk.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <numeric>
#include <utility>

#include "core/domain/materials.hpp"
#include "core/domain/network.hpp"
#include "core/domain/pieces.hpp"
#include "core/domain/solving.hpp"
#include "core/math/parallel.hpp"
#include "core/math/random_bits.hpp"
#include "sierpinski/threads.hpp"

namespace sierpinski {
namespace {

constexpr std::uint32_t ticksPerStride = 16;
constexpr std::size_t walkersToATrail = 10;
constexpr Seconds perTick(3e-9);

/// The rate() of a coarser level on which heat spreads as fast as on the domain.
double walkingRate(const Domain& domain, int level) {
  if (level == domain.level()) return domain.rate();
  const Shape& shape = domain.shape();
  return coarseRate(domain, level) *
         std::pow(shape.speedUp() / shape.naturalSpeedUp(), domain.level() - level);
}

/// Each level makes jumps several times as frequent, so walkers stay on one that can be afforded.
/// It must have every material, or they would walk through a cell that is removed.
Domain walkingLevel(const Domain& domain) {
  constexpr double mostJumps = 1e5;  // In a unit of time.
  const int coarsest = finestMaterial(domain).value_or(0);
  int level = domain.level();
  while (level > coarsest && walkingRate(domain, level) * domain.shape().legCount() > mostJumps)
    --level;
  return domain.atLevel(level);
}

}  // namespace

Walk::Walk(const Run& run, std::span<const double> start, std::size_t mostDrawn)
    : domain_(walkingLevel(run.domain())),
      seed_(scramble(run.experiment.seed)),
      drawn_(run.experiment.histogram ? 0 : mostDrawn),
      lost_(static_cast<Cell>(domain_.cells())),
      leaks_(drainsEverywhere(piecesOf(run.problem.atLevel(domain_.level())))),
      walkers_(run.experiment.walkers),
      left_(walkers_.size()) {
  const Summary summary = summarise(start);
  if (summary.minimum < 0)
    throw InputError(Message::tr("Walkers cannot stand for a start that is negative anywhere."));
  if (summary.maximum == 0)
    throw InputError(Message::tr("Walkers start where the heat is, and this start has none."));

  tickRate_ =
      layMoves(run.problem.atLevel(domain_.level()), walkingRate(run.domain(), domain_.level()));
  for (Cell cell = 0; cell < lost_; ++cell) centres_.push_back(domain_.centre(cell));

  Field upTo = resample(run.domain(), start, domain_.level());
  std::partial_sum(upTo.begin(), upTo.end(), upTo.begin());
  for (std::size_t i = 0; i < walkers_.size(); ++i) {
    const double share = upTo.back() * uniformAt(~streamOf(i), 0);
    const auto home = static_cast<Cell>(
        std::min<std::ptrdiff_t>(std::ranges::upper_bound(upTo, share) - upTo.begin(), lost_ - 1));
    walkers_[i] = {home, home, home, home};
  }
}

double Walk::layMoves(const Problem& problem, double rate) {
  // A move stands for the rate c/3, or c where no three cells meet, in the best conductor. A link
  // takes as many as it needs, and the last of them only by chance.
  const bool threeMeet = std::ranges::any_of(
      domain_.shape().joints, [](const Shape::Joint& joint) { return joint.contact.count > 1; });
  const double movesForWeight = (threeMeet ? 3 : 1) / greatestConductivity(domain_);
  std::vector<std::vector<Move>> ways(lost_ + 1);
  const auto addWay = [&](Cell from, Cell to, double weight) {
    constexpr double rounding = 1e-12;
    for (double left = movesForWeight * weight; left > rounding; --left)
      ways[from].push_back(
          {to, left > 1 - rounding ? UINT32_MAX : static_cast<std::uint32_t>(left * 0x1p32)});
  };
  Network(problem, rate).forEachJunction([&](const Junction& junction) {
    if (junction.own.weight == 0) return;
    for (const Junction::Leg& other : junction.others())
      addWay(junction.own.cell, other.cell, junction.linkWeight(other));
    addWay(junction.own.cell, lost_, junction.holdWeight());
  });
  for (const std::vector<Move>& own : ways)
    movesPerCell_ = std::max<std::uint64_t>(movesPerCell_, own.size());
  for (Cell cell = 0; cell <= lost_; ++cell) {
    ways[cell].resize(movesPerCell_, {cell});
    moves_.insert(moves_.end(), ways[cell].begin(), ways[cell].end());
  }
  return rate * static_cast<double>(movesPerCell_) / movesForWeight;
}

std::size_t Walk::drawnPlaces(const Run& run, std::size_t mostDrawn) {
  const auto walkers =
      static_cast<std::size_t>(run.experiment.histogram ? 0 : run.experiment.walkers);
  return std::min(walkers, mostDrawn) +
         (Crowd::Trail::longest - 1) * std::min(walkers, mostDrawn / walkersToATrail);
}

std::uint64_t Walk::streamOf(std::size_t walker) const { return bitsAt(seed_, walker); }

Cell Walk::moved(Cell cell, std::uint64_t bits) const {
  // The high half of the product chooses the move, and the low half is as good as new.
  const std::uint64_t product = (bits & UINT32_MAX) * movesPerCell_;
  const Move move = moves_[cell * movesPerCell_ + (product >> 32)];
  return (product & UINT32_MAX) <= move.odds ? move.to : cell;
}

void Walk::walkUntil(std::size_t index, double clock) {
  Walker walker = walkers_[index];
  if (walker.clock > clock) walker = {walker.home, walker.home, walker.home};
  const std::uint64_t stream = streamOf(index);
  for (walker.now = walker.cell; walker.cell != lost_; ++walker.stride) {
    // The wait for a tick is −log U. A product of the U saves a logarithm for each.
    constexpr double beyondAnyStride = 400;
    const double least =
        clock - walker.clock > beyondAnyStride ? 0 : std::exp(walker.clock - clock);
    double product = 1;
    for (walker.ticks = 0; walker.ticks < ticksPerStride; ++walker.ticks) {
      const std::uint64_t bits =
          bitsAt(stream, std::uint64_t{walker.stride} * ticksPerStride + walker.ticks);
      product *= (static_cast<double>(bits >> 32) + 0.5) * 0x1p-32;
      if (product < least) break;
      walker.now = moved(walker.now, bits);
    }
    if (walker.ticks < ticksPerStride) break;
    walker.before = std::exchange(walker.cell, walker.now);
    walker.clock -= std::log(product);
  }
  walkers_[index] = walker;
}

double Walk::advance(double time, const Evolution::Limits& limits) {
  constexpr double mostTicks = 0x1p35;
  if (time * tickRate_ > mostTicks && !leaks_)
    throw InputError(Message::tr("Walkers can be followed up to t = %1.")
                         .arg(std::floor(mostTicks / tickRate_)));
  if (time < reached_) {
    reached_ = 0;
    left_ = walkers_.size();
  }
  do {
    limits.token.check();
    constexpr double ticksAtOnce = 2e7;
    const double ticks =
        std::max<double>(ticksAtOnce / static_cast<double>(left_), 4 * ticksPerStride);
    reached_ = std::min(time, reached_ + ticks / tickRate_);
    std::atomic<std::size_t> left = 0;
    constexpr std::size_t grain = 4096;
    parallelFor(walkers_.size(), grain, [&](std::size_t begin, std::size_t end) {
      std::size_t own = 0;
      for (std::size_t i = begin; i < end; ++i) {
        walkUntil(i, reached_ * tickRate_);
        own += walkers_[i].now != lost_ ? 1 : 0;
      }
      left += own;
    });
    left_ = left;
  } while (reached_ < time && Evolution::Clock::now() < limits.deadline);
  return reached_;
}

Crowd::Trail Walk::trailOf(std::size_t index) const {
  const Walker& walker = walkers_[index];
  const std::uint64_t stream = streamOf(index);
  // Each keeps to a place of its own within every cell, so that they do not hide each other.
  const Shape& shape = domain_.shape();
  const double size = domain_.cellSize();
  Point offset;
  for (const int depth : {1, 2})
    offset = shape.ratio * offset +
             size * shape.childOffset(static_cast<int>(bitsAt(~stream, depth) % shape.children()));
  Crowd::Trail trail{{centres_[walker.now] + offset}, {walker.now}, 1};
  if (index >= drawn_ / walkersToATrail) return trail;

  std::array<Cell, 2 * ticksPerStride + 1> path{walker.before};
  std::size_t last = 0;
  const std::uint64_t end = std::uint64_t{walker.stride} * ticksPerStride + walker.ticks;
  for (std::uint64_t tick = std::uint64_t{std::max(walker.stride, 1U) - 1} * ticksPerStride;
       tick < end; ++tick) {
    if (const Cell next = moved(path[last], bitsAt(stream, tick)); next != path[last])
      path[++last] = next;
  }
  // A straight line from cell to cell would cross the holes.
  for (; last > 0 && trail.length < Crowd::Trail::longest; --last) {
    const Cell cell = path[last - 1];
    const auto legEnd = [&](Point leg) { return centres_[cell] + size * (leg - shape.middle); };
    const Point junction = legEnd(std::ranges::min(
        shape.legEnds, {}, [&](Point leg) { return length(legEnd(leg) - centres_[path[last]]); }));
    for (const Point place : {junction, centres_[cell] + offset}) {
      trail.cells[trail.length] = cell;
      trail.places[trail.length++] = place;
    }
  }
  return trail;
}

std::shared_ptr<const Crowd> Walk::crowd() const {
  Crowd crowd{domain_, static_cast<int>(walkers_.size()), static_cast<int>(left_),
              std::vector<std::uint32_t>(lost_)};
  for (std::size_t i = 0; i < walkers_.size(); ++i) {
    const Walker& walker = walkers_[i];
    if (walker.now == lost_) continue;
    ++crowd.counts[walker.now];
    const Point way = centres_[walker.now] - centres_[walker.home];
    crowd.meanSquare += dot(way, way) / crowd.left;
    if (i < drawn_) crowd.trails.push_back(trailOf(i));
  }
  return std::make_shared<const Crowd>(std::move(crowd));
}

Seconds Walk::estimate(double from, double to) const {
  return perTick * (to - from) * tickRate_ * static_cast<double>(left_) / threadCount();
}

}  // namespace sierpinski
