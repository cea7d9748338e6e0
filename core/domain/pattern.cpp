#include "core/domain/pattern.hpp"

#include <algorithm>

#include "core/math/letters.hpp"

namespace sierpinski {
namespace {

constexpr std::array gridNames{"triangle", "square", "cube"};
constexpr std::array gridExamples{"triangle:#/##/#.#", "square:###/#.#/###", "cube:##/##|#./##"};

/// Without white space, which a pattern that was typed over several lines is full of.
std::vector<std::string> partsOf(std::string_view text, char separator) {
  std::vector<std::string> parts(1);
  for (const char each : text) {
    if (each == separator) parts.emplace_back();
    if (each != separator && std::string_view(" \t\r\n").find(each) == std::string_view::npos)
      parts.back() += each;
  }
  return parts;
}

int lengthOfRow(const Pattern& pattern, int y) {
  return pattern.grid == Pattern::Grid::Triangles ? pattern.size - y : pattern.size;
}

int layerCount(const Pattern& pattern) {
  return pattern.grid == Pattern::Grid::Cubes ? pattern.size : 1;
}

void readLayer(const std::string& layer, int z, Pattern& pattern) {
  const std::vector<std::string> rows = partsOf(layer, '/');
  if (std::ssize(rows) != pattern.size) {
    throw InputError(Message::tr("The layer '%1' has %2 rows, and needs %3.")
                         .arg(excerptOf(layer))
                         .arg(rows.size())
                         .arg(pattern.size));
  }
  for (int y = pattern.size - 1; y >= 0; --y) {
    const std::string& row = rows[pattern.size - 1 - y];
    if (row.find_first_not_of("#.") != std::string::npos) {
      throw InputError(Message::tr("The row '%1' may hold only # for a child and . for a hole.")
                           .arg(excerptOf(row)));
    }
    if (std::ssize(row) != lengthOfRow(pattern, y)) {
      throw InputError(Message::tr("Row %1 from the top, '%2', has %3 places, and needs %4.")
                           .arg(pattern.size - y)
                           .arg(excerptOf(row))
                           .arg(row.size())
                           .arg(lengthOfRow(pattern, y)));
    }
    for (int x = 0; x < std::ssize(row); ++x) {
      if (row[x] == '#') pattern.children.insert({z, y, x});
    }
  }
}

bool sharesAFace(const Pattern& pattern) {
  return std::ranges::any_of(pattern.children, [&](Pattern::Place p) {
    return pattern.children.contains({p.z, p.y, p.x + 1}) ||
           pattern.children.contains({p.z, p.y + 1, p.x});
  });
}

}  // namespace

std::vector<Pattern::Place> Pattern::places() const {
  std::vector<Place> all;
  for (int z = 0; z < layerCount(*this); ++z) {
    for (int y = 0; y < size; ++y) {
      for (int x = 0; x < lengthOfRow(*this, y); ++x) all.push_back({z, y, x});
    }
  }
  return all;
}

Pattern parsePattern(std::string_view text) {
  const std::size_t colon = std::min(text.find(':'), text.size());
  const auto name = std::ranges::find(gridNames, partsOf(text.substr(0, colon), ':').front());
  if (name == gridNames.end() || colon == text.size()) {
    throw InputError(Message::tr("'%1' is no pattern. Begin with triangle:, square: or cube:.")
                         .arg(excerptOf(text)));
  }
  Pattern pattern{static_cast<Pattern::Grid>(name - gridNames.begin())};
  const char* example = gridExamples.at(name - gridNames.begin());
  const std::vector<std::string> layers = partsOf(text.substr(colon + 1), '|');
  const auto rows = std::ssize(partsOf(layers.front(), '/'));
  if (rows < Pattern::leastSize || rows > Pattern::greatestSize(pattern.grid)) {
    throw InputError(
        Message::tr("This grid takes %1 to %2 rows, not %3. Put / between them, as in %4.")
            .arg(Pattern::leastSize)
            .arg(Pattern::greatestSize(pattern.grid))
            .arg(rows)
            .arg(example));
  }
  pattern.size = static_cast<int>(rows);
  if (std::ssize(layers) != layerCount(pattern)) {
    throw InputError(
        pattern.grid == Pattern::Grid::Cubes
            ? Message::tr(
                  "A cube of %1 rows needs %1 layers, not %2. Put | between them, as in %3.")
                  .arg(rows)
                  .arg(layers.size())
                  .arg(example)
            : Message::tr("Only a cube has layers. Put / between rows, as in %1.").arg(example));
  }
  for (int z = 0; z < std::ssize(layers); ++z) readLayer(layers[z], z, pattern);
  return pattern;
}

std::string toString(const Pattern& pattern) {
  std::string text = gridNames.at(static_cast<std::size_t>(pattern.grid));
  for (int z = 0; z < layerCount(pattern); ++z) {
    for (int y = pattern.size - 1; y >= 0; --y) {
      text += y < pattern.size - 1 ? '/' : z > 0 ? '|' : ':';
      for (int x = 0; x < lengthOfRow(pattern, y); ++x)
        text += pattern.children.contains({z, y, x}) ? '#' : '.';
    }
  }
  return text;
}

ShapeRow geometryOf(const Pattern& pattern) {
  const bool cube = pattern.grid == Pattern::Grid::Cubes;
  const bool triangle = pattern.grid == Pattern::Grid::Triangles;
  ShapeRow row{.name = toString(pattern),

               .dimension = cube ? 3 : 2,
               .corners = {{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}},
               .divisions = 1.0 * pattern.size,
               .contacts = cube || (!triangle && sharesAFace(pattern)) ? Contacts::AtFaces
                                                                       : Contacts::AtCorners};
  if (triangle) row.corners = {row.corners[0], row.corners[1], Simplex(3, 0).corner(2)};
  const Point up = row.corners.back();
  for (int i = 0; cube && i < 4; ++i) row.corners.push_back(row.corners[i] + Point{0, 0, 1});
  const double last = pattern.size - 1;
  for (const auto [z, y, x] : pattern.children)
    row.fixedPoints.push_back(Point{x / last, 0, z / last} + y / last * up);
  return row;
}

}  // namespace sierpinski
