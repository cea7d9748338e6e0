#include "tests/window/claims.hpp"

#include <QTest>
#include <map>

#include "core/domain/heat_trace.hpp"
#include "core/picture/colour_scale.hpp"
#include "core/plot/measure_plot.hpp"
#include "core/plot/unstable_band.hpp"
#include "core/scene/parameters.hpp"
#include "core/simulation/edge_profile.hpp"
#include "core/simulation/simulation.hpp"
#include "core/simulation/study.hpp"
#include "sierpinski/spectrum.hpp"
#include "tests/window/readings.hpp"
#include "tests/window/user.hpp"
#include "ui/document/stored_scenes.hpp"

namespace sierpinski::test {
namespace claims {

void building(const Scene& scene) {
  const Domain& domain = scene.runs[0].domain();
  std::vector<int> counts;
  for (Cell cell = 0; cell < domain.cells(); ++cell) counts.push_back(neighbours(domain, cell));
  QCOMPARE(counts, (std::vector{2, 3, 3, 3, 2, 3, 3, 3, 2}));
  QVERIFY(scene.view.edges);
}

void experiment(const Scene& scene, const char* preset, double rate) {
  QVERIFY(scene.runs == withoutStages(preset).runs &&
          scene.timeline == withoutStages(preset).timeline);
  QVERIFY(near(decayRate(scene.runs[0], 0.8, 1), rate, 0.05));
}

void corners(const Scene& scene) {
  const double end = scene.timeline.end;
  QCOMPARE(at(scene.runs[0], 0)->summary().heat, 1.0 / 9);
  QVERIFY(at(scene.runs[0], end)->summary().heat < 1e-4);
  QCOMPARE(at(scene.runs[1], end)->summary().heat, 1.0 / 9);
  QVERIFY(near(at(scene.runs[1], end)->summary().minimum, 1.0 / 9, 1e-6));
  Run oneCold = scene.runs[1];
  oneCold.problem.boundary[2] = 0.0;
  QVERIFY(at(oneCold, 9)->summary().heat < 1e-6);
}

void harmonic(const Scene& scene) {
  const Run& run = scene.runs[0];
  const auto last = at(run, scene.timeline.end);
  const auto atVertex = [&](const char* a, const char* b) {
    return (last->valueAt(parseAddress(a, simplexShape(3))) +
            last->valueAt(parseAddress(b, simplexShape(3)))) /
           2;
  };
  QVERIFY(near(atVertex("ACCCCC", "CAAAAA"), 0.4, 1e-3) &&
          near(atVertex("ABBBBB", "BAAAAA"), 0.2, 1e-3));
  QVERIFY(near(last->valueAt(run.probes[0]), 0.4, 0.02) &&
          near(last->valueAt(run.probes[1]), 0.2, 0.02));
}

void stability(const Scene& scene) {
  Run run = scene.runs[0];
  const double h = timeStep(run);
  QVERIFY(near(h / stepLimits(run.problem).stable, 1.03, 0.005));
  QVERIFY(at(run, 10 * h)->summary().maximum < at(run, 0)->summary().maximum);
  QVERIFY(near(std::exp(-decayRate(run, 400 * h, 500 * h) * h), 1.06, 0.005));
  setStep(run, 4.2e-4);
  QVERIFY(4.2e-4 > stepLimits(run.problem).paper && at(run, 1)->summary().norm < 1e-6);
}

void implicit(const Scene& scene) {
  QCOMPARE(timeStep(scene.runs[1]) / timeStep(scene.runs[0]), 20.0);
  QVERIFY(at(scene.runs[1], 0.002)->summary().maximum >
          at(scene.runs[0], 0.002)->summary().maximum);
  const auto reference = at(scene.runs[0], 0.1);
  QVERIFY(largestDifference(*reference, *at(scene.runs[1], 0.1)) <
          0.02 * reference->summary().maximum);
}

void refining(const Scene& scene) {
  QCOMPARE(scene.timeline.now, 0.005);
  const Convergence result = studyConvergence(scene.runs[0], scene.timeline.end);
  QVERIFY(near(result.inLevel.at(5).error / result.inLevel.at(6).error, 5, 0.1));
  QVERIFY(near(*result.inLevel.at(6).order, 2.32, 0.01));
}

void slowDiffusion(const Scene& scene) {
  const auto timeAt = [&](std::size_t run, std::size_t probe) {
    return timeToWarm(scene.runs.at(run), scene.runs[run].probes.at(probe), 0.3);
  };
  QVERIFY(scene.runs[0].shape().name == "gasket" && scene.runs.at(1).shape().name == "interval");
  for (const std::size_t probe : {0, 1, 2}) QVERIFY(timeAt(0, probe) > 1.5 * timeAt(1, probe));
  for (const std::size_t probe : {1, 2}) {
    QVERIFY(near(timeAt(0, probe) / timeAt(0, probe - 1), 5, 0.35));
    QVERIFY(near(timeAt(1, probe) / timeAt(1, probe - 1), 4, 0.35));
  }
}

void peakDecay(const Scene& scene) {
  for (const auto& [corners, slope] :
       {std::pair{3, -0.683}, std::pair{2, -0.5}, std::pair{4, -0.774}}) {
    Run run = scene.runs[0];
    setShape(run, simplexShape(corners));
    const double later = 1e-3 * (corners + 2);
    QVERIFY(near(std::log(at(run, later)->summary().maximum / at(run, 1e-3)->summary().maximum) /
                     std::log(corners + 2),
                 slope, 0.01));
  }
}

void modes(const Scene& scene) {
  Run run = scene.runs[0];
  const auto first = at(run, 0);
  const auto later = at(run, 0.1);
  for (const Cell cell : {0, 100, 500})
    QCOMPARE(later->cells()[cell] / later->summary().maximum, first->cells()[cell]);
  for (const auto& [mode, rate] : {std::pair{1U, 16.8}, std::pair{2U, 55.9}, std::pair{3U, 55.9}}) {
    run.start = ModeStart{mode};
    QVERIFY(near(decayRate(run, 0, 0.1), rate, 0.05));
  }
  QCOMPARE(spectrum({run.domain(), insulated}, 1)[0].value, 0.0);
}

void localised(const Scene& scene) {
  for (const double time : {0.0, 1e-4, scene.timeline.end}) {
    const auto frame = at(scene.runs[0], time);
    QVERIFY(frame->summary().maximum > 0.01 && frame->summary().minimum < -0.01);
    QVERIFY(std::ranges::all_of(frame->cells().subspan(243), [](double u) { return u == 0; }));
  }
}

void finiteDifferences(Scene scene) {
  QVERIFY(largestDifference(*at(scene.runs[0], 0.01), *at(scene.runs[1], 0.01)) < 1e-14);
  for (Run& run : scene.runs) {
    run.allowUnstable = true;
    setStep(run, 4e-4);
    const Summary last = at(run, scene.timeline.end)->summary();
    QCOMPARE(last.norm > 1e6, run.problem.method == Method::FiniteDifferences);
  }
}

void painting(const Scene& scene) {
  Summary before = at(scene.runs[0], 0)->summary();
  QVERIFY(before.minimum == -1 && before.maximum == 1 && scene.view.laboratory);
  for (const double time : {1e-3, 1e-2, 0.1}) {
    const Summary now = at(scene.runs[0], time)->summary();
    QVERIFY(near(now.heat, before.heat, 1e-13) && now.maximum < before.maximum &&
            now.minimum > before.minimum);
    before = now;
  }
}

void moreCorners(const Scene& scene) {
  const auto last = at(scene.runs[0], scene.timeline.end);
  QVERIFY(last->cells().size() == 1296 && neighbours(last->domain(), 77) == 6);
  QVERIFY(near(last->summary().heat, 1.0 / 6, 1e-3));
}

void carpet(const Scene& scene) {
  const auto holed = at(scene.runs[0], 0.05);
  const auto plain = at(scene.runs[1], 0.05);
  const auto u = [](const auto& frame, const char* cell) {
    return frame->valueAt(parseAddress(cell, frame->domain().shape()));
  };
  // The same x, at the middle of the large hole and at the bottom: before it, and behind it.
  QVERIFY(u(holed, "DEEE") > 1.2 * u(holed, "ACCC") && u(holed, "EDDD") < 0.5 * u(holed, "CAAA"));
  QVERIFY(near(u(plain, "DFFF"), u(plain, "ACCC"), 1e-10) &&
          near(u(plain, "FDDD"), u(plain, "CAAA"), 1e-10));
  QVERIFY(near(slopeFrom(scene.runs[0], 2e-3, &Summary::heat), 0.43, 0.01));
  QVERIFY(near(slopeFrom(scene.runs[1], 2e-3, &Summary::heat), 0.5, 0.01));
  const auto delay = [](const Run& run) {
    const auto timeAt = [&](const char* cell) {
      return timeToWarm(run, parseAddress(cell, run.shape()), 0.3);
    };
    return timeAt("AC") / timeAt("AAC");
  };
  const double end = scene.timeline.end;
  QVERIFY(u(at(scene.runs[0], end), "C") < 0.6 * u(at(scene.runs[1], end), "C"));
  Run coarser = scene.runs[0];
  setLevel(coarser, 3);
  QVERIFY(near(spectrum(coarser.problem, 1)[0].value / spectrum(scene.runs[0].problem, 1)[0].value,
               1.11, 0.005));
  QVERIFY(near(delay(scene.runs[0]), 10, 0.3) && near(delay(scene.runs[1]), 9, 0.3));
}

void sponge(const Scene& scene) {
  const auto last = at(scene.runs[0], scene.timeline.end);
  int edges = 0;
  for (Cell cell = 0; cell < last->cells().size(); ++cell) {
    if (last->cells()[cell] < 0.999999 * last->summary().maximum) continue;
    // In the middle on one axis, and half a cell from the empty cube on the others.
    const Point p = last->domain().centre(cell) - Point{0.5, 0.5, 0.5};
    std::array away{std::abs(p.x), std::abs(p.y), std::abs(p.z)};
    std::ranges::sort(away);
    QVERIFY(near(away[0], 0, 1e-9) && near(away[1], 5.0 / 27, 1e-9) &&
            near(away[2], 5.0 / 27, 1e-9));
    ++edges;
  }
  QCOMPARE(edges, 12);
  // It is seen to cool: its warmest cell goes from the top of the bar to near the bottom.
  const auto warmestAt = [&](double time) {
    const auto frame = at(scene.runs[0], time);
    return ColourScale(scene.view, spreadOf({frame})).shade(frame->summary().maximum);
  };
  QVERIFY(warmestAt(0) == 255 && warmestAt(0.03) < 128 && warmestAt(scene.timeline.end) < 40);
  QVERIFY(near(decayRate(scene.runs[0], 0.05, 0.06), 45.3, 0.05) && !scene.view.cuts.empty());
}

void exponents(const Scene& scene) {
  // One after the other, as a class would choose them.
  Run run = scene.runs[0];
  for (const auto& [shape, slope] : {std::pair{"carpet", -0.90},
                                     {"square", -1},
                                     {"sponge", -1.26},
                                     {"gasket-3", -0.70},
                                     {"vicsek", -0.59},
                                     {"gasket", -0.68}}) {
    setShape(run, shapeNamed(shape));
    QVERIFY(near(run.shape().decayExponent(), -slope, 0.005));
    Run deep = run;
    if (run.shape().dimension == 3) setLevel(deep, 4);  // Level 3 has hardly one factor s to show.
    QVERIFY2(near(slopeFrom(deep, 3e-3, &Summary::maximum), slope,
                  run.shape().dimension == 3 ? 0.04 : 0.01),
             shape);
  }
}

void trace(const Scene& scene) {
  Run run = scene.runs[0];
  for (const auto& [shape, factor] : {std::pair{"gasket", 5}, {"tetrahedron", 6}}) {
    setShape(run, shapeNamed(shape));
    const ChartData plot = measurePlot({{run}, {}, scene.view}, {});
    const std::vector<PlotPoint>& points = plot.curves.at(0).points;
    std::vector<PlotPoint> crests;
    for (std::size_t i = 1; i + 1 < points.size(); ++i) {
      if (points[i].y > std::max(points[i - 1].y, points[i + 1].y)) crests.push_back(points[i]);
    }
    QVERIFY(near(crests.at(1).x / crests.at(0).x, factor, 0.2));
    const auto swingOf = [](const std::vector<PlotPoint>& curve) {
      const auto [low, high] = std::ranges::minmax(curve, {}, &PlotPoint::y);
      return high.y / low.y - 1;
    };
    QVERIFY(factor == 6 || near(swingOf(points), 0.01, 0.002));
    QVERIFY(swingOf(plot.curves.at(1).points) < 1e-5);
  }
}

void heaters(const Scene& scene) {
  const std::vector<Curve> curves = measurePlot(scene, {}).curves;
  const auto early =
      std::ranges::find_if(curves[0].points, [](PlotPoint p) { return p.x > 1e-3; }) -
      curves[0].points.begin();
  QVERIFY(near(curves[1].points.at(early).y / curves[0].points.at(early).x, 1, 1e-3));
  const auto last = at(scene.runs[0], scene.timeline.end);
  const Flow flow = last->flow();
  QVERIFY(near(flow.outflow({}, 0) + flow.outflow({}, 1) + flow.outflow({}, 2), 1, 0.01));
  QVERIFY(near(curves[2].points.back().y, scene.timeline.end - last->summary().heat, 1e-12));
  Run closed = scene.runs[0];
  closed.problem.setBoundary(insulated);
  QVERIFY(near(at(closed, 5)->summary().heat, 5, 1e-9));
}

void flow(const Scene& scene) {
  const auto last = at(scene.runs[0], scene.timeline.end);
  const Flow flow = last->flow();
  const double all = -flow.outflow({}, 0);
  QVERIFY(near(flow.outflow({1, 0}, 1) / all, 2.0 / 3, 1e-3) &&
          near(flow.outflow({1, 0}, 2) / all, 1.0 / 3, 1e-3));
  // Across the middle junction the profile is far steeper than its mean slope of 1.
  const std::vector<ProfilePoint> profile = edgeProfile(*last);
  const std::size_t middle = profile.size() / 2;
  QVERIFY((profile[middle].value - profile[middle + 1].value) / profile[1].place > 2 &&
          scene.view.flux);
}

void resistance(const Scene& scene) {
  Run run = scene.runs[0];
  for (const int level : {1, 5, 9}) {
    setLevel(run, level);
    QVERIFY(near(at(run, 0)->measurement()->resistance, 1 / (1 + 1 / 2.0), 1e-11));
  }
  std::get<MeasuresResistance>(run.experiment.purpose).terminals[1] =
      parseTerminal("A.B", run.shape());
  QVERIFY(near(at(run, 0)->measurement()->resistance, 11.0 / 30, 1e-11));
}

void walkers(const Scene& scene) {
  Run run = scene.runs[0];
  run.experiment.walkers = 100'000;
  const auto squareAt = [&](double time) { return at(run, time)->moment().walkers->meanSquare; };
  QVERIFY(near(std::log(squareAt(5e-3) / squareAt(2e-4)) / std::log(25), 0.86, 0.03));
  const auto solution = at(run, 0.005);
  run.experiment.histogram = true;
  QVERIFY(differenceOf(*at(run, 0.005), *solution)->summary().norm <
          0.06 * solution->summary().norm);
}

void waves(const Scene& scene) {
  const std::vector<Curve> curves = measurePlot(scene, {}).curves;
  const double total = curves[0].points.front().y;
  for (const PlotPoint point : curves[0].points) QVERIFY(near(point.y / total, 1, 1e-9));
  QVERIFY(std::ranges::max(curves[1].points, {}, &PlotPoint::y).y > 0.7 * total);
}

/// The time at which a wave first lifts the cell at the end of `letters`, BBB…, to 0.1.
double arrival(const Run& run, std::string letters) {
  letters.resize(run.domain().level(), 'B');
  Simulation simulation(run);
  int tick = 0;
  while (tick < 2000 &&
         simulation.frameAt(tick * 5e-4)->valueAt(parseAddress(letters, run.shape())) < 0.1)
    ++tick;
  return tick * 5e-4;
}

void waveSpeed(const Scene& scene) {
  Run run = scene.runs[0];
  const double halfway = arrival(run, "A");
  QVERIFY(near(halfway, 0.24, 0.005) && near(arrival(run, "AA"), 0.11, 0.005) &&
          near(arrival(run, ""), 0.51, 0.005));
  setLevel(run, 8);
  QVERIFY(near(arrival(run, "AA") / halfway, 1 / std::sqrt(5), 0.003));
  QVERIFY(near(arrival(run, "A") / halfway, 1, 0.01));  // Refining m shows nothing of it.
}

void particle(const Scene& scene) {
  const Address corner{2, 0};
  const auto shareOf = [&](const Frame& frame) {
    return frame.valueAt(corner) / 9 / frame.summary().heat;
  };
  Simulation simulation(scene.runs[0]);
  constexpr int samples = 2000;
  double mean = 0;
  for (int i = 1; i <= samples; ++i)
    mean += shareOf(*simulation.frameAt(std::sqrt(1000.0 * i))) / samples;
  QVERIFY(near(mean, 0.67, 0.01));
  Run heat = scene.runs[0];
  setEquation(heat, Equation::Heat);
  QVERIFY(near(shareOf(*at(heat, 1)), 0.11, 0.005));
}

Run with(Run run, const char* parameter, double value) {
  setParameterValue(run, parameter, value);
  return run;
}

/// Five times the frequency halves the depth.
void seasons(const Scene& scene) {
  for (const auto& [omega, cell, amplitude] : {std::tuple{200.0, "ABBBBBBB", 0.033},
                                               {1000.0, "AABBBBBB", 0.034},
                                               {5000.0, "AAABBBBB", 0.035}}) {
    Run run = with(scene.runs[0], "omega", omega);
    setLevel(run, 8);
    const double period = 2 * std::numbers::pi / omega;
    Simulation simulation(run, {.horizon = 12 * period});
    Interval swing = emptyInterval;
    for (int i = 0; i <= 40; ++i) {
      const double u =
          simulation.frameAt(period * (11 + i / 40.0))->valueAt(parseAddress(cell, run.shape()));
      swing = hull(swing, {u, u});
    }
    QVERIFY2(near((swing.high - swing.low) / 2, amplitude, 0.001), cell);
  }
}

void population(const Scene& scene) {
  const auto leftAt = [&](double r) {
    return Simulation(with(scene.runs[0], "r", r), {.horizon = 100})
        .frameAt(100)
        ->summary()
        .maximum;
  };
  QVERIFY(leftAt(16.7) < 1e-6 && leftAt(16.9) > 1e-3);
  QVERIFY(near(spectrum(scene.runs[0].problem, 1).at(0).value, 16.816, 0.001));
}

void front(const Scene& scene) {
  Simulation simulation(scene.runs[0], {.horizon = 0.002});
  for (const auto& [cell, time] : {std::pair{"AAABBBB", 0.0003},
                                   {"AABBBBB", 0.00053},
                                   {"ABBBBBB", 0.00097},
                                   {"BBBBBBB", 0.00177}}) {
    const Address probe = parseAddress(cell, scene.runs[0].shape());
    QVERIFY2(simulation.frameAt(time - 1e-5)->valueAt(probe) < 0.5 &&
                 simulation.frameAt(time + 1e-5)->valueAt(probe) > 0.5,
             cell);
  }
}

void turing(const Scene& scene) {
  for (const auto& [gamma, spots] :
       {std::pair{2500.0, true}, {6500.0, false}, {12000.0, true}, {32000.0, false}}) {
    const Run run = with(scene.runs[0], "gamma", gamma);
    const Interval band = instabilityOf(run).value().bands.at(0);
    QVERIFY(near(band.low / gamma, 0.258, 0.0005) && near(band.high / gamma, 0.431, 0.0005));
    const Summary last =
        Simulation(run, {.horizon = 2000 / gamma}).frameAt(2000 / gamma)->summary();
    QVERIFY(spots ? last.maximum - last.minimum > 0.3 : last.maximum - last.minimum < 1e-3);
  }
}

double resistanceOf(const Run& run) { return at(run, 0)->measurement()->resistance; }

void snip(const Scene& scene) {
  const double intact = resistanceOf(scene.runs[0]);
  QVERIFY(near(intact, 2.0 / 3, 1e-9) && near(resistanceOf(scene.runs[1]), 1.200332, 1e-6));
  // Between A and B a snip in C carries little of the current, and the tip of C none.
  Run other = scene.runs[0];
  setMaterial(other, {parseAddress("CCCC", other.shape()), 0});
  QVERIFY(near(resistanceOf(other), intact, 1e-4));
}

void twoCarpets(const Scene& scene) {
  for (const auto& [place, growth] : {std::pair{0, 1.64}, {1, 2.01}}) {
    const Shape& shape = scene.runs.at(place).shape();
    QVERIFY(near(shape.fractalDimension(), 1.86, 0.005) &&
            near(shape.naturalSpeedUp() / 20, growth, 0.005));
    QVERIFY(near(shape.speedUp(), shape.naturalSpeedUp(), 1e-3));
  }
}

/// The two resistances are in series.
void robin(const Scene& scene) {
  Run run = scene.runs[0];
  for (const double conductance : {0.1, 3.0, 1000.0}) {
    run.problem.boundary = {1.0, insulated, insulated};
    run.problem.boundary.at(0) = 1.0;
    run.problem.boundary.at(1) = Condition::robin(conductance, 0);
    QVERIFY(
        near(at(run, steadyTime)->flow().outflow({}, 1), 1 / (2.0 / 3 + 1 / conductance), 1e-9));
  }
}

}  // namespace claims

void checkClaims(const QString& lesson, const Scene& scene) {
  const std::map<QString, std::function<void(const Scene&)>> checks{
      {"building", claims::building},
      {"gasket-experiment", [](const Scene& s) { claims::experiment(s, "paper-gasket", 16.8); }},
      {"tetrahedron-experiment",
       [](const Scene& s) { claims::experiment(s, "paper-tetrahedron", 25.8); }},
      {"corners", claims::corners},
      {"harmonic", claims::harmonic},
      {"stability", claims::stability},
      {"implicit", claims::implicit},
      {"refining", claims::refining},
      {"slow-diffusion", claims::slowDiffusion},
      {"peak-decay", claims::peakDecay},
      {"modes", claims::modes},
      {"localised", claims::localised},
      {"finite-differences", claims::finiteDifferences},
      {"painting", claims::painting},
      {"more-corners", claims::moreCorners},
      {"carpet", claims::carpet},
      {"sponge", claims::sponge},
      {"exponents", claims::exponents},
      {"heat-trace", claims::trace},
      {"heaters", claims::heaters},
      {"flow", claims::flow},
      {"resistance", claims::resistance},
      {"walkers", claims::walkers},
      {"waves", claims::waves},
      {"snip", claims::snip},
      {"two-carpets", claims::twoCarpets},
      {"robin", claims::robin},
      {"wave-speed", claims::waveSpeed},
      {"particle", claims::particle},
      {"seasons", claims::seasons},
      {"population", claims::population},
      {"front", claims::front},
      {"turing", claims::turing}};
  checks.at(lesson)(scene);
}

}  // namespace sierpinski::test
