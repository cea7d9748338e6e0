#include "core/simulation/evolution.hpp"

namespace sierpinski {
namespace {

/// The potential between two terminals, which is the same at every time.
class StillPotential final : public Evolution {
 public:
  StillPotential(const Terminals& terminals, Resistance resistance)
      : terminals_(terminals), resistance_(std::move(resistance)) {}

  [[nodiscard]] Field begin(Field /*start*/) const override { return resistance_.potential; }

  [[nodiscard]] Reach widened(Reach /*reach*/, const Summary& /*start*/) const override {
    return {{0, 1}};
  }

  State advance(const State& origin, double time, const Limits& /*limits*/) override {
    return {
        {.time = time, .noise = 1e-11, .terminals = terminals_, .resistance = resistance_.value},
        origin.field};
  }

 private:
  Terminals terminals_;
  Resistance resistance_;
};

}  // namespace

std::unique_ptr<Evolution> makeStillPotential(const Terminals& terminals, const Domain& domain,
                                              const Watch& watch) {
  return std::make_unique<StillPotential>(terminals, resistanceBetween(terminals, domain, watch));
}

}  // namespace sierpinski
