#include <QTest>
#include <map>

#include "core/picture/colour_scale.hpp"
#include "core/plot/measure_plot.hpp"
#include "core/scene/stages.hpp"
#include "core/simulation/edge_profile.hpp"
#include "tests/window/claims.hpp"
#include "tests/window/readings.hpp"

namespace sierpinski::test {
namespace claims {

/// A stage, and the pictures that it begins and ends with.
struct Seen {
  explicit Seen(Scene shown) : scene(std::move(shown)) {
    scene.view.sweep.reset();  // That is for its page.
    for (const Run& each : scene.runs) {
      first.push_back(at(each, scene.timeline.start()));
      last.push_back(at(each, scene.timeline.moment()));
    }
  }

  [[nodiscard]] const Run& run(std::size_t place = 0) const { return scene.runs.at(place); }
  [[nodiscard]] const Summary& end(std::size_t place = 0) const {
    return last.at(place)->summary();
  }
  [[nodiscard]] const Summary& start() const { return first[0]->summary(); }
  [[nodiscard]] double time() const { return scene.timeline.moment(); }
  [[nodiscard]] bool isAtStep(double step, std::size_t place = 0) const {
    return near(time() / timeStep(run(place)), step, 1e-6);
  }
  [[nodiscard]] bool has(std::size_t cells) const { return last[0]->cells().size() == cells; }

  /// The mean of a cell of any level, at the end.
  [[nodiscard]] double u(const char* cell, std::size_t place = 0) const {
    return last.at(place)->valueAt(parseAddress(cell, run(place).shape()));
  }
  /// The place of its colour on the bar, from 0 to 1.
  [[nodiscard]] double shade(const char* cell, std::size_t place = 0) const {
    const ColourScale scale(scene.view, spreadOf(last, scene.timeline.end));
    return scale.axis().position(u(cell, place));
  }
  /// Whether the last third of the time changes no cell by more than a part of the warmest.
  [[nodiscard]] bool hasSettled() const {
    return largestDifference(*last[0], *at(run(), time() * 2 / 3)) < 0.05 * end().maximum;
  }
  /// Whether it has made no new extreme, as heat cannot.
  [[nodiscard]] bool isSmooth(std::size_t place = 0) const {
    return end(place).maximum < 0.5 * start().maximum && end(place).minimum > -0.005;
  }
  [[nodiscard]] bool ripples(std::size_t place = 0) const {
    return end(place).maximum > start().maximum && end(place).minimum < -start().maximum;
  }

  /// The points of one of the plot's curves that are no guides.
  [[nodiscard]] std::vector<PlotPoint> curve(std::size_t place) const {
    std::vector<Curve> curves = plot().curves;
    std::erase_if(curves, [](const Curve& each) { return each.guide; });
    return curves.at(place).points;
  }
  /// Whether the plot draws a line of this slope, and a curve has it for a decade from `from`.
  [[nodiscard]] bool drawsSlope(std::size_t place, double from, double slope,
                                double tolerance = 0.03) const {
    const auto slopeOf = [](PlotPoint a, PlotPoint b) {
      return std::log(b.y / a.y) / std::log(b.x / a.x);
    };
    const std::vector<PlotPoint> points = curve(place);
    const auto after = [&](double x) {
      return *std::ranges::lower_bound(points.begin(), points.end() - 1, x, {}, &PlotPoint::x);
    };
    const auto isThatLine = [&](const Curve& each) {
      return each.guide && near(slopeOf(each.points.front(), each.points.back()), slope, 0.005);
    };
    const LogAxes axes = Charts::logAxes(scene.view.plot, scene);
    return axes.x && axes.y && std::ranges::any_of(plot().curves, isThatLine) &&
           near(slopeOf(after(from), after(10 * from)), slope, tolerance);
  }
  [[nodiscard]] ChartData plot() const {
    return scene.view.plot == Plot::None ? ChartData() : measurePlot(scene, {});
  }

