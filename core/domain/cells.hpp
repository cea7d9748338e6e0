#pragma once

#include <optional>
#include <span>

#include "core/domain/shape.hpp"

namespace sierpinski {

/// The cells of a domain: their addresses, their places, and how they touch.

/// Reads an address such as "ABB", in either letter case. Throws InputError.
Address parseAddress(std::string_view text, const Shape& shape);
std::string toString(Address address, const Shape& shape);

/// The cell with these capital letters, if the shape has one.
std::optional<Address> addressOn(const std::string& letters, const Shape& shape);

/// The cell of `domain` that holds the cell at `address`, or the first that lies within it.
Cell cellAt(const Domain& domain, Address address);

/// Whether the cell at `address` is one of `cells`, or a part of one.
bool liesIn(const Shape& shape, std::span<const Address> cells, Address address);

/// The cell of another shape that is about as large, and as near to the same place as can be.
Address nearestCellOn(const Shape& to, Address address, const Shape& from);

/// The cell that nearestCellOn() finds, if it is in the same place: if the two centres are at most
/// half a cell apart along each axis, or else within `reach`. Between two simplices it is the cell
/// with the same letters.
std::optional<Address> samePlaceOn(const Shape& to, Address address, const Shape& from,
                                   double reach = 0);

/// The rate() of a coarser level that stands for `domain` itself. In the material's unit of time
/// this is not the rate of domain.atLevel(), which has fewer holes and so conducts faster.
inline double coarseRate(const Domain& domain, int level) {
  return Domain(domain.shape(), level).rate() * domain.timeScale();
}

/// The domain with the diffusivity 1, in its shape's own unit of time, so that its timeScale()
/// is 1.
inline Domain unscaled(const Domain& domain) {
  return domain.inUnit(TimeUnit::Own).withDiffusivity(1);
}

/// The cell that has one of the shape's own corners.
Cell cornerCell(const Domain& domain, int corner);

/// How far a point is on the way from the shape's first corner to its second.
double alongFirstEdge(const Shape& shape, Point point);
/// The children on the edge from the shape's first corner to its second, in that order. A drawn
/// cube may have none.
std::vector<Cell> childrenOnFirstEdge(const Shape& shape);

/// Maps a point of the whole shape to the corresponding point of `cell`.
Point pointIn(const Domain& domain, Cell cell, Point point);
inline Point cornerOf(const Domain& domain, Cell cell, int corner) {
  return pointIn(domain, cell, domain.shape().corners[corner]);
}

/// Where a cell's leg ends: at a corner of the cell, or in the middle of a face.
inline Point legEnd(const Domain& domain, Cell cell, int leg) {
  return pointIn(domain, cell, domain.shape().legEnds[leg]);
}

/// The cells whose leg of that number ends on the boundary, in ascending order.
std::vector<Cell> cellsOnPart(const Domain& domain, int part);

Contact contactOf(const Domain& domain, Cell cell, int leg);

/// The cells and the parts of the boundary that meet at one corner of a cell.
struct Meeting {
  std::array<Cell, 4> cells{};  ///< The cell whose corner it is comes first.
  int cellCount = 0;
  std::array<int, 2> parts{};  ///< The numbers of the boundary parts that meet here.
  int partCount = 0;
};
/// What meets at one corner of `cell`. The shape must lie in the plane.
Meeting meetingAt(const Domain& domain, Cell cell, int corner);

/// The field `u` on another level: a coarser cell takes the mean of its parts, and a finer one the
/// value of its ancestor.
Field resample(const Domain& domain, std::span<const double> u, int level);

/// The field that is 1 inside the cell at `address`, of any level, and 0 elsewhere.
Field cellField(const Domain& domain, Address address);

/// Noise in [0, 1], the same on every platform.
Field randomField(const Domain& domain, std::uint64_t seed);

}  // namespace sierpinski
