#pragma once

#include <cstddef>
#include <initializer_list>
#include <memory>
#include <vector>

#include "core/domain/cells.hpp"

namespace sierpinski {

/// A touch of a brush, a spline or a pluck: a change that the user made to the field at some time.
/// It means the same on every level.
struct Touch {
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
  bool ofV = false;  ///< Whether the touch is of the field v, and not of u.

  bool operator==(const Touch&) const = default;
};

/// Touches in order of time, and at one time in the order in which they were made.
///
/// Every touch copies the scene. So copies share their touches, in chunks that never change,
/// and adding one copies a single chunk.
class TouchList {
 public:
  TouchList() = default;
  explicit TouchList(std::vector<Touch> touches);
  TouchList(std::initializer_list<Touch> touches) : TouchList(std::vector(touches)) {}

  [[nodiscard]] std::size_t size() const { return chunks_ ? chunks_->back().end : 0; }
  [[nodiscard]] bool empty() const { return size() == 0; }
  const Touch& operator[](std::size_t index) const;
  [[nodiscard]] std::vector<Touch> all() const;

  /// How many touches are at `time` or before.
  [[nodiscard]] std::size_t countUpTo(double time) const;
  /// The length of the two lists' common prefix.
  [[nodiscard]] std::size_t countAlike(const TouchList& other) const;

  void add(const Touch& touch);
  void clear() { chunks_.reset(); }

  bool operator==(const TouchList& other) const {
    return size() == other.size() && countAlike(other) == size();
  }

 private:
  struct Chunk {
    /// The chunk's touches, of which there is at least one.
    std::shared_ptr<const std::vector<Touch>> touches;
    std::size_t end = 0;  ///< The index in the list after the chunk's last touch.

    [[nodiscard]] std::size_t begin() const { return end - touches->size(); }
  };
  using Chunks = std::vector<Chunk>;

  [[nodiscard]] const Chunk& chunkOf(std::size_t index) const;
  static void append(Chunks& chunks, const std::vector<Touch>& touches);

  std::shared_ptr<const Chunks> chunks_;  // Null if there are no touches.
};

}  // namespace sierpinski
