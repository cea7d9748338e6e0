#include "core/simulation/potential.hpp"

namespace sierpinski {
namespace {

constexpr double potentialNoise = 1e-11;

}  // namespace

Potential::Potential(const Run& run, const ProgressToken& token)
    : run_(asSolved(run)),
      memory_(run_, 0),
      measurement_{std::get<MeasuresResistance>(run.experiment.purpose).terminals} {
  Resistance found = resistanceBetween(measurement_.terminals, run_.domain(), token);
  measurement_.resistance = found.value;
  if (found.domain == run_.domain()) {
    potential_ = SharedField(std::move(found.potential));
    return;
  }
  potential_ = SharedField(resample(found.domain, found.potential, run_.domain().level()));
  measurement_.finer = std::make_shared<const Frame>(
      problemBetween(measurement_.terminals, found.domain), Moment{.noise = potentialNoise},
      SharedField(std::move(found.potential)), ValueRange{}, measurement_);
}

std::shared_ptr<const Frame> Potential::frameAt(double time) const {
  return std::make_shared<const Frame>(run_.problem, Moment{.time = time, .noise = potentialNoise},
                                       potential_, ValueRange{{0, 1}}, measurement_);
}

}  // namespace sierpinski
