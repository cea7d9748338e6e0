#include "core/sparse/chebyshev.hpp"

#include <cmath>
#include <numbers>

#include <unsupported/Eigen/FFT>

#include "core/math/flush_subnormals.hpp"

namespace sierpinski {

std::optional<ChebyshevSeries> ChebyshevSeries::of(const std::function<double(double)>& f,
                                                   double top, int mostTerms) {
  // The weights are the Fourier coefficients of f(top sin²(θ/2)), an even function of θ.
  const int samples = 4 * mostTerms;
  std::vector<double> values(samples);
  for (int i = 0; i < samples; ++i)
    values[i] = f(top * std::pow(std::sin(std::numbers::pi * i / samples), 2));
  std::vector<std::complex<double>> sums;
  Eigen::FFT<double>().fwd(sums, values);

  constexpr double negligible = 2e-15;
  std::vector<double> weights(samples / 2);
  for (std::size_t k = 0; k < weights.size(); ++k)
    weights[k] = (k == 0 ? 1 : 2) * sums[k].real() / samples;
  while (weights.size() > 1 && std::abs(weights.back()) < negligible) weights.pop_back();
  if (std::ssize(weights) > mostTerms) return std::nullopt;
  return ChebyshevSeries(std::move(weights), top);
}

void ChebyshevSeries::addTo(const CellGraph& graph, Field v, std::span<double> u,
                            const Watch& watch) const {
  // With X = 1 − 2 L / top: T₀ = 1, T₁ = X, and T_{k+1} = 2 X T_k − T_{k−1}.
  const FlushSubnormals flush;
  Field before(v.size());
  Field image(v.size());
  for (std::size_t k = 0; k < weights_.size(); ++k) {
    watch.check();
    const double factor = k == 0 ? 1 : 2;
    const double weight = weights_[k];
    graph.apply(v, factor, -2 * factor / top_, image);
    for (std::size_t i = 0; i < v.size(); ++i) {
      u[i] += weight * v[i];
      before[i] = image[i] - before[i];
    }
    v.swap(before);
  }
}

}  // namespace sierpinski
