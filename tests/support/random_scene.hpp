#pragma once

#include <random>

#include "core/scene/scene.hpp"

namespace sierpinski::test {

/// Seeded choices.
class Dice {
 public:
  explicit Dice(unsigned seed) : engine_(seed) {}

  int below(std::size_t count) { return static_cast<int>(engine_() % count); }
  double between(double low, double high) {
    return std::uniform_real_distribution(low, high)(engine_);
  }
  bool oneIn(int count) { return below(count) == 0; }
  const auto& among(const auto& items) { return items[below(std::size(items))]; }

 private:
  std::mt19937 engine_;
};

inline Address randomAddress(Dice& dice, const Domain& domain) {
  const int level = 1 + dice.below(domain.level());
  return {level, static_cast<Cell>(dice.below(domain.atLevel(level).cells()))};
}

inline Touch randomTouch(Dice& dice, const Domain& domain, double end) {
  const Address address = randomAddress(dice, domain);
  if (domain.shape().isSimplex() && dice.oneIn(3))
    return {Touch::Kind::Spline,
            dice.between(0, end),
            {address, dice.below(domain.shape().children())},
            0,
            2};
  return {Touch::Kind::Brush,
          dice.between(0, end),
          {address},
          dice.between(0, 0.3),
          dice.between(-1, 1)};
}

/// A small, stable run with touches up to the time `end`.
inline Run randomRun(Dice& dice, double end) {
  Run run;
  const Shape& shape = dice.among(allShapes());
  setShape(run, shape);
  setLevel(run, 1 + dice.below(shape.children() <= 4 ? 4 : 2));
  if (shape.isSimplex()) run.problem.method = static_cast<Method>(dice.below(2));
  run.scheme = static_cast<Scheme>(dice.below(4));
  if (dice.oneIn(3)) setTimeUnit(run, TimeUnit::Material);
  for (int part = 0; part < shape.legCount(); ++part)
    run.problem.boundary.at(part) = dice.oneIn(2) ? Condition(dice.between(-1, 1)) : insulated;
  const Address address = randomAddress(dice, run.domain());
  std::vector<Start> starts{CellStart{address}, UniformStart{0.3}, RandomStart{address.cell},
                            FormulaStart{"x^2-y"}, ModeStart{2}};
  if (shape.isSimplex()) starts.emplace_back(SplineStart{{address, 1}});
  run.start = dice.among(starts);
  if (dice.oneIn(2)) setStep(run, timeStep(run) * dice.between(0.5, 1));
  for (int count = dice.below(5); count > 0; --count)
    addTouch(run, randomTouch(dice, run.domain(), end));
  if (dice.oneIn(2)) run.probes = {address};
  return run;
}

/// The same with a source and heaters, and without touches.
inline Run randomHeatedRun(Dice& dice) {
  Run run = randomRun(dice, 1);
  run.touches.clear();
  if (dice.oneIn(4)) std::fill_n(run.problem.boundary.begin(), run.shape().legCount(), insulated);
  if (dice.oneIn(2))
    run.experiment.source =
        dice.among(std::array<Start, 2>{UniformStart{2}, FormulaStart{"3*x-1"}});
  for (int count = run.experiment.source ? dice.below(2) : 3; count > 0; --count)
    addHeater(run, {randomAddress(dice, run.domain()), dice.between(-1, 2)});
  setStep(run, std::nullopt);
  return run;
}

}  // namespace sierpinski::test
