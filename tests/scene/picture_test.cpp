#include "core/picture/cell_solid.hpp"
#include "core/picture/picking.hpp"
#include "core/picture/ticks.hpp"
#include "tests/scene/drawings.hpp"
#include "tests/support/random_scene.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class PictureTest : public QObject {
  Q_OBJECT

 private slots:
  void ticksAreRoundAndWithinTheRange() {
    QCOMPARE(linearTicks({-1, 1}), (std::vector{-1.0, -0.5, 0.0, 0.5, 1.0}));
    Dice dice(4);
    for (int trial = 0; trial < 2000; ++trial) {
      const double span = std::pow(10, dice.between(-280, 290));
      const double low = span * dice.between(-3, 3);
      const std::vector<double> ticks = linearTicks({low, low + span});
      QVERIFY(ticks.size() >= 2 && ticks.size() <= 7);
      QVERIFY(ticks.front() >= low - 1e-5 * span && ticks.back() <= low + (1 + 1e-5) * span);
    }
  }

  void crowdedTicksAreThinnedAroundZero() {
    const auto itself = [](double tick) { return tick; };
    QCOMPARE(thinned({-1, 0, 1, 2, 3}, itself, 1), (std::vector{-1.0, 0.0, 1.0, 2.0, 3.0}));
    QCOMPARE(thinned({-1, 0, 1, 2, 3}, itself, 1.5), (std::vector{0.0, 2.0}));
    QCOMPARE(thinned({1, 2, 3, 4}, itself, 99), std::vector{4.0});
    QVERIFY(thinned({}, itself, 1).empty());
  }

  void theOpeningViewIsFilled() {
    for (int corners = minCorners; corners <= maxCorners; ++corners) {
      const Domain domain(simplexShape(corners), 1);
      const Projection projection(domain, Style::Points, {}, pane);
      bool touchesTheEdge = false;
      for (int corner = 0; corner < corners; ++corner) {
        const Pixel pixel = projection.project(domain.shape().corners.at(corner));
        QVERIFY(pane.fit.contains(pixel, 1e-6));
        touchesTheEdge = touchesTheEdge || !pane.fit.contains(pixel, -1e-6);
      }
      QVERIFY(touchesTheEdge);
    }
  }

  void zoomingKeepsItsAnchorAndReachesSingleCells() {
    for (const Domain& domain :
         {Domain("gasket", 15), Domain("tetrahedron", 12), Domain("interval", 24)}) {
      const Cell cell = static_cast<Cell>(domain.cells() / 7 * 3);
      const Point anchor = domain.centre(cell);
      Projection projection(domain, Style::Points, {}, pane);
      const Pixel start = projection.project(anchor);
      Detail detail;
      for (int notch = 0; notch < 30; ++notch) {
        detail = chooseDetail(domain, projection, {1.2, 70'000});
        QVERIFY(detail.cells.size() <= 70'000 &&
                std::ldexp(projection.scale(), -detail.level) >= 1.2);
        QVERIFY(std::ranges::binary_search(
            detail.cells, cellAt(domain.atLevel(detail.level), {domain.level(), cell})));
        QVERIFY(distance(projection.project(anchor), start) < 1e-3);
        projection = Projection(domain, Style::Points, projection.zoomed(2, anchor), pane);
      }
      QCOMPARE(detail.level, domain.level());
    }
  }

  void noCellInViewIsLeftOut() {
    Dice dice(5);
    for (int trial = 0; trial < 60; ++trial) {
      const Shape& shape = dice.among(allShapes());
      const Domain domain(shape, shape.isSimplex() ? 4 : 2);
      const Camera camera{dice.between(-180, 180),
                          dice.between(-60, 0),
                          dice.between(1, 9),
                          {dice.between(-0.3, 0.3)}};
      const Projection projection(domain, Style::Cells, camera, pane);
      const Detail detail = chooseDetail(domain, projection, {1, 70'000});
      for (Cell cell = 0; cell < domain.cells(); ++cell) {
        const bool seen = pane.whole.contains(
            projection.project(cornerOf(domain, cell, dice.below(shape.cornerCount()))));
        QVERIFY(!seen || std::ranges::binary_search(detail.cells, cell));
      }
    }
  }

  void pickingFindsFlatCellsAtEveryLevelOfDetail() {
    Dice dice(6);
    for (int trial = 0; trial < 40; ++trial) {
      const Shape& shape = shapeNamed(
          dice.among(std::array{"interval", "gasket", "carpet", "square", "vicsek", "gasket-3"}));
      const Domain solved(shape, 1 + dice.below(shape.isSimplex() ? 11 : 5));
      const View view{.style = static_cast<Style>(dice.below(2)),
                      .camera = {.zoom = dice.between(1, 2)}};
      const Drawing drawing = drawingOf(solved, view);
      const Cell cell = dice.among(drawing.detail().cells);
      const Pixel pixel = drawing.projection().project(drawing.domain().centre(cell));
      if (pane.whole.contains(pixel))
        QVERIFY(pick(drawing, pixel, 2)->address == (Address{drawing.domain().level(), cell}));
    }
    QVERIFY(!pick(drawingOf({"gasket", 5}, {}), {500, 450}, 3));  // The middle hole.
  }

  void pickingTakesTheNearestOfOverlappingCells() {
    for (const Style style : {Style::Points, Style::Cells}) {
      // From above, the top cell DD hides whatever is on the axis; from below, nothing does.
      const Drawing above = drawingOf({"tetrahedron", 2}, {.style = style, .camera = {.tilt = 90}});
      const Domain& domain = above.domain();
      QCOMPARE(pick(above, above.projection().project(domain.centre(15)), 0)->address.cell,
               Cell{15});
      // From the side, along the edge BA, all four cells on that edge are in line.
      const Drawing side =
          drawingOf({"tetrahedron", 2}, {.style = style, .camera = {90 - 48, -17}});
      QCOMPARE(pick(side, side.projection().project(domain.centre(0)), 0)->address.cell,
               cornerCell(domain, 1));
    }
  }

  void solidsAreClosedSurfaces() {
    // Euler: a closed surface of triangles on v vertices has 2v − 4 of them.
    for (int corners = minCorners; corners <= maxCorners; ++corners) {
      for (const bool column : {false, corners <= 3}) {
        const Solid solid = makeSolid(simplexShape(corners), 1, 0.1, column);
        QCOMPARE(solid.faces.size(), 2 * solid.vertices.size() - 4);
      }
    }
  }

  void theCellGraphHasEachEdgeOnce() {
    const Drawing drawing = drawingOf({"gasket", 3}, {.style = Style::Points, .edges = true});
    QCOMPARE(drawing.primitives().facets.size(), std::size_t{2} * 39);
  }
};

SIERPINSKI_TEST(picture_test, PictureTest)
#include "picture_test.moc"
