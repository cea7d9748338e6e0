#include <algorithm>

#include "core/kernels/kernels.hpp"
#include "core/math/flush_subnormals.hpp"
#include "core/math/parallel.hpp"
#include "sierpinski/field.hpp"

namespace sierpinski {
namespace {

/// Sums go block by block: in one order for any number of threads, and with less rounding.
constexpr std::size_t summaryBlock = 2048;
std::span<const double> blockOf(std::span<const double> u, std::size_t block) {
  return u.subspan(block * summaryBlock, std::min(summaryBlock, u.size() - block * summaryBlock));
}

/// The mean and the norm where plain sums would overflow or vanish.
void sumScaled(std::span<const double> u, double magnitude, Summary& summary) {
  const double unit = magnitude > 1 ? 0x1p600 : 0x1p-600;
  kernels::Moments total{};
  std::array<double, summaryBlock> scaled{};
  for (std::size_t block = 0; block * summaryBlock < u.size(); ++block) {
    const std::span<const double> values = blockOf(u, block);
    std::transform(values.begin(), values.end(), scaled.begin(),
                   [factor = 1 / unit](double x) { return x * factor; });
    total.add(kernels::moments(std::span(scaled).first(values.size())));
  }
  summary.heat = total.sum / static_cast<double>(u.size()) * unit;
  summary.norm = std::sqrt(total.squares / static_cast<double>(u.size())) * unit;
}

}  // namespace

Summary summarise(std::span<const double> u) {
  if (u.empty()) return {};
  std::vector<kernels::Moments> blocks((u.size() + summaryBlock - 1) / summaryBlock);
  parallelFor(blocks.size(), fieldGrain / summaryBlock, [&](std::size_t begin, std::size_t end) {
    const FlushSubnormals flush;
    for (std::size_t i = begin; i < end; ++i) blocks[i] = kernels::moments(blockOf(u, i));
  });

  kernels::Moments total{blocks[0].minimum, blocks[0].maximum, 0, 0};
  std::size_t coldest = 0;
  std::size_t hottest = 0;
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    if (blocks[i].minimum < total.minimum) coldest = i;
    if (blocks[i].maximum > total.maximum) hottest = i;
    total.add(blocks[i]);
  }
  if (std::isnan(total.squares))
    return {total.squares, total.squares, total.squares, total.squares};

  const std::span<const double> cold = blockOf(u, coldest);
  const std::span<const double> hot = blockOf(u, hottest);
  const double* low = &*std::min_element(cold.begin(), cold.end());
  const double* high = &*std::max_element(hot.begin(), hot.end());
  const auto count = static_cast<double>(u.size());
  Summary summary{*low,
                  *high,
                  total.sum / count,
                  std::sqrt(total.squares / count),
                  static_cast<Cell>(low - u.data()),
                  static_cast<Cell>(high - u.data())};
  const double magnitude = std::max(*high, -*low);
  if (magnitude > 1e140 || (magnitude > 0 && magnitude < 1e-140)) sumScaled(u, magnitude, summary);
  return summary;
}

}  // namespace sierpinski
