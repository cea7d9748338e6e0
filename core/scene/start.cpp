#include "core/scene/start.hpp"

#include <algorithm>
#include <limits>

#include "core/domain/simplex_problem.hpp"
#include "core/domain/solving.hpp"
#include "core/formula/formula_field.hpp"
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

/// Whether it is the start that its shape opens with, on some level.
bool isOpening(const Start& start, const Domain& domain) {
  const auto* spline = std::get_if<SplineStart>(&start);
  const int level = spline != nullptr ? std::max(spline->vertex.address.level, 1) : domain.level();
  return start == openingStart(domain.atLevel(level));
}

const CellTable& tableOf(const FileStart& start) {
  if (!start.table) throw InputError(Message::tr("%1 has not been read.").arg(toText(start.path)));
  return *start.table;
}

std::optional<Start> sameSplineOn(const Shape& to, Vertex vertex, const Shape& from) {
  const std::optional<Address> address = samePlaceOn(to, vertex.address, from);
  if (!address || vertex.corner >= to.cornerCount()) return std::nullopt;
  return SplineStart{{*address, vertex.corner}};
}

std::optional<Start> sameHotCellOn(const Domain& to, Address hot, const Domain& from) {
  std::optional<Address> address = samePlaceOn(to.shape(), hot, from.shape());
  if (!address) return std::nullopt;
  // As the level may have grown, a single cell stays one.
  const auto children = static_cast<Cell>(to.shape().children());
  for (const bool single = !from.shape().hasSplines() && hot.level >= from.level();
       single && address->level < to.level(); ++address->level)
    address->cell = address->cell * children + address->cell % children;
  return CellStart{*address};
}

}  // namespace

const std::vector<StartKind>& startKinds() {
  static const std::vector<StartKind> kinds{
      {"spline", Message::tr("A hot point"), ""},
      {"cell", Message::tr("One hot cell"), "AB"},
      {"uniform", Message::tr("Uniform"), "1"},
      {"random", Message::tr("Random"), "1"},
      {"formula", Message::tr("Formula in x, y, z"), "sin(3*pi*x)"},
      {"mode", Message::tr("Eigenmode"), "1"},
      {"file", Message::tr("From a CSV file…"), ""}};
  return kinds;
}

Start parseStart(std::string_view text, const Domain& domain, const std::filesystem::path& folder,
                 const Parameters& parameters, formula::Variables allowed) {
  const std::size_t colon = text.find(':');
  if (colon != std::string_view::npos) {
    const std::string kind = lowerCase(trimmed(text.substr(0, colon)));
    const std::string_view value = trimmed(text.substr(colon + 1));
    if (kind == "spline") return SplineStart{parseVertex(value, domain.shape())};
    if (kind == "cell") return CellStart{parseAddress(value, domain.shape())};
    if (kind == "uniform") {
      const auto typed = formulaUnlessNumber(
          value, parameters, static_cast<formula::Variables>(allowed & ~formula::Space));
      return typed ? Start(FormulaStart{*typed}) : UniformStart{parseTemperature(value)};
    }
    if (kind == "random") {
      return RandomStart{static_cast<std::uint64_t>(
          parseInteger(value, 0, std::numeric_limits<std::int64_t>::max()))};
    }
    if (kind == "mode") {
      return ModeStart{static_cast<std::size_t>(
          parseInteger(value, 1, static_cast<std::int64_t>(reachableModes({domain}))))};
    }
    if (kind == "formula") return FormulaStart{{std::string(value), parameters, allowed}};
    if (kind == "file" && !value.empty()) {
      return FileStart{files::located(typedPath(value), folder)};
    }
  }
  throw InputError(
      Message::tr("'%1' is in no known form. Use spline:AB.B, cell:AB, uniform:1, random:7, "
                  "formula:x*y, mode:1 or file:PATH.")
          .arg(excerpt(text)));
}

const Formula* varyingFormula(const std::optional<Start>& source) {
  const auto* typed = source ? std::get_if<FormulaStart>(&*source) : nullptr;
  const bool varies = typed != nullptr &&
                      (typed->formula.uses(formula::Time) || typed->formula.uses(formula::State));
  return varies ? &typed->formula : nullptr;
}

std::string valueOf(const Start& start, const Shape& shape) {
  return std::visit(Overloaded{[&](const SplineStart& s) { return toString(s.vertex, shape); },
                               [&](const CellStart& s) { return toString(s.address, shape); },
                               [](const UniformStart& s) { return formatNumber(s.temperature); },
                               [](const RandomStart& s) { return std::to_string(s.seed); },
                               [](const FormulaStart& s) { return s.formula.text(); },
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

std::optional<Start> sameStartOn(const Problem& to, const Start& start, const Domain& from) {
  if (const auto* mode = std::get_if<ModeStart>(&start))
    return ModeStart{std::min(mode->number, reachableModes(to))};
  const Shape& after = to.domain.shape();
  if (from.shape().name == after.name) return start;
  const auto* spline = std::get_if<SplineStart>(&start);
  if (spline != nullptr && after.hasSplines()) {
    if (auto same = sameSplineOn(after, spline->vertex, from.shape())) return same;
  }
  if (isOpening(start, from)) return openingStart(to.domain);
  if (spline != nullptr)
    return after.hasSplines() ? std::nullopt
                              : sameHotCellOn(to.domain, spline->vertex.address, from);
  if (const auto* cell = std::get_if<CellStart>(&start))
    return sameHotCellOn(to.domain, cell->address, from);
  return std::holds_alternative<FileStart>(start) ? std::nullopt : std::optional(start);
}

Field startField(const Start& start, const Problem& problem, const ProgressToken& token) {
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
                       ? formulaField(domain, s.formula, token.stop)
                       : formulaAtVertices(domain, s.formula, token.stop);
          },
          [&](const ModeStart& s) {
            return ofCells(eigenmodeWithProgress(problem, s.number, token));
          },
          [&](const FileStart& s) { return ofCells(valuesOn(domain, tableOf(s))); }},
      start);
  constrain(problem, u);
  return u;
}

}  // namespace sierpinski
