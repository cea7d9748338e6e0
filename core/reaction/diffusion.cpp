#include "core/reaction/diffusion.hpp"

#include <algorithm>

#include "core/domain/network.hpp"
#include "core/domain/solving.hpp"

namespace sierpinski {

Diffusion::Diffusion(const std::optional<Problem>& problem) : problem_(problem) {
  if (!problem) return;
  const Domain& domain = problem->domain;
  const Problem cold = withHomogeneousBoundary(*problem);
  solver_ = makeSolver(cold);
  solver_->keepFactors(keptFactors);
  fastestRate_ = 2 / stepLimits(cold).stable;
  factorises_ = !hasTransform(cold);
  const Network network(cold);
  for (int part = 0; part < domain.shape().legCount(); ++part) {
    if (!cold.boundary[part].outside()) continue;
    for (const Cell cell : cellsOnPart(domain, part)) {
      const Junction junction = network.junctionAt(cell, part);
      if (junction.own.weight > 0) {
        inlets_.push_back(
            {cell, part, legEnd(domain, cell, part), domain.rate() * junction.holdWeight(), 0});
      }
    }
  }
}

void Diffusion::stepExplicitly(Field& u, double h) {
  if (solver_) solver_->step(u, Scheme::Explicit, h, 1);
}

void Diffusion::solve(Field& u, double h) {
  if (!solver_) return;
  const double size = h * fastestRate_;
  if (!factorises_ || size > 0.25) return solver_->step(u, Scheme::Implicit, h, 1);
  // The series Σ (−h A)^k u costs about one solve, and spares each very short step its own factor.
  term_ = u;
  Field before;
  for (double left = size; left > 1e-17; left *= size) {
    before = term_;
    stepExplicitly(term_, h);
    for (std::size_t i = 0; i < u.size(); ++i) u[i] += term_[i] -= before[i];
  }
}

std::optional<Cell> Diffusion::setTime(double time) {
  if (inlets_.empty() || time_ == time || (time_ && !hasDrivenBoundary(problem_.value())))
    return std::nullopt;
  time_.reset();
  outside_ = emptyInterval;
  std::optional<int> part;
  Condition now;
  for (Inlet& inlet : inlets_) {
    if (part != inlet.part) now = problem_.value().boundary[*(part = inlet.part)].at(time);
    inlet.temperature = now.outsideAt(inlet.place);
    if (!std::isfinite(inlet.temperature)) return inlet.cell;
    outside_ = hull(outside_, {inlet.temperature, inlet.temperature});
  }
  time_ = time;
  return std::nullopt;
}

void Diffusion::addInflow(Field& u, double h) const {
  for (const Inlet& inlet : inlets_) u[inlet.cell] += h * inlet.rate * inlet.temperature;
}

}  // namespace sierpinski
