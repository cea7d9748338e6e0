#include <algorithm>

#include "core/domain/cells.hpp"
#include "core/domain/drawn_shape.hpp"
#include "core/domain/materials.hpp"
#include "core/math/letters.hpp"
#include "core/math/nested_cells.hpp"
#include "sierpinski/solver.hpp"

namespace sierpinski {
namespace {

void requireCell(const Domain& domain, Cell cell) {
  if (cell < domain.cells()) return;
  throw InputError(Message::tr("Level %1 has no cell number %2: use 0 to %3.")
                       .arg(domain.level())
                       .arg(cell)
                       .arg(domain.cells() - 1));
}

}  // namespace

Domain::Domain(std::string_view shape, int level) : Domain(*parseShape(shape), level) {}

Domain::Domain(const Simplex& simplex) : Domain(simplexShape(simplex.corners()), simplex.level()) {}

Domain::Domain(const Shape& shape, int level) : shape_(shape.shared_from_this()), level_(level) {
  if (level < 0 || level > shape.deepestLevel) {
    throw InputError(Message::tr("Level %1 is out of range: the deepest level of '%2' is %3.")
                         .arg(level)
                         .arg(shape.name)
                         .arg(shape.deepestLevel));
  }
  cells_ = power(shape.children(), level);
  cellSize_ = 1 / std::pow(shape.divisions, level);
}

bool operator==(const Domain& a, const Domain& b) {
  return a.level_ == b.level_ && a.unit_ == b.unit_ && a.diffusivity_ == b.diffusivity_ &&
         a.shape() == b.shape() && std::ranges::equal(a.materials(), b.materials());
}

Domain Domain::atLevel(int level) const {
  Domain domain(*shape_, level);
  domain.unit_ = unit_;
  domain.diffusivity_ = diffusivity_;
  domain.materials_ = materials_;
  return domain;
}

std::span<const Material> Domain::materials() const {
  return materials_ ? std::span(*materials_) : std::span<const Material>();
}

Domain Domain::withMaterials(std::vector<Material> materials) const {
  for (const Material& material : materials) {
    requireCell(atLevel(material.address.level), material.address.cell);
    requireConductivity(material.conductivity);
  }
  const auto place = [](const Material& each) {
    return std::pair(each.address.level, each.address.cell);
  };
  std::ranges::reverse(materials);
  std::ranges::stable_sort(materials, {}, place);
  const auto ofOneCell = [](const Material& a, const Material& b) {
    return a.address == b.address;
  };
  materials.erase(std::unique(materials.begin(), materials.end(), ofOneCell), materials.end());
  if (materials.size() > maxMaterials)
    throw InputError(
        Message::tr("At most %1 cells can have a material of their own.").arg(maxMaterials));
  Domain domain = *this;
  domain.materials_ = materials.empty()
                          ? nullptr
                          : std::make_shared<const std::vector<Material>>(std::move(materials));
  return domain;
}

Domain Domain::withMaterial(std::string_view address, double conductivity) const {
  return sierpinski::withMaterial(*this, {parseAddress(address, *shape_), conductivity});
}

Domain Domain::withSpeedUp(std::optional<double> speedUp) const {
  if (!shape_->drawn) {
    throw InputError(
        Message::tr("The speed-up of '%1' is fixed. Only that of a drawn shape can be set.")
            .arg(shape_->name));
  }
  Domain domain = *this;
  domain.shape_ = drawnShape(parsePattern(shape_->name), speedUp);
  return domain;
}

double Domain::speedUp() const { return shape_->speedUp(); }

Domain Domain::withDiffusivity(double diffusivity) const {
  if (!(diffusivity >= 1e-12 && diffusivity <= 1e12)) {
    throw InputError(Message::tr("The diffusivity cannot be %1. Use a number from 1e-12 to 1e12.")
                         .arg(diffusivity));
  }
  Domain domain = *this;
  domain.diffusivity_ = diffusivity;
  return domain;
}

double Domain::timeScale() const {
  if (unit_ == TimeUnit::Own) return diffusivity_;
  return diffusivity_ * std::pow(shape_->divisions * shape_->divisions / shape_->speedUp(), level_);
}

double Domain::rate() const {
  // A leg to a face is half a cell long. The legs to its corners share a cell's conductance.
  const int legRate = shape_->hasSides() ? 2 : shape_->legCount();
  return 0.5 * legRate * std::pow(shape_->speedUp(), level_) * timeScale();
}

const std::vector<std::string>& Domain::boundaryParts() const { return shape_->boundaryParts; }

Point Domain::centre(Cell cell) const {
  requireCell(*this, cell);
  return pointIn(*this, cell, shape_->middle);
}

std::string Domain::address(Cell cell) const {
  requireCell(*this, cell);
  return lettersOf({level_, cell}, shape_->children());
}

}  // namespace sierpinski
