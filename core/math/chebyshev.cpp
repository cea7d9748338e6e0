#include "core/math/chebyshev.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include <unsupported/Eigen/FFT>

namespace sierpinski {

std::vector<double> chebyshevWeights(const std::function<double(double)>& f, double top,
                                     int mostTerms) {
  // The weights are the Fourier coefficients of f(top sin²(θ/2)), an even function of θ.
  const int samples = 4 * mostTerms;
  std::vector<double> values(samples);
  for (int i = 0; i < samples; ++i)
    values[i] = f(top * std::pow(std::sin(std::numbers::pi * i / samples), 2));
  std::vector<std::complex<double>> sums;
  Eigen::FFT<double>().fwd(sums, values);

  const auto [least, most] = std::ranges::minmax(values);
  const double negligible = 5e-15 * std::max(most, -least);
  std::vector<double> weights(samples / 2);
  for (std::size_t k = 0; k < weights.size(); ++k)
    weights[k] = (k == 0 ? 1 : 2) * sums[k].real() / samples;
  while (weights.size() > 1 && std::abs(weights.back()) <= negligible) weights.pop_back();
  if (std::ssize(weights) > mostTerms) return {};
  return weights;
}

}  // namespace sierpinski
