#include "core/scene/start.hpp"

#include <algorithm>
#include <limits>

#include "core/domain/simplex_problem.hpp"
#include "core/domain/solving.hpp"
#include "core/formula/formula.hpp"
#include "core/io/numbers.hpp"
#include "core/io/system_files.hpp"
#include "core/io/text.hpp"
#include "core/io/user_paths.hpp"
#include "core/math/huge_pages.hpp"
#include "core/scene/run.hpp"
#include "sierpinski/error.hpp"

namespace sierpinski {
namespace {

template <class... Cases>
struct Overloaded : Cases... {
  using Cases::operator()...;
};
template <class... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

/// The same letters on another shape, as far as it has them.
Address carryAddress(Address address, const Shape& from, const Shape& to) {
  std::string letters = toString(address, from).substr(0, to.deepestLevel);
  for (char& letter : letters)
    letter = std::min(letter, static_cast<char>('A' + to.children() - 1));
  return parseAddress(letters, to);
}

}  // namespace

const std::vector<StartKind>& startKinds() {
  static const std::vector<StartKind> kinds{
      {"spline", Message::tr("Spline at a vertex"), ""},
      {"cell", Message::tr("One hot cell"), "AB"},
      {"uniform", Message::tr("Uniform"), "1"},
      {"random", Message::tr("Random"), "1"},
      {"formula", Message::tr("Formula in x, y, z"), "sin(3*pi*x)"},
      {"mode", Message::tr("Eigenmode"), "1"},
      {"file", Message::tr("From a CSV file…"), ""}};
  return kinds;
}

Start parseStart(std::string_view text, const Domain& domain, const std::filesystem::path& folder,
                 const std::stop_token& stop) {
  const std::size_t colon = text.find(':');
  if (colon != std::string_view::npos) {
    const std::string kind = lowerCase(trimmed(text.substr(0, colon)));
    const std::string_view value = trimmed(text.substr(colon + 1));
    if (kind == "spline") return SplineStart{parseVertex(value, domain.shape())};
    if (kind == "cell") return CellStart{parseAddress(value, domain.shape())};
    if (kind == "uniform") return UniformStart{parseTemperature(value)};
    if (kind == "random") {
      return RandomStart{static_cast<std::uint64_t>(
          parseInteger(value, 0, std::numeric_limits<std::int64_t>::max()))};
    }
    if (kind == "mode") {
      return ModeStart{static_cast<std::size_t>(
          parseInteger(value, 1, static_cast<std::int64_t>(reachableModes({domain}))))};
    }
    if (kind == "formula") {
      checkFormula(std::string(value));
      return FormulaStart{std::string(value)};
    }
    if (kind == "file" && !value.empty()) {
      const std::filesystem::path path =
          folder.empty() ? typedPath(value) : files::located(typedPath(value), folder);
      auto table = std::make_shared<const CellTable>(readCellTable(path, domain.shape(), stop));
      return FileStart{files::located(path), std::move(table)};
    }
  }
  throw InputError(
      Message::tr("'%1' is in no known form. Use spline:AB.B, cell:AB, uniform:1, random:7, "
                  "formula:x*y, mode:1 or file:PATH.")
          .arg(excerpt(text)));
}

std::string valueOf(const Start& start, const Shape& shape) {
  return std::visit(Overloaded{[&](const SplineStart& s) { return toString(s.vertex, shape); },
                               [&](const CellStart& s) { return toString(s.address, shape); },
                               [](const UniformStart& s) { return formatNumber(s.temperature); },
                               [](const RandomStart& s) { return std::to_string(s.seed); },
                               [](const FormulaStart& s) { return s.formula; },
                               [](const ModeStart& s) { return std::to_string(s.number); },
                               [](const FileStart& s) { return toText(s.path); }},
                    start);
}

std::string toString(const Start& start, const Shape& shape) {
  return startKinds().at(start.index()).name + ":" + valueOf(start, shape);
}

Start openingStart(const Domain& domain) {
  const Shape& shape = domain.shape();
  if (!shape.hasSplines()) return CellStart{parseAddress(shape.hotCell, shape)};
  return SplineStart{{{domain.level(), cornerCell(domain.atLevel(domain.level() - 1), 1)}, 1}};
}

Start carryStart(const Start& start, const Domain& from, const Domain& to) {
  if (const auto* mode = std::get_if<ModeStart>(&start))
    return ModeStart{std::min(mode->number, reachableModes({to}))};
  const Shape& before = from.shape();
  const Shape& after = to.shape();
  if (before == after) return start;
  if (const auto* spline = std::get_if<SplineStart>(&start)) {
    if (!after.hasSplines()) return openingStart(to);
    return SplineStart{{carryAddress(spline->vertex.address, before, after),
                        std::min(spline->vertex.corner, after.cornerCount() - 1)}};
  }
  if (const auto* cell = std::get_if<CellStart>(&start)) {
    if (!before.hasSplines() && start == openingStart(from)) return openingStart(to);
    Address address = carryAddress(cell->address, before, after);
    // As the level may have grown, a single cell stays one.
    for (const bool single = !before.hasSplines() && cell->address.level >= from.level();
         single && address.level < to.level(); ++address.level)
      address.cell = address.cell * after.children() + address.cell % after.children();
    return CellStart{address};
  }
  return std::holds_alternative<FileStart>(start) ? openingStart(to) : start;
}

Field startField(const Start& start, const DomainProblem& problem, const Watch& watch) {
  const Domain& domain = problem.domain;
  const auto ofCells = [&](Field means) { return unknownsOf(problem, std::move(means)); };
  Field u = std::visit(
      Overloaded{
          [&](const SplineStart& s) { return splineOn(problem, s.vertex); },
          [&](const CellStart& s) { return ofCells(cellField(domain, s.address)); },
          [&](const UniformStart& s) { return uniformField(problem.unknowns(), s.temperature); },
          [&](const RandomStart& s) { return ofCells(randomField(domain, s.seed)); },
          [&](const FormulaStart& s) {
            return problem.method == Method::FiniteVolumes
                       ? formulaField(domain, s.formula, watch.stop)
                       : formulaAtVertices(domain, s.formula, watch.stop);
          },
          [&](const ModeStart& s) { return ofCells(watchedEigenmode(problem, s.number, watch)); },
          [&](const FileStart& s) { return ofCells(valuesOn(domain, *s.table)); }},
      start);
  constrain(problem, u);
  return u;
}

}  // namespace sierpinski
