#include "sierpinski/field.hpp"

#include <algorithm>

#include "core/kernels/kernels.hpp"
#include "core/math/flush_subnormals.hpp"
#include "core/math/huge_pages.hpp"
#include "core/math/parallel.hpp"
#include "core/simplex/topology.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {
namespace {

/// Sums go block by block: in one order for any number of threads, and with less rounding.
constexpr std::size_t summaryBlock = 2048;
/// The values that are worth waking a thread for.
constexpr std::size_t fieldGrain = 1 << 18;

Field parentMeans(int corners, std::span<const double> u) {
  Field means = zeroField(u.size() / corners);
  parallelFor(means.size(), fieldGrain / corners, [&](std::size_t begin, std::size_t end) {
    const FlushSubnormals flush;
    withCorners(corners, [&](auto d) {
      for (std::size_t parent = begin; parent < end; ++parent) {
        double sum = u[parent * d()];
        for (int i = 1; i < d(); ++i) sum += u[parent * d() + i];
        means[parent] = sum / d();
      }
    });
  });
  return means;
}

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

void requireSize(std::span<const double> u, std::size_t expected) {
  if (u.size() == expected) return;
  throw InputError(
      Message::tr("The field has %1 values, but %2 are needed.").arg(u.size()).arg(expected));
}

Field resample(const Simplex& simplex, std::span<const double> u, int level) {
  requireSize(u, simplex.cells());
  const std::size_t size = simplex.atLevel(level).cells();
  if (size < u.size()) {
    Field means = parentMeans(simplex.corners(), u);
    while (means.size() > size) means = parentMeans(simplex.corners(), means);
    return means;
  }
  Field result = zeroField(size);
  const std::size_t copies = size / u.size();
  for (std::size_t i = 0; i < u.size(); ++i) std::fill_n(&result[i * copies], copies, u[i]);
  return result;
}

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
