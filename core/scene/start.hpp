#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <variant>

#include "core/formula/formula.hpp"
#include "core/io/cell_table.hpp"
#include "core/math/field_solver.hpp"
#include "sierpinski/solver.hpp"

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
  Formula formula;
  bool operator==(const FormulaStart&) const = default;
};

struct ModeStart {
  std::size_t number = 1;
  bool operator==(const ModeStart&) const = default;
};

/// A start from a CSV file. The values are read once, so that a scene outlives changes to the file
/// and its folder.
struct FileStart {
  std::filesystem::path path;
  std::shared_ptr<const CellTable> table;  ///< Null until the program has read the file.
  bool operator==(const FileStart& other) const {
    return path.filename() == other.path.filename() &&
           (table == other.table || (table && other.table && *table == *other.table));
  }
};

/// The temperatures at t = 0, described for every level at once.
using Start = std::variant<SplineStart, CellStart, UniformStart, RandomStart, FormulaStart,
                           ModeStart, FileStart>;

struct StartKind {
  std::string name;  ///< The word before the colon, such as "spline" in "spline:AB.B".
  Message label;
  std::string example;  ///< A value that suits any shape. A spline and a file have none.
};
/// The kinds of start, in the order of the alternatives of Start.
const std::vector<StartKind>& startKinds();

/// Reads text such as "spline:AB.B". A relative path starts at `folder`, and a formula may use the
/// `parameters` and the `allowed` variables. Throws InputError.
Start parseStart(std::string_view text, const Domain& domain,
                 const std::filesystem::path& folder = {}, const Parameters& parameters = {},
                 formula::Variables allowed = formula::Space);

/// The formula of a source that depends on t, u or v. Null for any other source.
const Formula* varyingFormula(const std::optional<Start>& source);

std::string toString(const Start& start, const Shape& shape);
/// The text of a start after its colon, such as "AB.B" in "spline:AB.B".
std::string valueOf(const Start& start, const Shape& shape);

/// The default start. On a simplex it is the spline at the midpoint of AB that is as narrow as the
/// cells, and elsewhere the shape's `hotCell`.
Start openingStart(const Domain& domain);

/// A start of the domain `from`, on another level or in the same place of another shape. One
/// shape's opening start becomes the other's, and a mode out of reach becomes the last within it.
/// There is none for a table of another shape, or where the other shape has no cell.
std::optional<Start> sameStartOn(const Problem& to, const Start& start, const Domain& from);

/// The start as a field, with one value for each of the problem's unknowns. It must not be a
/// varyingFormula().
Field startField(const Start& start, const Problem& problem, const ProgressToken& token = {});

}  // namespace sierpinski
