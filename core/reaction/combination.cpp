#include "core/reaction/combination.hpp"

#include "core/kernels/kernels.hpp"
#include "core/math/flush_subnormals.hpp"
#include "core/math/parallel.hpp"

namespace sierpinski {

void addMultiples(Field& sum, const std::vector<Multiple>& multiples) {
  std::vector<kernels::Weighted> terms;
  terms.reserve(multiples.size());
  for (const Multiple& each : multiples) {
    if (each.weight != 0) terms.push_back({each.weight, each.field->data()});
  }
  if (terms.empty()) return;
  parallelFor(sum.size(), fieldGrain / (terms.size() + 1), [&](std::size_t begin, std::size_t end) {
    const FlushSubnormals flush;
    kernels::addWeighted(terms, begin, end, sum.data());
  });
}

}  // namespace sierpinski
