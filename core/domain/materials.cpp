#include "core/domain/materials.hpp"

#include <algorithm>

#include "core/math/nested_cells.hpp"

namespace sierpinski {
namespace {

/// Divides the cell at `address` into as few cells as can be, each of one conductivity. `inside`
/// has the materials that lie in it, the coarsest first.
void divide(const Shape& shape, Material cell, std::vector<Material> inside,
            std::vector<Material>& blocks) {
  if (!inside.empty() && inside.front().address == cell.address) {
    cell = inside.front();
    inside.erase(inside.begin());
  }
  const std::size_t first = blocks.size();
  for (int child = 0; child < shape.children() && !inside.empty(); ++child) {
    const Address own{cell.address.level + 1, cell.address.cell * shape.children() + child};
    std::vector<Material> within;
    std::ranges::copy_if(inside, std::back_inserter(within), [&](const Material& each) {
      return each.address.cell / power(shape.children(), each.address.level - own.level) ==
             own.cell;
    });
    divide(shape, {own, cell.conductivity}, std::move(within), blocks);
  }
  if (blocks.size() > first) cell.conductivity = blocks.back().conductivity;
  const auto differs = [&](const Material& block) {
    return block.conductivity != cell.conductivity;
  };
  if (std::ranges::any_of(std::span(blocks).subspan(first), differs)) return;
  blocks.resize(first);
  blocks.push_back(cell);
}

/// The whole domain as such cells, in the order of its own.
std::vector<Material> blocksOf(const Domain& domain) {
  std::vector<Material> effective;
  std::ranges::copy_if(domain.materials(), std::back_inserter(effective),
                       [&](const Material& each) { return each.address.level <= domain.level(); });
  std::vector<Material> blocks;
  divide(domain.shape(), {}, std::move(effective), blocks);
  return blocks;
}

CellSet::Run cellsIn(const Domain& domain, Address address) {
  const auto count =
      static_cast<Cell>(power(domain.shape().children(), domain.level() - address.level));
  return {address.cell * count, count};
}

}  // namespace

void requireConductivity(double conductivity) {
  if (conductivity == 0 || (conductivity >= 0.001 && conductivity <= 1000)) return;
  throw InputError(Message::tr("The conductivity cannot be %1. Use a number from 0.001 to 1000, or "
                               "0 to remove the cell.")
                       .arg(conductivity));
}

Domain withMaterial(const Domain& domain, const Material& material) {
  std::vector<Material> all(domain.materials().begin(), domain.materials().end());
  all.push_back(material);
  return domain.withMaterials(std::move(all));
}

std::optional<int> finestMaterial(const Domain& domain) {
  if (domain.materials().empty()) return std::nullopt;
  std::optional<int> finest;
  for (const Material& block : blocksOf(domain)) {
    if (block.conductivity != 1 || block.address.level > 0)
      finest = std::max(finest.value_or(0), block.address.level);
  }
  return finest;
}

int levelForMaterials(const Domain& domain) {
  return domain.materials().empty() ? 0 : domain.materials().back().address.level;
}

double greatestConductivity(const Domain& domain) {
  if (domain.materials().empty()) return 1;
  return std::max(1.0,
                  std::ranges::max(blocksOf(domain), {}, &Material::conductivity).conductivity);
}

bool removesCells(const Domain& domain) { return !removedCells(domain).empty(); }

Field conductivities(const Domain& domain) {
  Field all;
  if (!finestMaterial(domain)) return all;
  all.reserve(domain.cells());
  for (const Material& block : blocksOf(domain))
    all.insert(all.end(), cellsIn(domain, block.address).count, block.conductivity);
  return all;
}

std::vector<Address> removedCells(const Domain& domain) {
  std::vector<Address> removed;
  if (domain.materials().empty()) return removed;
  for (const Material& block : blocksOf(domain)) {
    if (block.conductivity == 0) removed.push_back(block.address);
  }
  return removed;
}

bool isRemoved(const Domain& domain, Address address) {
  return liesIn(domain.shape(), removedCells(domain), address);
}

CellSet remainingCells(const Domain& domain) {
  CellSet cells;
  for (const Material& block : blocksOf(domain)) {
    if (block.conductivity > 0) cells.add(cellsIn(domain, block.address));
  }
  return cells;
}

void zeroRemoved(const Domain& domain, std::span<double> u) {
  for (const Address address : removedCells(domain)) {
    const auto [first, count] = cellsIn(domain, address);
    std::ranges::fill(u.subspan(first, count), 0);
  }
}

std::optional<Domain> commonCells(const Domain& a, const Domain& b) {
  if (a.shape().name != b.shape().name) return std::nullopt;
  const int level = std::min(a.level(), b.level());
  const auto removals = [&](const Domain& domain) {
    std::vector<Material> gone;
    for (const Address address : removedCells(domain)) {
      if (address.level <= level) gone.push_back({address, 0});
    }
    return gone;
  };
  std::vector<Material> gone = removals(a);
  const std::vector<Material> others = removals(b);
  const Domain& coarser = a.level() == level ? a : b;
  if (gone == others) return coarser;
  for (const Material& other : others) {
    if (std::ranges::count(gone, other) == 0) gone.push_back(other);
  }
  if (gone.size() > maxMaterials) return std::nullopt;
  const Domain common = coarser.withMaterials(std::move(gone));
  return remainingCells(common).size() > 0 ? std::optional(common) : std::nullopt;
}

Field remainingCounts(const Domain& domain, int level) {
  const std::size_t inEach = power(domain.shape().children(), domain.level() - level);
  Field counts(domain.cells() / inEach, static_cast<double>(inEach));
  for (const Address address : removedCells(domain)) {
    const auto [cells, part] = overlap(domain.shape().children(), counts, address);
    for (double& count : cells) count -= std::round(part * static_cast<double>(inEach));
  }
  return counts;
}

void leaveOutRemoved(const Domain& domain, int level, std::span<double> means) {
  if (level == domain.level() || !removesCells(domain)) return;
  const Field counts = remainingCounts(domain, level);
  const auto whole = static_cast<double>(domain.atLevel(domain.level() - level).cells());
  for (std::size_t i = 0; i < counts.size(); ++i) means[i] *= counts[i] > 0 ? whole / counts[i] : 0;
}

Summary summarise(const Domain& domain, std::span<const double> u) {
  Summary all = summarise(u);
  if (!removesCells(domain) || std::isnan(all.norm)) return all;
  all.minimum = HUGE_VAL;
  all.maximum = -HUGE_VAL;
  const CellSet remaining = remainingCells(domain);
  for (const auto [first, count] : remaining.runs()) {
    const Summary own = summarise(u.subspan(first, count));
    if (own.minimum < all.minimum) all.coldest = first + own.coldest;
    if (own.maximum > all.maximum) all.hottest = first + own.hottest;
    all.minimum = std::min(all.minimum, own.minimum);
    all.maximum = std::max(all.maximum, own.maximum);
  }
  return all;
}

}  // namespace sierpinski
