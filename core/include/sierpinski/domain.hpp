#pragma once

#include <memory>
#include <optional>
#include <span>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

#include "sierpinski/solver.hpp"
#include "sierpinski/spectrum.hpp"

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
  explicit Domain(const Simplex& simplex);

  /// Its parts are not installed.
  [[nodiscard]] const Shape& shape() const { return *shape_; }
  [[nodiscard]] int level() const { return level_; }
  [[nodiscard]] std::size_t cells() const { return cells_; }
  [[nodiscard]] Domain atLevel(int level) const;

  /// How many times faster heat crosses a child than its parent. That of a drawn shape is measured
  /// when it is first needed, in up to a second.
  [[nodiscard]] double speedUp() const;
  /// For a drawn shape. None stands for the one that is measured.
  [[nodiscard]] Domain withSpeedUp(std::optional<double> speedUp) const;

  /// A new domain has its shape's own unit.
  [[nodiscard]] TimeUnit timeUnit() const { return unit_; }
  [[nodiscard]] Domain inUnit(TimeUnit unit) const {
    Domain domain = *this;
    domain.unit_ = unit;
    return domain;
  }
  /// What the unit multiplies every rate by: 1, or (n²/s)^m, where a child is n times shorter than
  /// its parent and heat crosses it s times as fast.
  [[nodiscard]] double timeScale() const;

  /// The coarsest first. A finer one wins over a coarser one, and one that is finer than the level
  /// has no effect. A removed cell is no unknown, and has the value 0 in every field that is
  /// returned.
  [[nodiscard]] std::span<const Material> materials() const;
  /// With up to 64 others in their place. Of two for one cell, the later one counts.
  [[nodiscard]] Domain withMaterials(std::vector<Material> materials) const;
  /// With one more.
  [[nodiscard]] Domain withMaterial(std::string_view address, double conductivity) const;

  /// The length of a cell's edge. The shape's own is 1.
  [[nodiscard]] double cellSize() const { return cellSize_; }
  /// The factor c of du/dt = −c (L u − b), where L joins two cells that touch with the weight 1, if
  /// both have the conductivity 1.
  [[nodiscard]] double rate() const;

  /// The names of its corners, A, B, …, or of its sides, x0, x1, y0, ….
  [[nodiscard]] const std::vector<std::string>& boundaryParts() const;

  [[nodiscard]] Point centre(Cell cell) const;
  [[nodiscard]] std::string address(Cell cell) const;

  friend bool operator==(const Domain& a, const Domain& b);

 private:
  std::shared_ptr<const Shape> shape_;
  std::shared_ptr<const std::vector<Material>> materials_;  // Null if there are none.
  int level_;
  TimeUnit unit_ = TimeUnit::Own;
  std::size_t cells_ = 1;
  double cellSize_ = 1;
};

/// What a corner or a side does with the heat that reaches it.
class Condition {
 public:
  enum class Kind { Held, Insulated, Robin };

  /// Held at that temperature, or insulated.
  Condition(Corner corner = insulated) : outside_(corner) {}
  Condition(double held) : outside_(held) {}
  Condition(std::nullopt_t /*insulated*/) {}

  /// Joined to the temperature `outside` by a conductance H, which a side shares among its cells.
  /// The mean of u then loses H (v − outside) in a unit of time, where the part has the temperature
  /// v. Throws InputError unless H is from 0.001 to 1e6, or 0, which insulates.
  static Condition robin(double conductance, double outside);

  [[nodiscard]] Kind kind() const {
    return !outside_ ? Kind::Insulated : robin_ > 0 ? Kind::Robin : Kind::Held;
  }
  /// H. It is infinite for a held part.
  [[nodiscard]] double conductance() const { return kind() == Kind::Held ? HUGE_VAL : robin_; }
  /// The temperature that heat flows to or from. An insulated part has none.
  [[nodiscard]] std::optional<double> outside() const { return outside_; }
  /// The temperature of the part itself, if that is fixed.
  [[nodiscard]] std::optional<double> held() const {
    return kind() == Kind::Held ? outside_ : std::nullopt;
  }
  /// The same with the outside at 0.
  [[nodiscard]] Condition cold() const {
    Condition same = *this;
    if (outside_) same.outside_ = 0;
    return same;
  }

  friend bool operator==(const Condition&, const Condition&) = default;

 private:
  std::optional<double> outside_;
  double robin_ = 0;
};

/// The heat equation on a domain. Only simplices have finite differences, and only without
/// materials and Robin corners. With either, a simplex has at most 600,000 cells.
struct DomainProblem {
  Domain domain;
  Corners boundary = allCorners(0.0);  ///< In the order of the domain's boundaryParts().
  Method method = Method::FiniteVolumes;
  /// Where one of these is not 0, the part is not held at its temperature, but joined to it by this
  /// conductance. condition() and setCondition() read and write the two together.
  std::array<double, maxCorners> conductances{};

  /// The size of this problem's fields.
  [[nodiscard]] std::size_t unknowns() const;

  /// `part` is a place in the domain's boundaryParts().
  [[nodiscard]] Condition condition(int part) const;
  [[nodiscard]] std::vector<Condition> conditions() const;
  void setCondition(int part, Condition condition);
  void setConditions(Condition condition);

  /// The same problem on another level of its shape.
  [[nodiscard]] DomainProblem atLevel(int level) const;

  friend bool operator==(const DomainProblem&, const DomainProblem&) = default;
};

/// 1 inside the cell of any level that has this address, and 0 elsewhere.
Field cellField(const Domain& domain, std::string_view address);

// As for a Problem, but for what is noted. What is said of other shapes holds for a simplex with
// materials or Robin corners too. Those with `stop` throw Cancelled when asked to.

/// Beyond the simplices, on more than 10,000 cells, `stable` is a close bound from below.
StepLimits stepLimits(const DomainProblem& problem);

/// Beyond the simplices, on more than 1,000 cells, these two reach the lowest 100 modes only.
std::vector<Eigenvalue> spectrum(const DomainProblem& problem, std::size_t count,
                                 const std::stop_token& stop = {});
Field eigenmode(const DomainProblem& problem, std::size_t number, const std::stop_token& stop = {});

Field solve(const DomainProblem& problem, const Field& start, double t,
            Scheme scheme = Scheme::Exact, double h = 0);

}  // namespace sierpinski
