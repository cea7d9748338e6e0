#pragma once

#include <cstddef>
#include <initializer_list>
#include <memory>
#include <vector>

#include "core/domain/cells.hpp"

namespace sierpinski {

/// A dab of paint: a change that the user made to the field at some time. It means the same on
/// every level. Scene files list these under "touches".
struct Dab {
  enum class Kind {
    Brush,   ///< Sets everything within `radius` of the cell's centre to the temperature.
    Spline,  ///< Adds the harmonic spline of the vertex, with the temperature as its peak.
    Pluck,   ///< Adds a smooth bump of that radius, with the temperature as its peak.
  };

  Kind kind = Kind::Brush;
  double time = 0;
  Vertex at;
  double radius = 0;
  double temperature = 1;

  bool operator==(const Dab&) const = default;
};

/// Dabs in order of time, and at one time in the order in which they were made.
///
/// Every dab copies the scene. So copies share their dabs, in pages that never change,
/// and adding one copies a single page.
class DabList {
 public:
  DabList() = default;
  explicit DabList(std::vector<Dab> dabs);
  DabList(std::initializer_list<Dab> dabs) : DabList(std::vector(dabs)) {}

  [[nodiscard]] std::size_t size() const { return pages_ ? pages_->back().end : 0; }
  [[nodiscard]] bool empty() const { return size() == 0; }
  const Dab& operator[](std::size_t index) const;
  [[nodiscard]] std::vector<Dab> all() const;

  /// How many are at `time` or before.
  [[nodiscard]] std::size_t countUpTo(double time) const;
  /// How many at the front are the same in both lists.
  [[nodiscard]] std::size_t countAlike(const DabList& other) const;

  void add(const Dab& dab);
  void clear() { pages_.reset(); }

  bool operator==(const DabList& other) const {
    return size() == other.size() && countAlike(other) == size();
  }

 private:
  struct Page {
    std::shared_ptr<const std::vector<Dab>> dabs;  ///< Never empty.
    std::size_t end = 0;                           ///< The index after its last dab.

    [[nodiscard]] std::size_t begin() const { return end - dabs->size(); }
  };
  using Pages = std::vector<Page>;

  [[nodiscard]] const Page& pageOf(std::size_t index) const;
  static void append(Pages& pages, const std::vector<Dab>& dabs);

  std::shared_ptr<const Pages> pages_;  // Null if there are none.
};

}  // namespace sierpinski
