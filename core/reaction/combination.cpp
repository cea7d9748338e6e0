#include "core/reaction/combination.hpp"

#include <array>
#include <span>

#include "core/math/flush_subnormals.hpp"
#include "core/math/parallel.hpp"

namespace sierpinski {
namespace {

template <std::size_t Count>
void addGroup(Field& sum, std::span<const Multiple> multiples, std::size_t begin, std::size_t end) {
  std::array<double, Count> weights{};
  std::array<const double*, Count> fields{};
  for (std::size_t k = 0; k < Count; ++k) {
    weights[k] = multiples[k].weight;
    fields[k] = multiples[k].field->data();
  }
  for (std::size_t i = begin; i < end; ++i) {
    double value = sum[i];
    for (std::size_t k = 0; k < Count; ++k) value += weights[k] * fields[k][i];
    sum[i] = value;
  }
}

}  // namespace

void addMultiples(Field& sum, std::vector<Multiple> multiples) {
  std::erase_if(multiples, [](Multiple each) { return each.weight == 0; });
  parallelFor(sum.size(), fieldGrain / (multiples.size() + 1),
              [&](std::size_t begin, std::size_t end) {
                const FlushSubnormals flush;
                // Four at a time, which spares three of every four passes over the sum.
                std::span<const Multiple> left = multiples;
                for (; left.size() >= 4; left = left.subspan(4)) addGroup<4>(sum, left, begin, end);
                for (; left.size() >= 2; left = left.subspan(2)) addGroup<2>(sum, left, begin, end);
                if (!left.empty()) addGroup<1>(sum, left, begin, end);
              });
}

}  // namespace sierpinski