  Scene scene;
  Frames first;
  Frames last;
};

using S = const Seen&;
using StageClaims = std::map<QString, std::vector<bool (*)(S)>>;

bool isLevel(const std::vector<PlotPoint>& points) {
  return std::ranges::all_of(points, [&](PlotPoint p) { return near(p.y / points[0].y, 1, 1e-9); });
}

/// The largest difference of the two shapes, each scaled to a top of 1.
double unlikeness(const Frame& a, const Frame& b) {
  double largest = 0;
  for (std::size_t i = 0; i < a.cells().size(); ++i)
    largest = std::max(
        largest, std::abs(a.cells()[i] / a.summary().maximum - b.cells()[i] / b.summary().maximum));
  return largest;
}

/// Whether the plot marks so many factors, all of about that size.
bool marksFactors(S s, std::size_t count, double factor, double tolerance) {
  const std::vector<PlotLabel> labels = s.plot().labels;
  return labels.size() == count && std::ranges::all_of(labels, [&](const PlotLabel& label) {
           return near(QString::fromStdString(label.text).mid(1).toDouble(), factor, tolerance);
         });
}

bool probesWarmLaterBy(S s, double factor) {
  const auto timeAt = [&](std::size_t probe) {
    return timeToWarm(s.run(), s.run().probes.at(probe), 0.1);
  };
  return near(timeAt(1) / timeAt(0), factor, 0.25) && near(timeAt(2) / timeAt(1), factor, 0.25) &&
         marksFactors(s, 2, factor, 0.25);
}

/// In proportion to the number of cells in a patch of noise, which is what their variance has been
/// divided by.
double patchSize(const Frame& frame) {
  const Summary& summary = frame.summary();
  return 1 / (summary.norm * summary.norm - summary.heat * summary.heat);
}

bool standsOnACrest(S s) {
  const std::vector<PlotPoint> points = s.curve(0);
  const auto here = std::ranges::lower_bound(points, s.time(), {}, &PlotPoint::x);
  return here - points.begin() > 8 && points.end() - here > 8 && here->y > (here - 8)->y &&
         here->y > (here + 8)->y;
}

StageClaims ofFirstSteps() {
  return {
      {"building",
       {[](S s) { return s.has(3); }, [](S s) { return s.has(9); }, [](S s) { return s.has(27); },
        [](S s) { return s.has(729); },
        [](S s) {
          return s.has(9) && s.scene.view.edges && s.u("AB") > s.u("BA") && s.u("BA") > s.u("BB");
        },
        [](S s) { return s.has(729) && s.shade("A") > s.shade("B") + 0.1 && s.shade("B") > 0.1; }}},
      {"gasket-experiment",
       {[](S s) { return s.shade("ABBBBB") > 0.9 && s.u("ABBBBA") == 0; },
        [](S s) {
          return s.isAtStep(10) && s.shade("ABBB") > 0.6 && s.shade("BAAA") > 0.6 &&
                 s.shade("ABA") < 0.2;
        },
        [](S s) { return s.isAtStep(100) && s.shade("ABA") > 0.4 && s.shade("ABCA") > 0.3; },
        [](S s) {
          return s.isAtStep(500) && s.shade("AA") > 0.3 && s.shade("BB") > 0.3 &&
                 s.shade("CC") < 0.05;
        },
        [](S s) { return s.shade("CC") > 0.1 && s.end().heat < 0.1 * s.start().heat; }}},
      {"tetrahedron-experiment",
       {[](S s) { return s.has(256) && s.shade("ABBB") > 0.9 && s.u("AA") == 0; },
        [](S s) {
          return s.isAtStep(50) && s.shade("AB") > 0.6 && s.shade("BA") > 0.6 && s.shade("C") < 0.2;
        },
        [](S s) {
          return s.isAtStep(500) && s.shade("AA") > 0.4 && s.shade("C") > 0.2 &&
                 s.shade("C") < s.shade("A") - 0.1;
        },
        [](S s) { return s.u("C") > 0.9 * s.u("A") && s.end().heat < 0.05 * s.start().heat; }}},
      {"corners",
       {[](S s) { return near(s.start().heat, 1.0 / 9, 1e-12) && s.shade("AB") < 0.06; },
        [](S s) {
          return near(s.end().minimum, 1.0 / 9, 1e-3) && near(s.end().maximum, 1.0 / 9, 1e-3);
        },
        [](S s) { return s.curve(0).back().y < 0.001 && isLevel(s.curve(1)); },
        [](S s) {
          return std::ranges::count(s.run().problem.boundary, Condition()) == 2 &&
                 s.shade("A") < 0.06;
        }}},
      {"harmonic",
       {[](S s) { return s.hasSettled() && s.shade("CC") > 0.7 && s.shade("AA") < 0.2; },
        [](S s) {
          return hasHeights(s.scene.view.style) && s.u("CCCCCC") == s.end().maximum &&
                 near(s.u("AAAAAA"), s.end().minimum, 1e-12);
        },
        [](S s) {
          return s.plot().heights.value_or(Interval{}).high > 0.5 &&
                 near(s.curve(0).back().y, 0.4, 0.007) && near(s.curve(1).back().y, 0.2, 0.001);
        },
        [](S s) { return s.end().minimum > 0.99; }}},
      {"painting",
       {[](S s) { return s.u("ACCCCC") == 1 && s.u("BACCCC") == -1; },
        [](S s) { return s.end().maximum < 0.6 && s.end().minimum > -0.6 && s.u("AA") > 0.02; },
        [](S s) { return s.curve(0).back().y < 0.35 && isLevel(s.curve(2)); },
        [](S s) { return s.curve(0).back().y > 3 * s.curve(0).front().y && s.u("CC") > 0.3; }}}};
}

StageClaims ofSchemes() {
  return {{"stability",
           {[](S s) {
              return timeStep(s.run()) < stepLimits(s.run()).paper && s.end().maximum < 0.7 &&
                     s.end().minimum > 0;
            },
            [](S s) {
              return timeStep(s.run(1)) > stepLimits(s.run()).paper &&
                     largestDifference(*s.last[0], *s.last[1]) < 0.01;
            },
            [](S s) { return near(timeStep(s.run()) / 4.2e-4, 1.05, 0.005) && s.ripples(); },
            [](S s) { return s.isSmooth(0) && s.ripples(1); }}},
          {"implicit",
           {[](S s) { return s.isAtStep(400) && s.isSmooth(); },
            [](S s) { return s.isAtStep(3) && timeStep(s.run()) == 20 * 5e-5 && s.ripples(); },
            [](S s) { return s.isAtStep(20) && s.isSmooth(); },
            [](S s) {
              return s.isAtStep(400) && s.isAtStep(20, 1) &&
                     near(s.shade("AB"), s.shade("AB", 1), 0.02);
            }}},
          {"refining",
           {[](S s) { return s.has(9) && s.time() == 0.005; },
            [](S s) { return s.has(81) && s.time() == 0.005; },
            [](S s) {
              return s.has(729) && near(s.curve(0).at(4).y / s.curve(0).at(5).y, 5, 0.3) &&
                     s.plot().labels.at(5).text == "×1/5";
            },
            [](S s) { return s.has(27) && s.shade("C") > s.shade("C", 1) + 0.25; },
            [](S s) {
              return s.has(27) && s.run(1).domain().level() == 7 &&
                     near(s.shade("C"), s.shade("C", 1), 0.005);
            }}},
          {"finite-differences",
           {[](S s) {
              return s.run(0).problem.method == Method::FiniteVolumes &&
                     s.run(1).problem.method == Method::FiniteDifferences;
            },
            [](S s) { return s.isSmooth() && largestDifference(*s.last[0], *s.last[1]) < 1e-12; },
            [](S s) { return timeStep(s.run()) == 4e-4 && s.isSmooth(0) && s.ripples(1); }}}};
}

StageClaims ofLaws() {
  return {
      {"slow-diffusion",
       {[](S s) { return s.run().shape().dimension == 1 && s.u("BBB") > 0.1; },
        [](S s) { return s.shade("BBB", 1) > 0.6 && s.shade("BBB") < 0.25; },
        [](S s) { return probesWarmLaterBy(s, 4); }, [](S s) { return probesWarmLaterBy(s, 5); }}},
      {"peak-decay",
       {[](S s) { return s.end().maximum < 0.01 && s.shade("AA") > 0.2; },
        [](S s) { return s.drawsSlope(0, 1e-4, -0.683); },
        [](S s) { return s.drawsSlope(0, 5e-4, -0.683) && s.drawsSlope(1, 5e-4, -0.5); },
        [](S s) { return s.drawsSlope(0, 3e-3, -0.683) && s.drawsSlope(1, 3e-3, -0.774); }}},
      {"modes",
       {[](S s) { return unlikeness(*s.first[0], *s.last[0]) < 1e-9 && s.end().maximum < 0.6; },
        [](S s) {
          return unlikeness(*s.first[1], *s.last[1]) < 1e-9 && s.end(1).minimum < -0.2 &&
                 decayRate(s.run(1), 0, s.time()) > 3 * decayRate(s.run(), 0, s.time());
        },
        [](S s) {
          Run slowest = s.run();
          slowest.start = ModeStart{1};
          return unlikeness(*s.first[0], *at(slowest, 0)) > 0.9 &&
                 unlikeness(*s.last[0], *at(slowest, 0)) < 0.1;
        },
        [](S s) {
          return s.curve(0).at(1).x > 3 * s.curve(0).at(0).x && s.curve(0).size() < 729 / 4;
        }}},
      {"localised",
       {[](S s) { return s.u("BA") > 0.1 && s.u("AA") > 0.1; },
        [](S s) {
          return s.end().maximum < 0.5 && s.end().maximum > 0.3 && s.u("BAAAAA") == 0 &&
                 s.u("CAAAAA") == 0;
        },
        [](S s) {
          return s.scene.view.range == Range::Frame && s.end().maximum < 0.02 &&
                 s.time() == atStage(s.scene, 1).timeline.end &&
                 unlikeness(*s.first[0], *s.last[0]) < 1e-9;
        }}},
      {"heat-trace",
       {[](S s) { return patchSize(*s.last[0]) > 20 * patchSize(*s.first[0]); },
        [](S s) {
          const ChartData plot = s.plot();
          const std::vector<PlotPoint>& points = plot.curves.at(0).points;
          const auto [low, high] = std::ranges::minmax(points, {}, &PlotPoint::y);
          return plot.curves[0].name.shown.text().ends_with("m = 12") &&
                 points.front().x < s.scene.timeline.start() && points.back().x >= s.time() &&
                 near(high.y / low.y, 1.01, 0.003);
        },
        standsOnACrest,
        [](S s) {
          // Twice as large across is three times as many cells.
          const double before = atStage(s.scene, 3).timeline.moment();
          return standsOnACrest(s) && near(s.time() / before, 5, 1e-9) &&
                 near(patchSize(*s.last[0]) / patchSize(*at(s.run(), before)), 3, 0.15);
        }}}};
}

StageClaims ofShapes() {
  return {{"more-corners",
           {[](S s) { return s.has(256) && near(s.end().heat, 1.0 / 4, 0.005); },
            [](S s) { return s.has(625) && near(s.end().heat, 1.0 / 5, 0.005); },
            [](S s) { return s.has(1296) && near(s.end().heat, 1.0 / 6, 0.005); },
            [](S s) { return s.scene.view.cuts.size() == 2 && s.u("A") > 2.5 * s.u("C"); }}},
          {"carpet",
           {[](S s) {
              return near(s.u("AA"), s.u("GG"), 1e-9) && s.u("A") > s.u("B") && s.u("C") > 0.05;
            },
            [](S s) { return s.shade("C") < s.shade("C", 1) - 0.15; },
            [](S s) {
              return s.plot().yLabel.text() == "Mean temperature" && marksFactors(s, 1, 1.5, 0.2) &&
                     s.curve(0).back().y < s.curve(1).back().y;
            },
            [](S s) {
              return s.run(1).domain().level() == 1 && s.shade("C") < s.shade("C", 1) - 0.1;
            }}},
          {"sponge",
           {[](S s) { return s.shade("AAA") < 0.05 && s.end().maximum > 0.95; },
            [](S s) {
              return s.shade("A") < 0.15 && s.end().maximum > 0.5 && !s.scene.view.cuts.empty();
            },
            [](S s) {
              const auto cells = s.last[0]->cells();
              const auto isWarmest = [&](double u) { return u > 0.999999 * s.end().maximum; };
              return s.scene.view.range == Range::Frame &&
                     std::ranges::count_if(cells, isWarmest) == 12;
            }}},
          {"exponents",
           {[](S s) { return s.drawsSlope(0, 3e-3, -1); },
            [](S s) { return s.drawsSlope(0, 3e-3, -0.9) && s.drawsSlope(1, 3e-3, -1); },
            [](S s) { return s.drawsSlope(0, 3e-3, -0.594, 0.06) && s.drawsSlope(1, 3e-3, -1); },
            [](S s) { return s.drawsSlope(0, 5e-3, -1.26, 0.1) && s.drawsSlope(1, 5e-3, -1); }}}};
}

StageClaims ofLaboratory() {
  return {
      {"heaters",
       {[](S s) { return s.start().maximum == 0 && s.hasSettled(); },
        [](S s) { return s.hasSettled() && s.curve(2).back().y > 3 * s.curve(1).back().y; },
        [](S s) {
          return near(s.end().heat, s.time(), 1e-9) && s.curve(0).back().y == s.end().maximum &&
                 s.end().minimum > 1.4 * at(s.run(), s.time() * 2 / 3)->summary().minimum;
        },
        [](S s) { return near(s.end().heat, 0, 1e-9) && s.hasSettled(); }}},
      {"flow",
       {[](S s) { return s.hasSettled() && s.shade("AA") > 0.7 && s.shade("BB") < 0.3; },
        [](S s) {
          const Flow flow = s.last[0]->flow();
          return s.scene.view.flux &&
                 near(flow.outflow({1, 0}, 1) / flow.outflow({1, 0}, 2), 2, 1e-9);
        },
        [](S s) {
          const Flow flow = s.last[0]->flow();
          return s.scene.view.flux &&
                 near(flow.outflow(parseAddress("ABBB", simplexShape(3)), 1) / flow.outflow({}, 1),
                      2.0 / 3, 1e-9);
        },
        [](S s) {
          const std::vector<PlotPoint> edge = s.curve(0);
          const PlotPoint from = edge.at(edge.size() / 2);
          const PlotPoint to = edge.at(edge.size() / 2 + 1);
          return (to.y - from.y) / (to.x - from.x) < -2 && s.plot().curves.back().guide;
        }}},
      {"resistance",
       {[](S s) { return s.has(9) && near(s.last[0]->measurement()->resistance, 2.0 / 3, 1e-9); },
        [](S s) { return s.has(729) && near(s.last[0]->measurement()->resistance, 2.0 / 3, 1e-9); },
        [](S s) { return near(s.last[0]->measurement()->resistance, 11.0 / 30, 1e-9); },
        [](S s) { return near(s.last[0]->measurement()->resistance, 0.219, 5e-4); }}},
      {"walkers",
       {[](S s) {
          return s.run().experiment.walkers == 5 && s.last[0]->moment().walkers->meanSquare > 0.01;
        },
        [](S s) {
          Run counted = s.run();
          counted.experiment.histogram = true;
          const double inA = at(counted, s.time())->valueAt({1, 0});
          return counted.experiment.walkers == 200 && near(inA / s.u("A"), 1, 0.15);
        },
        [](S s) {
          return s.run().experiment.histogram &&
                 largestDifference(*s.last[0], *s.last[1]) < 0.12 * s.end().maximum;
        },
        [](S s) {
          const ChartData plot = s.plot();
          const std::vector<PlotPoint>& ordinary = plot.curves.back().points;
          return s.drawsSlope(0, 2e-4, 0.861, 0.07) && ordinary.back().y > 2 * s.curve(0).back().y;
        }}},
      {"waves",
       {[](S s) {
          return near(s.u("ABAAAAA"), 0.5, 0.02) && near(s.u("BBAAAAA"), 0.5, 0.02) &&
                 near(s.u("BAAAAAA"), 0, 0.02);
        },
        [](S s) { return s.end().maximum < 0.4 && std::abs(s.u("CA")) > 0.05; },
        [](S s) { return isLevel(s.curve(0)) && s.end().norm > 0.5 * s.start().norm; }}}};
}

double resistanceGrowth(S s) {
  return s.last[1]->measurement()->resistance / s.last[0]->measurement()->resistance;
}

StageClaims ofBuilding() {
  return {{"snip",
           {[](S s) {
              return s.has(81) && s.u("B", 1) < 0.6 * s.u("B") && s.u("C", 1) > s.u("B", 1) + 0.1;
            },
            [](S s) {
              const Flow flow = s.last[1]->flow();
              return near(resistanceGrowth(s), 1.8, 0.01) &&
                     near(flow.outflow({1, 0}, 2), flow.outflow({}, 1), 1e-9);
            },
            [](S s) {
              return s.run(1).domain().materials()[0].address.level == 2 && s.has(64) &&
                     near(resistanceGrowth(s), 1.014, 0.001);
            },
            [](S s) {
              return std::isinf(resistanceGrowth(s)) && s.last[1]->flow().outflow({}, 1) == 0;
            }}},
          {"two-carpets",
           {[](S s) {
              return s.has(20) && s.last[1]->cells().size() == 20 &&
                     s.run().shape() != s.run(1).shape();
            },
            [](S s) { return s.has(8000) && s.shade("E") > s.shade("E", 1) + 0.2; },
            [](S s) {
              const auto timeOn = [&](std::size_t place) {
                const std::vector<PlotPoint> heat = s.curve(place);
                return std::ranges::lower_bound(heat, 0.6, {}, &PlotPoint::y)->x;
              };
              return s.curve(1).back().y > 0.6 && near(timeOn(1) / timeOn(0), 1.85, 0.15) &&
                     marksFactors(s, 1, 1.9, 0.01);
            }}},
          {"robin",
           {[](S s) {
              return near(s.end().minimum, 1, 1e-9) && s.end(1).maximum < 0.6 &&
                     s.end(1).minimum > 0.8 * s.end(1).maximum;
            },
            [](S s) {
              return 1 - s.end(1).heat > 2.5 * (1 - s.end().heat) &&
                     s.end(1).minimum < 0.5 * s.end(1).maximum;
            },
            [](S s) {
              return s.end(1).heat < s.end().heat && 1 - s.end(1).heat < 1.5 * (1 - s.end().heat);
            },
            [](S s) { return largestDifference(*s.last[0], *s.last[1]) < 0.005; }}}};
}

/// The time at which a probe's curve first passes `height`.
double timeToLift(S s, std::size_t probe, double height) {
  const std::vector<PlotPoint> points = s.curve(probe);
  return std::ranges::find_if(points.begin(), points.end() - 1,
                              [&](PlotPoint p) { return p.y > height; })
      ->x;
}

/// The part of the total that lies in the cell AA.
double shareOfCorner(S s, std::size_t place = 0) {
  return s.u("AA", place) / 9 / s.end(place).heat;
}

StageClaims ofOtherEquations() {
  return {
      {"wave-speed",
       {[](S s) {
          return near(timeToLift(s, 0, 0.5), 0.25, 0.01) && near(timeToLift(s, 1, 0.5), 0.5, 0.01);
        },
        [](S s) { return s.time() == 0.24 && near(s.u("ABBBBBB"), 0.1, 0.01); },
        [](S s) {
          Run whole = s.run();
          setLevel(whole, 7);
          const auto before = at(whole, 0.24);
          return s.time() == 0.107 &&
                 std::ranges::equal(before->means(4), s.last[0]->means(5).first(81),
                                    [](double a, double b) { return near(a, b, 0.01); });
        },
        [](S s) {
          return near(timeToLift(s, 0, 0.1), 0.11, 0.01) &&
                 near(timeToLift(s, 1, 0.1), 0.24, 0.01) && near(timeToLift(s, 2, 0.1), 0.51, 0.01);
        }}},
      {"particle",
       {[](S s) {
          return s.end().minimum > 0.99 * s.end().maximum &&
                 near(s.end().heat, s.start().heat, 1e-12);
        },
        [](S s) { return shareOfCorner(s) > 0.55 && s.u("B") > 1e-4; },
        [](S s) {
          return s.time() == 1000 && shareOfCorner(s) > 0.55 &&
                 near(shareOfCorner(s, 1), 1.0 / 9, 1e-9);
        },
        [](S s) {
          const auto realPart = [](const Frames& frames) {
            return frames[0]->fields()[0].values[0];
          };
          return s.last[0]->blend() == Blend::Phase &&
                 std::abs(realPart(s.last) - realPart(s.first)) > 0.05;
        }}}};
}

double swingOf(const std::vector<PlotPoint>& points) {
  const auto [low, high] = std::ranges::minmax(points, {}, &PlotPoint::y);
  return (high.y - low.y) / 2;
}

/// Whether the second run, near its first corner, is the first at half the size.
bool isHalved(S s) {
  const std::span<const double> whole = s.last[0]->means(4);
  return s.end().maximum > 0.9 &&
         std::ranges::equal(whole, s.last[1]->means(5).first(whole.size()),
                            [](double a, double b) { return near(a, b, 0.05); });
}

bool hasSpots(S s, std::size_t place) { return s.end(place).maximum - s.end(place).minimum > 0.3; }

/// How many of a run's eigenvalues the plot marks as growing.
std::size_t growing(S s, std::size_t place = 0) {
  const std::vector<Curve> curves = s.plot().curves;
  const auto marks = std::ranges::find_if(curves, [&](const Curve& each) {
    return each.name.id == "growing" && each.name.run == place;
  });
  return curves.at(marks - curves.begin()).points.size();
}

StageClaims ofYourOwnEquation() {
  return {{"seasons",
           {[](S s) { return s.u("AAAAAA") > 0.8 && std::abs(s.u("B")) < 0.1; }, isHalved,
            [](S s) {
              return near(swingOf(s.curve(0)), 0.033, 0.003) &&
                     near(swingOf(s.curve(1)), 0.033, 0.003);
            },
            isHalved}},
          {"population",
           {[](S s) { return s.start().heat < 0.05 && s.end().heat > 0.6; },
            [](S s) { return s.end().maximum < 0.02 * s.start().maximum; },
            [](S s) {
              return growing(s) == 0 && s.end().maximum < 1e-4 &&
                     s.plot().labels.at(0).text == "16.8" && s.plot().curves.back().openLeft;
            },
            [](S s) { return growing(s) == 1 && s.hasSettled() && s.end().maximum > 0.3; }}},
          {"front",
           {[](S s) { return probesWarmLaterBy(s, 5); },
            [](S s) { return s.u("A") > 0.99 && s.u("BBB") < 0.1; },
            [](S s) {
              return near(timeToLift(s, 2, 0.5) / timeToLift(s, 1, 0.5), 1.8, 0.1) &&
                     marksFactors(s, 2, 1.8, 0.11);
            }}},
          {"turing",
           {[](S s) { return hasSpots(s, 0) && hasSpots(s, 1); },
            [](S s) { return s.end().maximum - s.end().minimum < 0.02 && hasSpots(s, 1); },
            [](S s) { return growing(s) == 0 && growing(s, 1) > 20; },
            [](S s) { return growing(s) > 0 && hasSpots(s, 0); }}}};
}

}  // namespace claims

void checkStageClaims(const QString& lesson, const Scene& scene) {
  claims::StageClaims all = claims::ofFirstSteps();
  for (const auto chapter :
       {claims::ofSchemes, claims::ofLaws, claims::ofShapes, claims::ofLaboratory,
        claims::ofBuilding, claims::ofOtherEquations, claims::ofYourOwnEquation})
    all.merge(chapter());
  const auto& checks = all.at(lesson);
  QCOMPARE(checks.size(), stageCount(scene));
  QStringList untrue;
  for (std::size_t i = 0; i < checks.size(); ++i) {
    const Scene stage = atStage(scene, i + 1);
    if (!checks[i](claims::Seen(stage)))
      untrue << QString::fromStdString(sentenceOf(stage).at("en"));
  }
  QVERIFY2(untrue.isEmpty(), qPrintable(untrue.join('\n')));
}

}  // namespace sierpinski::test
