#include <algorithm>
#include <utility>

#include "core/equations/equation.hpp"
#include "core/equations/oscillator.hpp"
#include "core/math/huge_pages.hpp"
#include "core/math/parallel.hpp"

namespace sierpinski {
namespace {

/// Each mode of ψ = u + i v is multiplied by exp(−i rate t).
Oscillator::Matrix turnOfPhase(double rate, double t) {
  const double cosine = std::cos(rate * t);
  const double sine = std::sin(rate * t);
  return {{{cosine, sine}, {-sine, cosine}}};
}

/// i dψ/dt = c L ψ, with ψ = u + i v. A state holds u and then v.
class SchrodingerEvolution final : public Evolution {
 public:
  SchrodingerEvolution(const Discretisation& how, const ProgressToken& token)
      : oscillator_(how, token),
        stride_(Oscillator::radiansPerStride / oscillator_.fastestRate()) {}

  [[nodiscard]] Field begin(Field start) const override {
    start.resize(2 * start.size());
    return start;
  }

  /// The phase turns, so u and v take both signs. Modes may add up to more than the start had.
  [[nodiscard]] ValueRange widened(ValueRange values, const Summary& /*start*/) const override {
    const double size = std::max(values.interval.high, -values.interval.low);
    values.interval = {-size, size};
    values.spikeHeat.reset();
    values.oscillates = true;
    return values;
  }

  State advance(const State& origin, double time, const Limits& limits) override {
    State state = oscillator_.advance(origin, time, turnOfPhase, stride_, 2, limits);
    if (limits.fieldsOnly) return state;
    const double given = summarise(*origin.field).norm;
    state.moment.probability = given > 0 ? std::pow(summarise(*state.field).norm / given, 2) : 0;
    return state;
  }

  /// A mode's frequency is its eigenvalue, and it keeps its share of the probability.
  std::optional<Swing> swingAt(const State& origin, double /*time*/) override {
    if (std::exchange(measured_, origin.field) == origin.field) return swing_;
    const double top = oscillator_.fastestRate();
    Field image = *origin.field;
    const auto nextMoment = [&] {
      const double norm = summarise(image).norm;
      for (const std::size_t first : {std::size_t{0}, oscillator_.cells()}) {
        const auto part = std::span(image).subspan(first, oscillator_.cells());
        std::ranges::copy(oscillator_.kick(part, 1 / std::sqrt(top)), part.begin());
      }
      return norm * norm;
    };
    return swing_ = Oscillator::swingOf(nextMoment, top);
  }

  [[nodiscard]] Seconds estimate(double from, double to) const override {
    return oscillator_.estimate((to - from) / stride_);
  }

 private:
  Oscillator oscillator_;
  double stride_;
  SharedField measured_;
  std::optional<Swing> swing_;
};

/// |ψ|² = u² + v²
Field densityOf(const Field& state) {
  const std::size_t cells = state.size() / 2;
  Field density = zeroField(cells);
  parallelFor(cells, fieldGrain, [&](std::size_t begin, std::size_t end) {
    for (std::size_t i = begin; i < end; ++i)
      density[i] = state[i] * state[i] + state[cells + i] * state[cells + i];
  });
  return density;
}

/// A density that is spread out makes peaks of a few times its mean. A narrow packet is far above
/// those, so it gets a logarithmic scale, which ends about a decade below the mean.
ValueRange rangeOfDensity(ValueRange ofU) {
  const double peak = ofU.interval.high * ofU.interval.high;
  const double mean = ofU.norm * ofU.norm;
  return {{0, std::max(peak, 3 * mean)},
          mean > 0 && peak > 20 * mean ? std::optional(30 * mean) : std::nullopt};
}

}  // namespace

EquationTraits schrodingerEquation() {
  const FieldKind density{.name = "density",
                          .quantity = Message::tr("Density |ψ|²"),
                          .mean = Message::tr("Mean density"),
                          .symbol = "|ψ|²",
                          .derive = densityOf,
                          .range = rangeOfDensity};
  FieldKind phase = density;
  phase.name = "phase";
  phase.title = Message::tr("Density and phase");
  phase.blend = Blend::Phase;
  return {.name = "schrodinger",
          .title = Message::tr("Schrödinger's equation"),
          .subject = Message::tr("Schrödinger's equation"),
          .derivative = "i \\, ∂ψ/∂t",
          .sign = "-",
          .unknown = "ψ",
          .fields = {density,
                     phase,
                     {"u", Message::tr("Real part u")},
                     {"v", Message::tr("Imaginary part v")}},
          .schemes = {Scheme::Exact},
          .plots = {Plot::History, Plot::Probability},
          .evolve =
              [](const Discretisation& how, const ProgressToken& token) {
                return std::make_unique<SchrodingerEvolution>(how, token);
              },
          .oscillates = true,
          .timeOfChange = [](double rate, double part) { return part / rate; },
          .greeting = Message::tr(
              "The run is now a quantum particle, in linear time. The tool Pluck places it."),
          .usualTime = 0.05,
          .placesParticle = true,
          .moreFields = 12};
}

}  // namespace sierpinski
