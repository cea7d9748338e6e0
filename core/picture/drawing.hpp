#pragma once

#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "core/picture/colour_scale.hpp"
#include "core/picture/detail.hpp"
#include "core/picture/solid.hpp"

namespace sierpinski {

/// How much a picture may cost, and how coarse it may be.
struct Budget {
  double smallestCell = 1;     ///< In pixels along an edge.
  std::size_t primitives = 0;  ///< Points, or their worth in triangles.
};

/// What one pane shows of one frame, as geometry that both the renderer and the mouse use.
class Drawing {
 public:
  Drawing(std::shared_ptr<const Frame> frame, const View& view, const ColourScale& scale,
          const Pane& pane, Budget budget);

  [[nodiscard]] const Frame& frame() const { return *frame_; }
  [[nodiscard]] const ColourScale& scale() const { return scale_; }
  [[nodiscard]] const Projection& projection() const { return projection_; }
  [[nodiscard]] const Detail& detail() const { return detail_; }
  /// The level that is drawn.
  [[nodiscard]] const Simplex& simplex() const { return drawn_; }
  [[nodiscard]] bool isCoarsened() const { return drawn_ != frame_->simplex(); }
  /// True when values sit on vertices: finite differences, drawn on their own level.
  [[nodiscard]] bool showsVertices() const;
  [[nodiscard]] bool showsEdges() const { return edges_; }
  /// The length of a drawn cell's edge.
  [[nodiscard]] double cellSize() const { return std::ldexp(1.0, -drawn_.level()); }

  /// Each cell is this solid, or else a disc.
  [[nodiscard]] const std::optional<Solid>& solid() const { return solid_; }
  [[nodiscard]] double discRadius() const { return discRadius_; }

  /// What a cell shows at one of its corners: its mean, unless showsVertices().
  [[nodiscard]] double value(Cell cell, int corner) const;
  [[nodiscard]] double mean(Cell cell) const { return means_[cell]; }
  /// How far the graph rises at a temperature; nothing in the other styles.
  [[nodiscard]] Point rise(double temperature) const;
  /// Where a cell, or one of its corners, is seen: on top of its column in the graph.
  [[nodiscard]] Point place(Cell cell) const;
  [[nodiscard]] Point place(Cell cell, int corner) const;
  /// Where a vertex of solid() lies for the cell with this centre.
  [[nodiscard]] Point place(Cell cell, Point centre, const Solid::Vertex& vertex) const;

  /// The edges of the cell graph, or of the vertex graph, that touch a drawn cell.
  [[nodiscard]] std::vector<std::pair<Point, Point>> edges() const;

 private:
  std::shared_ptr<const Frame> frame_;
  ColourScale scale_;
  Projection projection_;
  Detail detail_;
  Simplex drawn_;
  std::span<const double> means_;
  bool edges_ = false;
  std::optional<Solid> solid_;
  double discRadius_ = 0;
};

}  // namespace sierpinski
