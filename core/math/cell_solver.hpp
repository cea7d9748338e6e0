#pragma once
#include <stop_token>

#include "core/math/resolvent.hpp"
#include "core/math/topology.hpp"
#include "sierpinski/error.hpp"
#include "sierpinski/operator.hpp"

namespace sierpinski {

struct Pole {
  Complex z;
  Complex weight;
};

class ExplicitStepper {
 public:
  ExplicitStepper(const Simplex& simplex, const Corners& corners) : problem_{simplex, corners} {}
  void advance(Field& u, double ratio, std::int64_t count) {
    const Field b = boundarySource(problem_);
    for (std::int64_t k = 0; k < count; ++k) {
      const Field lu = applyLaplacian(problem_, u);
      for (std::size_t i = 0; i < u.size(); ++i) u[i] += ratio * (b[i] - lu[i]);
    }
  }

 private:
  Problem problem_;
};

class TiledResolvent {
 public:
  explicit TiledResolvent(const Simplex& simplex) : simplex_(simplex) {}
  void step(const Corners& corners, Field& u, double z, bool extrapolate, std::int64_t count) {
    const auto weights = levelWeights(simplex_, z);
    Field work(u.size());
    for (std::int64_t k = 0; k < count; ++k) {
      Field y = u;
      smooth<double>(simplex_, corners, weights, y, work);
      for (std::size_t i = 0; i < u.size(); ++i) u[i] = extrapolate ? 2 * y[i] - u[i] : y[i];
    }
  }
  void applyPoles(const Corners& corners, Field& u, std::span<const Pole> poles,
                  const std::stop_token& stop) {
    Field sum(u.size());
    std::vector<Complex> work(u.size());
    for (const Pole& pole : poles) {
      if (stop.stop_requested()) throw Cancelled();
      std::vector<Complex> y(u.begin(), u.end());
      smooth<Complex>(simplex_, corners, levelWeights(simplex_, pole.z), y, work);
      for (std::size_t i = 0; i < u.size(); ++i) sum[i] += (pole.weight * y[i]).real();
    }
    u = sum;
  }

 private:
  Simplex simplex_;
};

}  // namespace sierpinski
