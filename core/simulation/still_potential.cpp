#include "core/simulation/evolution.hpp"

namespace sierpinski {
namespace {

/// The potential between two terminals, which is the same at every time.
class StillPotential final : public Evolution {
 public:
  StillPotential(const Terminals& terminals, const Domain& domain, const ProgressToken& token) {
    Resistance found = resistanceBetween(terminals, domain, token);
    moment_ = {.noise = 1e-11, .terminals = terminals, .resistance = found.value};
    if (found.domain == domain) {
      potential_ = std::move(found.potential);
      return;
    }
    potential_ = resample(found.domain, found.potential, domain.level());
    moment_.finer =
        std::make_shared<const Frame>(problemBetween(terminals, found.domain), moment_,
                                      SharedField(std::move(found.potential)), ValueRange{});
  }

  [[nodiscard]] Field begin(Field /*start*/) const override { return potential_; }

  [[nodiscard]] ValueRange widened(ValueRange /*values*/, const Summary& /*start*/) const override {
    return {{0, 1}};
  }

  State advance(const State& origin, double time, const Limits& /*limits*/) override {
    moment_.time = time;
    return {moment_, origin.field};
  }

 private:
  Moment moment_;
  Field potential_;
};

}  // namespace

std::unique_ptr<Evolution> makeStillPotential(const Terminals& terminals, const Domain& domain,
                                              const ProgressToken& token) {
  return std::make_unique<StillPotential>(terminals, domain, token);
}

}  // namespace sierpinski
