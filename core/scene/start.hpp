#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <stop_token>
#include <string>
#include <string_view>
#include <variant>

#include "core/io/cell_table.hpp"
#include "sierpinski/problem.hpp"

namespace sierpinski {

struct SplineStart {
  Vertex vertex;
  bool operator==(const SplineStart&) const = default;
};

struct CellStart {
  Address address;
  bool operator==(const CellStart&) const = default;
};

struct UniformStart {
  double temperature = 1;
  bool operator==(const UniformStart&) const = default;
};

struct RandomStart {
  std::uint64_t seed = 1;
  bool operator==(const RandomStart&) const = default;
};

struct FormulaStart {
  std::string formula;
  bool operator==(const FormulaStart&) const = default;
};

struct ModeStart {
  std::size_t number = 1;
  bool operator==(const ModeStart&) const = default;
};

/// The values are read once, so that a scene outlives changes to the file, and its folder.
struct FileStart {
  std::filesystem::path path;
  std::shared_ptr<const CellTable> table;
  bool operator==(const FileStart& other) const {
    return path.filename() == other.path.filename() &&
           (table == other.table || *table == *other.table);
  }
};

/// The temperatures at t = 0, described for every level at once.
using Start = std::variant<SplineStart, CellStart, UniformStart, RandomStart, FormulaStart,
                           ModeStart, FileStart>;

/// Reads text such as "spline:AB.B". A relative path starts at `folder`. Throws InputError.
Start parseStart(std::string_view text, const Simplex& simplex,
                 const std::filesystem::path& folder = {}, const std::stop_token& stop = {});

std::string toString(const Start& start, int corners);

/// The spline at the midpoint of AB that is as narrow as the cells of `simplex`.
Start midpointSpline(const Simplex& simplex);

/// The nearest start that makes sense on another shape or level.
Start carryStart(const Start& start, const Simplex& from, const Simplex& to);

/// One value for each of the problem's unknowns.
Field startField(const Start& start, const Problem& problem, const std::stop_token& stop = {});

}  // namespace sierpinski
