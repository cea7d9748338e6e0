#include "ui/render/software_canvas.hpp"

#include <algorithm>
#include <cmath>

#include "core/math/parallel.hpp"

namespace sierpinski {
namespace {

using Rgba = std::array<std::uint8_t, 4>;

/// The first pixel of [low, high] whose middle is not before `at`.
int pixelFrom(double at, int low, int high) {
  if (!(at - 0.5 > low)) return low;  // Not a number, too.
  if (at - 0.5 >= high) return high;
  const int whole = static_cast<int>(at - 0.5);
  return whole < at - 0.5 ? whole + 1 : whole;
}

/// A value that is linear across a triangle.
struct Ramp {
  double first = 0;  ///< At the first corner.
  QPointF slope;

  [[nodiscard]] double at(QPointF offset) const {
    return first + QPointF::dotProduct(slope, offset);
  }
};

/// Some rows of a tile, which one thread fills. As in OpenGL, they count from the bottom.
struct Band {
  QPointF origin;  ///< The tile's bottom left, in the picture's pixels.
  double scale;
  int width;
  int firstRow;
  int endRow;
  std::span<Rgba> pixels;
  std::span<float> depths;

  [[nodiscard]] QPointF place(Spot spot) const {
    return {(spot.x - origin.x()) * scale, (origin.y() - spot.y) * scale};
  }
  [[nodiscard]] int rowFrom(double y) const { return pixelFrom(y, firstRow, endRow); }
  [[nodiscard]] int columnFrom(double x) const { return pixelFrom(x, 0, width); }

  /// Of two at one depth, the later is seen.
  void put(int column, int row, float depth, const auto& colour) const {
    const std::size_t index = static_cast<std::size_t>(row) * width + column;
    if (depth < depths[index]) return;
    depths[index] = depth;
    pixels[index] = colour();
  }

  void fill(const Disc& disc, DiscForm form) const;
  void fill(const Facet& facet) const;
};

void Band::fill(const Disc& disc, DiscForm form) const {
  const QPointF centre = place(disc.centre);
  const double radius = form.pointSize > 0 ? form.pointSize / 2 : disc.radius * scale;
  const Rgba colour{disc.colour.red, disc.colour.green, disc.colour.blue, 255};
  const int end = rowFrom(centre.y() + radius);
  for (int row = rowFrom(centre.y() - radius); row < end; ++row) {
    const double rise = row + 0.5 - centre.y();
    const double reach =
        form.square ? radius : std::sqrt(std::max(0.0, radius * radius - rise * rise));
    const int right = columnFrom(centre.x() + reach);
    for (int column = columnFrom(centre.x() - reach); column < right; ++column)
      put(column, row, disc.centre.z, [&] { return colour; });
  }
}

void Band::fill(const Facet& facet) const {
  const std::array at{place(facet.corners[0]), place(facet.corners[1]), place(facet.corners[2])};
  auto [low, middle, high] = at;
  if (middle.y() < low.y()) std::swap(low, middle);
  if (high.y() < middle.y()) std::swap(middle, high);
  if (middle.y() < low.y()) std::swap(low, middle);
  const int first = rowFrom(low.y());
  const int end = rowFrom(high.y());
  const QPointF u = at[1] - at[0];
  const QPointF v = at[2] - at[0];
  const double area = u.x() * v.y() - u.y() * v.x();
  if (first == end || area == 0) return;

  const auto ramp = [&, inverse = 1 / area](double a, double b, double c) {
    return Ramp{a, inverse * ((b - a) * QPointF(v.y(), -v.x()) + (c - a) * QPointF(-u.y(), u.x()))};
  };
  const auto& [p, q, r] = facet.colours;
  const Ramp depth = ramp(facet.corners[0].z, facet.corners[1].z, facet.corners[2].z);
  const std::array inks{ramp(p.red, q.red, r.red), ramp(p.green, q.green, r.green),
                        ramp(p.blue, q.blue, r.blue)};
  const bool plain = p == q && q == r;
  const Rgba plainColour{p.red, p.green, p.blue, 255};

  for (int row = first; row < end; ++row) {
    const double y = row + 0.5;
    // An edge is always followed from its lower end, so two facets that share it leave no gap.
    const auto crossing = [&](QPointF from, QPointF to) {
      return columnFrom(from.x() + (y - from.y()) * (to.x() - from.x()) / (to.y() - from.y()));
    };
    const int one = crossing(low, high);
    const int other = y < middle.y() ? crossing(low, middle) : crossing(middle, high);
    for (int column = std::min(one, other); column < std::max(one, other); ++column) {
      const QPointF offset = QPointF(column + 0.5, y) - at[0];
      const auto ink = [&](std::size_t channel) {
        return static_cast<std::uint8_t>(std::clamp(inks[channel].at(offset) + 0.5, 0.0, 255.0));
      };
      put(column, row, static_cast<float>(depth.at(offset)), [&] {
        return plain ? plainColour : Rgba{ink(0), ink(1), ink(2), 255};
      });
    }
  }
}

}  // namespace

QRectF SoftwareCanvas::load(const Primitives& primitives, double samples) {
  primitives_ = &primitives;
  form_ = DiscForm(primitives, samples);
  Spot least{HUGE_VALF, HUGE_VALF};
  Spot most{-HUGE_VALF, -HUGE_VALF};
  const auto include = [&](Spot spot, float reach) {
    least = {std::min(least.x, spot.x - reach), std::min(least.y, spot.y - reach)};
    most = {std::max(most.x, spot.x + reach), std::max(most.y, spot.y + reach)};
  };
  for (const Facet& facet : primitives.facets) {
    for (const Spot corner : facet.corners) include(corner, 1);
  }
  for (const Disc& disc : primitives.discs) include(disc.centre, disc.radius + 1);
  return least.x < most.x ? QRectF(QPointF(least.x, least.y), QPointF(most.x, most.y)) : QRectF();
}

std::span<const std::uint8_t> SoftwareCanvas::draw(const QRectF& tile, QSize size,
                                                   const QColor& background) {
  const std::size_t width = size.width();
  pixels_.resize(width * size.height());
  depths_.resize(pixels_.size());
  const auto byte = [](int value) { return static_cast<std::uint8_t>(value); };
  const Rgba ground{byte(background.red()), byte(background.green()), byte(background.blue()),
                    byte(background.alpha())};
  // Each band goes through all primitives, so many bands would be slower than a few.
  const std::size_t fewestRows = std::max(64, size.height() / 6);
  parallelFor(size.height(), fewestRows, [&](std::size_t first, std::size_t end) {
    std::fill_n(&pixels_[first * width], (end - first) * width, ground);
    std::fill_n(&depths_[first * width], (end - first) * width, -HUGE_VALF);
    if (primitives_ == nullptr) return;
    const Band band{tile.bottomLeft(),
                    size.height() / tile.height(),
                    size.width(),
                    static_cast<int>(first),
                    static_cast<int>(end),
                    pixels_,
                    depths_};
    for (const Facet& facet : primitives_->facets) band.fill(facet);
    for (const Disc& disc : primitives_->discs) band.fill(disc, form_);
  });
  return {reinterpret_cast<const std::uint8_t*>(pixels_.data()), sizeof(Rgba) * pixels_.size()};
}

}  // namespace sierpinski
