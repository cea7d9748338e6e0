#include "sierpinski/field.hpp"

#include <algorithm>
#include <numeric>

#include "core/math/topology.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {

void requireSize(std::span<const double> u, std::size_t expected) {
  if (u.size() == expected) return;
  throw InputError(
      Message::tr("The field has %1 values, but %2 are needed.").arg(u.size()).arg(expected));
}

Field resample(const Simplex& simplex, std::span<const double> u, int level) {
  requireSize(u, simplex.cells());
  Field result(simplex.atLevel(level).cells());
  const std::size_t size = power(simplex.corners(), std::abs(level - simplex.level()));
  if (level >= simplex.level()) {
    for (std::size_t i = 0; i < u.size(); ++i) std::fill_n(&result[i * size], size, u[i]);
  } else {
    for (std::size_t i = 0; i < result.size(); ++i) {
      result[i] =
          std::accumulate(&u[i * size], &u[i * size] + size, 0.0) / static_cast<double>(size);
    }
  }
  return result;
}

Summary summarise(std::span<const double> u) {
  if (u.empty()) return {};
  const auto low = std::min_element(u.begin(), u.end());
  const auto high = std::max_element(u.begin(), u.end());
  const auto n = static_cast<double>(u.size());
  return {*low,
          *high,
          std::accumulate(u.begin(), u.end(), 0.0) / n,
          std::sqrt(std::inner_product(u.begin(), u.end(), u.begin(), 0.0) / n),
          static_cast<Cell>(low - u.begin()),
          static_cast<Cell>(high - u.begin())};
}

}  // namespace sierpinski
