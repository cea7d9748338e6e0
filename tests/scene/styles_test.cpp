#include <map>

#include "core/domain/simplex_problem.hpp"
#include "core/picture/marks.hpp"
#include "core/picture/picking.hpp"
#include "tests/scene/drawings.hpp"
#include "tests/support/random_scene.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class StylesTest : public QObject {
  Q_OBJECT

  /// The colours in which each cell is drawn.
  static std::multimap<Cell, Colour> coloursOf(const Drawing& drawing) {
    std::multimap<Cell, Colour> colours;
    for (const Disc& disc : drawing.primitives().discs) colours.emplace(disc.tag.cell, disc.colour);
    for (const Facet& facet : drawing.primitives().facets)
      colours.emplace(facet.tag.cell, facet.colours[0]);
    colours.erase(Tag::noCell);
    return colours;
  }

  static QString labelled(const Drawing& drawing) {
    QString letters;
    for (const BoundaryMark& mark : boundaryMarks(drawing))
      letters += static_cast<char>('A' + mark.part);
    return letters;
  }

  static double gap(Spot a, Spot b) { return std::hypot(a.x - b.x, a.y - b.y, a.z - b.z); }

 private slots:
  void theLaceIsOnePiece() {
    const Drawing drawing = drawingOf({"gasket", 4}, {.style = Style::Graph});
    std::map<Cell, Facet> lace;
    for (const Facet& facet : drawing.primitives().facets) lace[facet.tag.cell] = facet;
    for (Cell cell = 0; cell < 81; ++cell) {
      QVERIFY(lace.at(cell).colours[0] == drawing.scale().colour(drawing.frame().cells()[cell]));
      for (int corner = 0; corner < 3; ++corner) {
        const Cell other = simplexOf(drawing.domain()).neighbour(cell, corner).value_or(cell);
        QVERIFY(std::ranges::any_of(lace.at(other).corners, [&](Spot spot) {
          return gap(spot, lace.at(cell).corners.at(corner)) < 1e-3;
        }));
      }
    }
  }

  void theHeightAxisReadsAHeldCorner() {
    // The axis stands at A, so there the lace meets it.
    for (const double held : {1.0, -1.0}) {
      const Run run{{Domain("gasket", 3), {held, 0.0, -held}}, UniformStart{0}, Scheme::Exact};
      const Drawing drawing = drawingOf(run, {.style = Style::Graph}, 0.01);
      const HeightAxis axis = heightAxis(drawing).value();
      const auto& heightOf = axis.heightOf;
      const auto& facets = drawing.primitives().facets;
      const Spot lace =
          std::ranges::find(facets, Cell{0}, [](const Facet& f) { return f.tag.cell; })->corners[0];
      QVERIFY(distance(Pixel{lace.x, lace.y}, {axis.x, heightOf(held)}) < 1e-3);
      QVERIFY(facets[0].tag.cell == Tag::noCell &&
              std::abs(facets[0].corners[0].y - heightOf(0)) < 1e-3);
      QVERIFY(heightOf(1) < heightOf(0) - 50 && heightOf(-1) > heightOf(0) + 50);
    }
  }

  void lightNeverChangesAFlatShapeOrAnUnshadedSolid() {
    Dice dice(9);
    for (int trial = 0; trial < 60; ++trial) {
      const Domain domain(simplexShape(2 + dice.below(7)), 1 + dice.below(4));
      const View view{.style = static_cast<Style>(dice.below(3)),
                      .camera = {dice.between(-180, 180), dice.between(-40, 0)},
                      .shading = domain.shape().children() <= 3};
      const Drawing drawing = drawingOf(domain, view);
      const auto colours = coloursOf(drawing);
      QVERIFY(!colours.empty());
      for (const auto& [cell, colour] : colours)
        QVERIFY(colour == drawing.scale().colour(drawing.mean(cell)));
    }
  }

  void shadingKeepsTheHueAndTheNearestLitFacesMatchTheBar() {
    for (const Domain& domain :
         {Domain("tetrahedron", 2), Domain("tetrahedron", 4), Domain("tetrahedron", 6),
          Domain("tetrahedron", 8), Domain(simplexShape(6), 4)}) {
      for (const Style style : {Style::Points, Style::Cells}) {
        const Drawing drawing =
            drawingOf({{domain}, UniformStart{1}},
                      {.style = style, .range = Range::Fixed, .fixedRange = {0, 4}}, 0);
        const Colour bar = drawing.scale().colour(1);  // Not yellow, which is shaded otherwise.
        Interval light{1, 0};
        for (const auto& [cell, colour] : coloursOf(drawing)) {
          const double part = 1.0 * colour.red / bar.red;
          QVERIFY(std::abs(colour.green - part * bar.green) < 1.5 &&
                  std::abs(colour.blue - part * bar.blue) < 1.5);
          light = hull(light, {part, part});
        }
        QVERIFY2(
            light.high > 0.98 && light.high <= 1 && light.low < 0.6,
            qPrintable(
                QString("level %1: %2 to %3").arg(domain.level()).arg(light.low).arg(light.high)));
      }
    }
  }

  void ballsDoNotTouch() {
    for (int level = 1; level <= 5; ++level) {
      const Drawing drawing = drawingOf({"tetrahedron", level}, {.style = Style::Points});
      const double apart = length(drawing.domain().centre(0) - drawing.domain().centre(1));
      QVERIFY(drawing.discRadius() < 0.35 * apart && drawing.discRadius() > 0.25 * apart);
    }
  }

  void aCutHidesItsCellAndNoOther() {
    for (const Style style : {Style::Points, Style::Cells, Style::Graph, Style::Columns}) {
      const Drawing drawing =
          drawingOf({"gasket", 3}, {.style = style, .cuts = {"B", "AC", "CCCC", "D"}});
      const auto colours = coloursOf(drawing);
      for (Cell cell = 0; cell < 27; ++cell)
        QCOMPARE(colours.contains(cell), cell < 6 || cell >= 18);
    }
    // Seen along the edge BA, the cells of B hide those of A.
    const Drawing side = drawingOf({"tetrahedron", 2}, {.camera = {90 - 48, -17}, .cuts = {"B"}});
    QCOMPARE(pick(side, side.projection().project(side.domain().centre(0)), 0)->address.cell,
             Cell{1});
  }

  void aHiddenCornerHasNoLabel() {
    QCOMPARE(labelled(drawingOf({"tetrahedron", 3}, {})), "ABCD");
    QCOMPARE(labelled(drawingOf({"tetrahedron", 3}, {.camera = {.tilt = -107, .zoom = 0.7}})),
             "ABC");  // From below.
    QCOMPARE(labelled(drawingOf({"tetrahedron", 3}, {.cuts = {"BB"}})), "ACD");
    QCOMPARE(labelled(drawingOf({simplexShape(6), 2}, {})), "ABCEF");
    const Run dome{{Domain("gasket", 5)}, ModeStart{1}, Scheme::Exact};
    QCOMPARE(labelled(drawingOf(dome, {.style = Style::Graph, .camera = {.tilt = -20}}, 0)),
             "ABC");  // Behind a graph it keeps its label.
  }

  void aDifferenceIsTheFirstMinusTheSecondOnTheCoarserLevel() {
    const auto fine =
        Simulation({{Domain("gasket", 2)}, CellStart{{2, 0}}, Scheme::Exact}).frameAt(0);
    const auto coarse =
        Simulation({{Domain("gasket", 1)}, UniformStart{0.25}, Scheme::Exact}).frameAt(0);
    const auto difference = differenceOf(*fine, *coarse);
    QCOMPARE(difference->cells().size(), std::size_t{3});
    QCOMPARE(difference->cells()[0], 1.0 / 3 - 0.25);
    QCOMPARE(difference->cells()[2], -0.25);
    QVERIFY(
        !differenceOf(*fine, *Simulation({{Domain("tetrahedron", 2)}, UniformStart{}}).frameAt(0)));
  }

  void theNormShowsABlowUpOfTheVertices() {
    Run run{{Domain("gasket", 4), 0.0, Method::FiniteDifferences}, SplineStart{{{2, 1}, 1}}};
    run.allowUnstable = true;
    setStep(run, 4e-4);
    const Summary summary = Simulation(run).frameAt(0.07)->summary();
    QVERIFY(summary.maximum > 1e6 && summary.norm > summary.maximum / 10 &&
            summary.norm < summary.maximum);
  }
};

SIERPINSKI_TEST(styles_test, StylesTest)
#include "styles_test.moc"
