#include <algorithm>

#include "core/domain/materials.hpp"
#include "core/domain/solving.hpp"
#include "core/io/number_labels.hpp"
#include "core/plot/curves.hpp"
#include "core/plot/unstable_band.hpp"
#include "core/scene/run_words.hpp"

namespace sierpinski {
namespace {

Curve countsOf(CurveName name, const std::vector<Eigenvalue>& spectrum) {
  const Curve::Ink ink = name.run == 0 ? Curve::Ink::Accent : Curve::Ink::Text;
  Curve counts{std::move(name), ink, Curve::Line::Steps};
  double count = 0;
  for (const Eigenvalue& eigenvalue : spectrum)
    counts.points.emplace_back(eigenvalue.value, count += eigenvalue.multiplicity);
  return counts;
}

/// `extent` holds the eigenvalues above 0, and `top` is the largest count.
void addBands(std::vector<Curve>& curves, const Run& run, const Instability& instability,
              std::size_t number, Interval extent, double top) {
  const Message state =
      run.hasV() ? Message::tr("Band of growth near u = %1, v = %2")
                       .arg(numberLabel(instability.u))
                       .arg(numberLabel(instability.v))
                 : Message::tr("Band of growth near u = %1").arg(numberLabel(instability.u));
  for (const Interval band : instability.bands) {
    const double low = band.low > 0 ? band.low : std::min(extent.low, band.high) / 3;
    const double high = std::isinf(band.high) ? std::max(extent.high, 2 * low) : band.high;
    Curve area{{state, "unstable", number},
               Curve::Ink::Warning,
               Curve::Line::Area,
               {{low, top}, {high, top}}};
    area.lows = {{low, 1}, {high, 1}};
    area.openLeft = band.low <= 0;
    curves.push_back(std::move(area));
  }
}

/// The steps of `counts` that lie in a band.
Curve growingAmong(const Curve& counts, const Instability& instability, bool complete) {
  Curve marks{{Message::tr("No mode grows"), "growing", counts.name.run},
              Curve::Ink::Warning,
              Curve::Line::Marks};
  double modes = 0;
  double below = 0;
  for (const PlotPoint step : counts.points) {
    const auto holds = [&](Interval band) { return step.x > band.low && step.x < band.high; };
    const double multiplicity = step.y - std::exchange(below, step.y);
    if (std::ranges::none_of(instability.bands, holds)) continue;
    marks.points.push_back(step);
    modes += multiplicity;
  }
  const bool known = complete || instability.bands.empty() ||
                     instability.bands.back().high <= counts.points.back().x;
  const std::string count = countLabel(static_cast<std::int64_t>(modes));
  if (!known) {
    marks.name.shown = Message::tr("Growing, of the modes listed: %1").arg(count);
  } else if (modes > 0) {
    marks.name.shown = Message::tr("Modes that grow: %1").arg(count);
  }
  return marks;
}

}  // namespace

std::vector<Problem> Charts::spectralProblems(const Scene& scene) {
  std::vector<Problem> problems;
  for (const Run& run : scene.runs) problems.push_back(run.problem);
  if (onCells(problems.front()) == onCells(problems.back()))
    problems.erase(problems.begin() + 1, problems.end());
  return problems;
}

ChartData Charts::counting(const Scene& scene,
                           const std::vector<std::vector<Eigenvalue>>& spectra) {
  ChartData data{"eigenvalue", Message::tr("Eigenvalue λ"), Message::tr("Modes up to λ")};
  const std::vector<Message> titles = RunWords(scene.runs).titles;
  Interval extent = emptyInterval;
  double top = 1;
  for (std::size_t i = 0; i < spectra.size(); ++i) {
    data.curves.push_back(
        countsOf({spectra.size() > 1 ? titles.at(i) : Message::tr("Counting function"), "count", i},
                 spectra[i]));
    for (const PlotPoint step : data.curves.back().points) {
      if (step.x > 0) extent = hull(extent, {step.x, step.x});
      top = std::max(top, step.y);
    }
  }

  std::vector<Curve> bands;
  std::vector<std::optional<Instability>> instabilities;
  for (std::size_t i = 0; i < scene.runs.size(); ++i) {
    const Run& run = scene.runs[i];
    const std::optional<Instability>& instability = instabilities.emplace_back(instabilityOf(run));
    const bool repeated = i > 0 && instability == instabilities.front();
    if (!instability || extent.low > extent.high || (repeated && spectra.size() == 1)) continue;
    Curve& counts = data.curves.at(std::min(i, spectra.size() - 1));
    counts.line = Curve::Line::Marks;  // A line would cross the gaps, and seem to fill them.
    if (spectra.size() == 1) counts.name.shown = Message::tr("Eigenvalues");
    Curve marks = growingAmong(
        counts, *instability,
        counts.points.back().y >= static_cast<double>(remainingCells(run.domain()).size()));
    marks.name.run = i;
    if (scene.runs.size() > 1)
      marks.name.shown = Message::tr("%1. %2").arg(titles.at(i)).arg(marks.name.shown);
    // Against a band from 0, all depends on the slowest mode.
    if (!instability->bands.empty() && instability->bands.front().low <= 0 &&
        counts.points.front().x > 0)
      data.labels.push_back(
          {counts.points.front(), counts.points.front(), numberLabel(counts.points.front().x)});
    data.curves.push_back(std::move(marks));
    if (!repeated) addBands(bands, run, *instability, i, extent, top);
  }
  data.curves.insert(data.curves.end(), bands.begin(), bands.end());

  const Shape& shape = scene.runs.front().shape();
  if (data.curves.size() == 1 && obeysTheory(shape)) {
    const std::vector<PlotPoint>& points = data.curves.front().points;
    const double exponent = shape.decayExponent();
    data.curves.push_back(
        powerLaw({Message::tr("Theory: slope %1").arg(numberLabel(exponent)), "theory"},
                 Curve::Ink::Muted, points, points.at(points.size() / 8), exponent));
  }
  return data;
}

}  // namespace sierpinski
