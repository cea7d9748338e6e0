#include "core/scene/start.hpp"

#include <algorithm>
#include <limits>

#include "core/formula/formula.hpp"
#include "core/io/numbers.hpp"
#include "core/io/text.hpp"
#include "core/io/user_paths.hpp"
#include "core/scene/run.hpp"
#include "core/simplex/vertex_graph.hpp"
#include "sierpinski/error.hpp"
#include "sierpinski/field.hpp"
#include "sierpinski/spectrum.hpp"

namespace sierpinski {
namespace {

template <class... Cases>
struct Overloaded : Cases... {
  using Cases::operator()...;
};
template <class... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

/// The same letters on another shape, as far as it has them.
Address carryAddress(Address address, int from, int to) {
  std::string letters = toString(address, from).substr(0, Simplex::deepestLevel(to));
  for (char& letter : letters) letter = std::min(letter, static_cast<char>('A' + to - 1));
  return letters.empty() ? Address{} : parseAddress(letters, to);
}

Field cellMeans(const Start& start, const Problem& problem, const std::stop_token& stop) {
  const Simplex& simplex = problem.simplex;
  return std::visit(
      Overloaded{[&](const SplineStart& s) { return splineField(simplex, s.vertex); },
                 [&](const CellStart& s) { return cellField(simplex, s.address); },
                 [&](const UniformStart& s) { return Field(simplex.cells(), s.temperature); },
                 [&](const RandomStart& s) { return randomField(simplex, s.seed); },
                 [&](const FormulaStart& s) { return formulaField(simplex, s.formula, stop); },
                 [&](const ModeStart& s) { return eigenmode(simplex, problem.corners, s.number); },
                 [&](const FileStart& s) {
                   return resample(s.table->simplex, s.table->values, simplex.level());
                 }},
      start);
}

Field vertexValues(const Start& start, const Problem& problem, const std::stop_token& stop) {
  if (const auto* spline = std::get_if<SplineStart>(&start);
      spline != nullptr && spline->vertex.address.level <= problem.simplex.level()) {
    return vertices::spline(problem.simplex, spline->vertex);
  }
  if (const auto* formula = std::get_if<FormulaStart>(&start)) {
    return formulaAtVertices(problem.simplex, formula->formula, stop);
  }
  return vertices::fromCells(problem.simplex, cellMeans(start, problem, stop));
}

}  // namespace

Start parseStart(std::string_view text, const Simplex& simplex, const std::filesystem::path& folder,
                 const std::stop_token& stop) {
  const std::size_t colon = text.find(':');
  if (colon != std::string_view::npos) {
    const std::string kind = lowerCase(trimmed(text.substr(0, colon)));
    const std::string_view value = trimmed(text.substr(colon + 1));
    if (kind == "spline") return SplineStart{parseVertex(value, simplex.corners())};
    if (kind == "cell") return CellStart{parseAddress(value, simplex.corners())};
    if (kind == "uniform") return UniformStart{parseTemperature(value)};
    if (kind == "random") {
      return RandomStart{static_cast<std::uint64_t>(
          parseInteger(value, 0, std::numeric_limits<std::int64_t>::max()))};
    }
    if (kind == "mode") {
      return ModeStart{static_cast<std::size_t>(
          parseInteger(value, 1, static_cast<std::int64_t>(simplex.cells())))};
    }
    if (kind == "formula") {
      checkFormula(std::string(value));
      return FormulaStart{std::string(value)};
    }
    if (kind == "file" && !value.empty()) {
      const std::filesystem::path path = folder / typedPath(value);
      auto table = std::make_shared<const CellTable>(readCellTable(path, simplex.corners(), stop));
      return FileStart{std::filesystem::absolute(path), std::move(table)};
    }
  }
  throw InputError(
      Message::tr("'%1' is not a start. Use spline:AB.B, cell:AB, uniform:1, random:7, "
                  "formula:x*y, mode:1 or file:PATH.")
          .arg(excerpt(text)));
}

std::string toString(const Start& start, int corners) {
  return std::visit(
      Overloaded{[&](const SplineStart& s) { return "spline:" + toString(s.vertex, corners); },
                 [&](const CellStart& s) { return "cell:" + toString(s.address, corners); },
                 [](const UniformStart& s) { return "uniform:" + formatNumber(s.temperature); },
                 [](const RandomStart& s) { return "random:" + std::to_string(s.seed); },
                 [](const FormulaStart& s) { return "formula:" + s.formula; },
                 [](const ModeStart& s) { return "mode:" + std::to_string(s.number); },
                 [](const FileStart& s) { return "file:" + toText(s.path); }},
      start);
}

Start midpointSpline(const Simplex& simplex) {
  const Cell cell = simplex.atLevel(simplex.level() - 1).cornerCell(1);
  return SplineStart{{{simplex.level(), cell}, 1}};
}

Start carryStart(const Start& start, const Simplex& from, const Simplex& to) {
  if (const auto* mode = std::get_if<ModeStart>(&start)) {
    return ModeStart{std::min(mode->number, to.cells())};
  }
  if (from.corners() == to.corners()) return start;
  if (const auto* spline = std::get_if<SplineStart>(&start)) {
    return SplineStart{{carryAddress(spline->vertex.address, from.corners(), to.corners()),
                        std::min(spline->vertex.corner, to.corners() - 1)}};
  }
  if (const auto* cell = std::get_if<CellStart>(&start)) {
    return CellStart{carryAddress(cell->address, from.corners(), to.corners())};
  }
  return std::holds_alternative<FileStart>(start) ? midpointSpline(to) : start;
}

Field startField(const Start& start, const Problem& problem, const std::stop_token& stop) {
  if (problem.method == Method::FiniteVolumes) return cellMeans(start, problem, stop);
  Field values = vertexValues(start, problem, stop);
  vertices::holdCorners(problem, values);
  return values;
}

}  // namespace sierpinski
