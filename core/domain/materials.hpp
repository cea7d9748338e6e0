#pragma once

#include <span>

#include "core/domain/cells.hpp"
#include "core/math/cell_set.hpp"
#include "sierpinski/field.hpp"

namespace sierpinski {

/// What a domain's materials make of its cells.

inline constexpr std::size_t maxMaterials = 64;

/// Throws InputError unless `conductivity` is 0, or from 0.001 to 1000.
void requireConductivity(double conductivity);

Domain withMaterial(const Domain& domain, const Material& material);

/// The level of the finest material that has an effect. None if every cell has the conductivity 1.
std::optional<int> finestMaterial(const Domain& domain);
/// The coarsest level on which all of the domain's materials have their effect.
int levelForMaterials(const Domain& domain);
/// The greatest conductivity of any cell, or 1 if that is more.
double greatestConductivity(const Domain& domain);
bool removesCells(const Domain& domain);

/// The conductivity of each cell. The field may be empty, which means that all are 1.
Field conductivities(const Domain& domain);

/// The largest cells of any level of which nothing is left.
std::vector<Address> removedCells(const Domain& domain);
/// Whether nothing is left of a cell of any level.
bool isRemoved(const Domain& domain, Address address);
CellSet remainingCells(const Domain& domain);
void zeroRemoved(const Domain& domain, std::span<double> u);

/// The domain of the cells that `a` and `b` both have, on the coarser of their levels. There is
/// none if the shapes differ, if no cell is left, or if it takes too many materials to say which
/// are removed.
std::optional<Domain> commonCells(const Domain& a, const Domain& b);

/// For each cell of a coarser level, how many of the domain's cells are left in it.
Field remainingCounts(const Domain& domain, int level);

/// Turns the means on a coarser level, in which removed cells count as 0, into means over what is
/// left of each cell.
void leaveOutRemoved(const Domain& domain, int level, std::span<double> means);

/// Summarises `u` on a domain. A removed cell has no temperature, so it does not count towards the
/// extremes.
Summary summarise(const Domain& domain, std::span<const double> u);

}  // namespace sierpinski
