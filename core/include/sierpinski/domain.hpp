#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "sierpinski/simplex.hpp"

namespace sierpinski {

struct Shape;

/// In a shape's own unit of time its levels converge, but speeds cannot be compared between shapes.
/// In the material's unit, each level is a real object cut from the same plate as the square, and
/// a fractal gets slower with every level. The interval and the square are the same in both.
enum class TimeUnit { Own, Material };

/// The conductivity in one cell of any level. All else has the conductivity 1.
struct Material {
  Address address;
  double conductivity = 1;  ///< From 0.001 to 1000; or 0, which removes the cell.
  /// The formula that gave the conductivity, for a program that has formulas. No solver reads it.
  std::string formula{};
  friend bool operator==(const Material&, const Material&) = default;
};

/// One level of any shape: a simplex, another of the built-in ones, or one that is drawn. A cell's
/// index is its address, read in the base of the number of children.
///
/// Every function here throws InputError for what the shape does not have.
class Domain {
 public:
  /// `shape` is what --shape takes, such as "carpet" or "square:.#./###/.#.". The level may be 0.
  Domain(std::string_view shape, int level);
  Domain(const Shape& shape, int level);
  /// A simplex can be given wherever a domain is wanted.
  Domain(const Simplex& simplex);

  /// The domain's shape. Shape is opaque to users of the library, as its header is not installed.
  [[nodiscard]] const Shape& shape() const { return *shape_; }
  [[nodiscard]] int level() const { return level_; }
  [[nodiscard]] std::size_t cells() const { return cells_; }
  [[nodiscard]] Domain atLevel(int level) const;

  /// How many times faster heat crosses a child than its parent. That of a drawn shape is measured
  /// when it is first needed, in up to a second.
  [[nodiscard]] double speedUp() const;
  /// A copy of this domain, whose shape must be a drawn one, with another speed-up. None stands for
  /// the measured one.
  [[nodiscard]] Domain withSpeedUp(std::optional<double> speedUp) const;

  /// The unit of time. A new domain has its shape's own.
  [[nodiscard]] TimeUnit timeUnit() const { return unit_; }
  [[nodiscard]] Domain inUnit(TimeUnit unit) const {
    Domain domain = *this;
    domain.unit_ = unit;
    return domain;
  }

  /// The D of ∂u/∂t = D Δu. A new domain has 1.
  [[nodiscard]] double diffusivity() const { return diffusivity_; }
  /// A copy of this domain with a diffusivity from 1e-12 to 1e12.
  [[nodiscard]] Domain withDiffusivity(double diffusivity) const;

  /// The factor by which the diffusivity and the unit of time multiply every rate: D in the shape's
  /// own unit, and D (n²/s)^m in the material's, where a child is n times shorter than its parent
  /// and heat crosses it s times as fast.
  [[nodiscard]] double timeScale() const;

  /// The materials, coarsest first. A finer one wins over a coarser one, and one that is finer than
  /// the level has no effect. A removed cell is no unknown, and has the value 0 in every field that
  /// is returned.
  [[nodiscard]] std::span<const Material> materials() const;
  /// A copy of this domain with up to 64 `materials` in place of its own. Of two for one cell, the
  /// later one counts.
  [[nodiscard]] Domain withMaterials(std::vector<Material> materials) const;
  /// A copy of this domain with one more material.
  [[nodiscard]] Domain withMaterial(std::string_view address, double conductivity) const;

  /// The length of a cell's edge. The shape's own is 1.
  [[nodiscard]] double cellSize() const { return cellSize_; }
  /// The factor c of du/dt = −c (L u − b), where L joins two cells that touch with the weight 1, if
  /// both have the conductivity 1.
  [[nodiscard]] double rate() const;

  /// The names of the shape's corners, A, B, …, or of its sides, x0, x1, y0, ….
  [[nodiscard]] const std::vector<std::string>& boundaryParts() const;

  [[nodiscard]] Point centre(Cell cell) const;
  [[nodiscard]] std::string address(Cell cell) const;

  friend bool operator==(const Domain& a, const Domain& b);

 private:
  std::shared_ptr<const Shape> shape_;
  std::shared_ptr<const std::vector<Material>> materials_;  // Null if there are no materials.
  int level_;
  TimeUnit unit_ = TimeUnit::Own;
  double diffusivity_ = 1;
  std::size_t cells_ = 1;
  double cellSize_ = 1;
};

/// The field that is 1 inside the cell at `address`, of any level, and 0 elsewhere.
Field cellField(const Domain& domain, std::string_view address);

}  // namespace sierpinski
