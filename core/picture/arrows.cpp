#include "core/picture/arrows.hpp"

#include <algorithm>

namespace sierpinski {
namespace {

/// Where a flow is, and its direction and size.
struct Current {
  Point at;
  Point flow;
};

Point towards(Point way, double size) { return size / length(way) * way; }

/// On a graph, at the height of the drawn cell that has this corner or middle.
Point lift(const Figure& figure, Address address, std::optional<int> corner) {
  if (!hasHeights(figure.style())) return {};
  const Domain& drawn = figure.domain();
  if (!corner || address.level > drawn.level()) return figure.rise(figure.frame().valueAt(address));
  const Cell cell =
      cellAt(drawn, address) + cornerCell(drawn.atLevel(drawn.level() - address.level), *corner);
  return figure.rise(figure.heightValue(cell, *corner));
}

/// Where the arrow of a plate's cell stands, as a way from the cell's centre. If the picture shows
/// a hole there, that is the child on the left of the flow, as heat goes round a hole and not over
/// it.
Point besideHole(const Figure& figure, int level, Point flow) {
  const Shape& shape = figure.shape();
  if (!figure.look().plate || level >= figure.domain().level() || length(flow) == 0) return {};
  const Domain children = figure.domain().atLevel(1);
  std::vector<Point> ways(shape.children());
  for (int child = 0; child < shape.children(); ++child)
    ways[child] = children.centre(child) - shape.middle;
  const auto nearestTo = [&](Point wanted) {
    return std::ranges::min(ways, {}, [&](Point way) { return length(way - wanted); });
  };
  if (length(nearestTo({})) < 1e-9) return {};
  return figure.domain().atLevel(level).cellSize() *
         nearestTo(towards({-flow.y, flow.x, 0}, 1.0 / 3));
}

/// Half of what leaves through each face, and so the mean of opposite faces.
Current throughCell(const Figure& figure, const Flow& flow, Address address, Point centre) {
  const Shape& shape = figure.shape();
  Current current{centre + lift(figure, address, {}), {}};
  for (int leg = 0; leg < shape.legCount(); ++leg)
    current.flow =
        current.flow + towards(shape.legEnds[leg] - shape.middle, flow.outflow(address, leg) / 2);
  current.at = current.at + besideHole(figure, address.level, current.flow);
  return current;
}

/// One for two cells that pass heat on to each other, and else one along each leg.
void addAtJunctions(const Figure& figure, const Flow& flow, const Domain& coarse, Cell cell,
                    Point centre, std::vector<Current>& out) {
  const Address address{coarse.level(), cell};
  for (int leg = 0; leg < coarse.shape().legCount(); ++leg) {
    const Contact contact = contactOf(coarse, cell, leg);
    const bool held = flow.isOpenAt(address, leg);
    const Point corner = cornerOf(coarse, cell, leg);
    if (contact.count == 1 && !held) {
      const Cell other = contact.sides[0].cell;
      if (other < cell && !figure.isCutAway({coarse.level(), other})) continue;
      out.push_back({corner + lift(figure, address, leg),
                     towards(coarse.centre(other) - centre, flow.outflow(address, leg))});
    } else if (contact.count > 0 || held) {
      out.push_back({0.5 * (corner + centre) + lift(figure, address, leg),
                     towards(corner - centre, flow.outflow(address, leg))});
    }
  }
}

/// The flow that is drawn at full length at least: that of an even slope across the colours.
double leastFullFlow(const Figure& figure, const Domain& coarse) {
  const Axis& axis = figure.scale().axis();
  double span = axis.range().high - axis.range().low;
  // A logarithm shows far smaller temperatures, though not without end.
  if (axis.kind() != Axis::Kind::Linear)
    span = std::min(span, figure.frame().valueRange().spikeHeat.value_or(1e-3 * span));
  return legConductance(figure.frame().domain(), coarse.level()) * coarse.cellSize() * span / 4;
}

}  // namespace

void Arrows::shrink(double factor) {
  shrinking *= factor;
  for (Arrow& arrow : arrows) {
    const Point end = (1 - factor) / 2 * (arrow.head - arrow.tail);
    arrow.tail = arrow.tail + end;
    arrow.head = arrow.head - end;
  }
}

Arrows arrowsOf(const Figure& figure, std::size_t mostCells) {
  const Frame& frame = figure.frame();
  const Look& look = figure.look();
  const double smallest = figure.panePixels() / look.arrowsAcross;
  const Detail detail =
      chooseDetail(frame.domain(), figure.projection(), {smallest, mostCells}, figure.cuts());
  const Domain coarse = frame.domain().atLevel(detail.level);
  const Flow flow = frame.flow();
  std::vector<Current> currents;
  for (std::size_t i = 0; i < detail.cells.size(); ++i) {
    if (look.solidCells) {
      currents.push_back(
          throughCell(figure, flow, {detail.level, detail.cells[i]}, detail.centres[i]));
    } else {
      addAtJunctions(figure, flow, coarse, detail.cells[i], detail.centres[i], currents);
    }
  }
  const Box& pane = figure.projection().pane().whole;
  std::erase_if(currents, [&](const Current& current) {
    return !pane.contains(figure.projection().project(current.at)) ||
           !std::isfinite(length(current.flow));
  });
  std::ranges::stable_sort(currents, std::greater(),
                           [](const Current& current) { return length(current.flow); });

  const double room = coarse.cellSize() * look.arrowRoom;
  Arrows result{detail.level,
                std::min(room, figure.panePixels() / 8 / figure.projection().scale())};
  if (currents.empty()) return result;
  const double full = std::max(length(currents.front().flow), leastFullFlow(figure, coarse));
  result.fullFlow = full;
  const double rounding = std::max(frame.moment().noise, 1e-13) * 100 *
                          legConductance(frame.domain()) *
                          std::max(frame.summary().maximum, -frame.summary().minimum);
  constexpr double shortest = 0.15;
  for (const Current& current : currents) {
    const double size = length(current.flow);
    if (size <= rounding || size <= shortest * shortest * full) break;
    const Point half = towards(current.flow, result.longest * std::sqrt(size / full) / 2);
    result.arrows.push_back({current.at - half, current.at + half, size});
  }
  return result;
}

}  // namespace sierpinski
