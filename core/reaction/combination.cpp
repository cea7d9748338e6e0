#include "core/reaction/combination.hpp"

#include <algorithm>

#include "core/math/flush_subnormals.hpp"
#include "core/math/parallel.hpp"

namespace sierpinski {

void addMultiples(Field& sum, const std::vector<Multiple>& multiples) {
  constexpr std::size_t block = 1024;  // So much of the sum stays in the cache.
  parallelFor(sum.size(), fieldGrain / (multiples.size() + 1),
              [&](std::size_t begin, std::size_t end) {
                const FlushSubnormals flush;
                for (std::size_t first = begin; first < end; first += block) {
                  const std::size_t count = std::min(block, end - first);
                  double* to = sum.data() + first;
                  for (const auto [weight, field] : multiples) {
                    const double* from = field->data() + first;
                    for (std::size_t i = 0; i < count && weight != 0; ++i)
                      to[i] += weight * from[i];
                  }
                }
              });
}

}  // namespace sierpinski
