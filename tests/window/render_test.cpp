#include <QPainter>

#include "core/simulation/simulation.hpp"
#include "tests/support/video.hpp"
#include "tests/window/user.hpp"
#include "ui/export/pictures/picture_export.hpp"
#include "ui/export/pictures/still.hpp"
#include "ui/render/gl_surface.hpp"
#include "ui/render/labels.hpp"
#include "ui/render/renderer.hpp"
#include "ui/render/theme_colours.hpp"
#include "ui/render/vtk_canvas.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class RenderTest : public QObject {
  Q_OBJECT

  Picture draw(const Scene& scene, QSize size, bool transparent = false) {
    const Frames frames{Simulation(scene.runs[0]).frameAt(scene.timeline.moment())};
    return renderer_.render(
        {std::make_shared<const Scene>(scene), frames, size, Quality::Print, transparent});
  }

  static double meanDifference(const QImage& a, const QImage& b) {
    double sum = 0;
    for (int y = 0; y < a.height(); ++y) {
      for (int x = 0; x < a.width(); ++x) sum += colourDistance(a.pixel(x, y), b.pixel(x, y));
    }
    return sum / a.width() / a.height();
  }

  static QImage shrunk(const QImage& image, QSize size) {
    return image.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
  }

  GlSurface surface_;
  Renderer renderer_{surface_};

 private slots:
  void aDriverThatFailsIsReported() {
    const Scene scene;
    const Shot shot{
        std::make_shared<const Scene>(scene), {Simulation(scene.runs[0]).frameAt(0)}, {64, 64}};
    GlSurface surface;
    {
      VtkCanvas canvas(surface);
      QCOMPARE(canvas.draw({0, 0, 4, 4}, {4, 4}, Qt::black).size(), std::size_t{64});
      VERIFY_REFUSED(Error, "could not draw 100000×2 pixels",
                     canvas.draw({0, 0, 4, 4}, {100'000, 2}, Qt::black));
    }
    Renderer renderer(surface);
    renderer.render(shot);
    surface.destroy();
    QCOMPARE(renderer.render(shot).image, Renderer().render(shot).image);
    QVERIFY(renderer.note().value().text().ends_with("now drawn in software."));
  }

  void aLargePictureIsTheSmallOneMagnified() {
    // It takes several tiles, so a seam would show as well as a legend that moved or shrank.
    for (const Style style : {Style::Points, Style::Cells, Style::Graph, Style::Columns}) {
      Scene scene = pausedAt(0.003, [](Run& run) { setLevel(run, 4); });
      scene.view.style = style;
      scene.view.edges = style == Style::Points;
      const QImage small = draw(scene, {640, 360}).image;
      const QImage large = shrunk(draw(scene, {3200, 1800}).image, small.size());
      QVERIFY(meanDifference(small, large) < 1);
      const QRect legend(560, 0, 80, 360);
      QVERIFY(meanDifference(small.copy(legend), large.copy(legend)) < 2.5);
      QCOMPARE(draw(scene, {640, 360}).image, small);
    }
  }

  void tilesLeaveNoSeams() {
    // It takes several tiles. Each pixel is checked against the cell that geometry puts there.
    Scene scene = pausedAt(0, [](Run& run) { run = {{Domain("gasket", 5)}, RandomStart{}}; });
    scene.view = {.overlay = false, .camera = {.turn = 10, .zoom = 1.5}};
    const Picture picture = draw(scene, {2801, 1501});
    const Drawing& drawing = picture.drawings[0];
    QImage expected = blankImage(picture.image.size(), Theme::Dark, false);
    QPainter painter(&expected);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    for (Cell cell = 0; cell < 243; ++cell) {
      QPolygonF corners;
      for (int corner = 0; corner < 3; ++corner)
        corners << toQPoint(drawing.projection().project(cornerOf(drawing.domain(), cell, corner)));
      painter.setBrush(toQColor(drawing.scale().colour(drawing.frame().cells()[cell])));
      painter.drawPolygon(corners);
    }
    painter.end();
    const auto wrongPixels = [&](const QImage& image) {
      int count = 0;
      for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x)
          count += static_cast<int>(colourDistance(image.pixel(x, y), expected.pixel(x, y)) > 70);
      }
      return count;
    };
    QCOMPARE(wrongPixels(picture.image), 0);

    QImage misplaced = picture.image;
    QPainter(&misplaced).drawImage(935, 751, picture.image.copy(934, 751, 934, 750));
    QVERIFY(wrongPixels(misplaced) > 1000);
  }

  void motionIsAsBrightAsRest() {
    const auto brightness = [](const QImage& image) {
      return qGray(shrunk(image, {1, 1}).pixel(0, 0));
    };
    for (const auto& [domain, style] : {std::pair{Domain("tetrahedron", 10), Style::Cells},
                                        std::pair{Domain("tetrahedron", 6), Style::Points},
                                        std::pair{Domain("gasket", 12), Style::Graph}}) {
      Scene scene{{Run{{domain}, UniformStart{}, Scheme::Exact}}};
      scene.view = {.style = style, .overlay = false, .camera = {.zoom = 1.5}};
      for (const QSize size : {QSize(720, 720), QSize(2000, 2000)}) {
        Shot shot{std::make_shared<const Scene>(scene),
                  {Simulation(scene.runs[0]).frameAt(0)},
                  size,
                  Quality::Still};
        const int resting = brightness(renderer_.render(shot).image);
        shot.quality = Quality::Moving;
        const int moving = brightness(renderer_.render(shot).image);
        QVERIFY2(std::abs(moving - resting) <= 0.1 * resting,
                 qPrintable(QString("level %1 at %2: %3 against %4")
                                .arg(domain.level())
                                .arg(size.width())
                                .arg(moving)
                                .arg(resting)));
      }
    }
  }

  void transparencyHasNoDarkFringes() {
    Scene scene = pausedAt(0, [](Run& run) { run = {{Domain("gasket", 3)}, UniformStart{}}; });
    scene.view = {.style = Style::Cells, .overlay = false};
    const Picture picture = draw(scene, {400, 300}, true);
    const QImage image = picture.image.convertToFormat(QImage::Format_ARGB32);
    int fringe = 0;
    for (int y = 0; y < image.height(); ++y) {
      for (int x = 0; x < image.width(); ++x) {
        const QColor pixel = image.pixelColor(x, y);
        if (pixel.alpha() > 0)
          QVERIFY(colourDistance(pixel, toQColor(picture.drawings[0].scale().colour(1))) < 8);
        fringe += static_cast<int>(pixel.alpha() > 0 && pixel.alpha() < 255);
      }
    }
    QVERIFY(fringe > 500 && image.pixelColor(0, 0).alpha() == 0);
  }

  void theColourBarAgreesWithTheCells() {
    Scene scene = pausedAt(0, [](Run& run) { run = {{Domain("gasket", 2)}, FormulaStart{"x"}}; });
    scene.view = {.range = Range::Fixed, .fixedRange = {0, 1}};
    const Picture picture = draw(scene, {1280, 720});
    const Pixel top =
        picture.drawings[0].projection().project(Domain("gasket", 2).centre(8));  // There x = 1/2.
    QVERIFY(colourDistance(picture.image.pixel(toQPoint(top).toPoint()),
                           picture.image.pixel(1145, 387)) <= 4);
  }

  void aLoneHotCellStaysFindable() {
    const Address hot = parseAddress("CBACBACBACBA", simplexShape(3));
    const Picture picture = draw(pausedAt(0,
                                          [&](Run& run) {
                                            run = {{Domain("gasket", 12)}, CellStart{hot}};
                                          }),
                                 {1280, 720});
    const QPointF place =
        toQPoint(picture.drawings[0].projection().project(Domain("gasket", 12).centre(hot.cell)));
    QVERIFY(picture.drawings[0].isCoarsened());
    for (const QPointF rim : {QPointF(10.5, 0), QPointF(-11.5, 0), QPointF(0, 10.5)}) {
      QVERIFY(picture.image.pixelColor((place + rim).toPoint()).lightness() > 200);
    }
  }

  void theDeepestCellsDoNotJitter() {
    // At this zoom a float cannot tell neighbouring cells' places apart.
    Scene scene = pausedAt(0, [](Run& run) {
      run = {{Domain("interval", 22)}, RandomStart{}, Scheme::Exact};
    });
    scene.view = {.overlay = false, .camera = {.zoom = 4e5, .pan = {0.4, 0, 0}}};
    const Picture before = draw(scene, {640, 360});
    scene.view.camera.pan.x += 7 / before.drawings[0].projection().scale();
    const QImage after = draw(scene, {640, 360}).image;
    QVERIFY(meanDifference(before.image.copy(7, 0, 600, 360), after.copy(0, 0, 600, 360)) < 0.02);
    QVERIFY(meanDifference(before.image, after) > 1);
  }

  void aContactSheetHoldsEachStep() {
    Scene scene = pausedAt(0);
    scene.view.overlay = false;
    const QImage sheet =
        drawStill(scene, {.size = {800, 600}, .sheet = {0, 500, 10, 100}}, renderer_, {});
    scene.timeline.now = 500 * 5e-6;
    const Frames frames{Simulation(scene.runs[0]).frameAt(500 * 5e-6)};
    const QImage tile = renderer_
                            .render({std::make_shared<const Scene>(scene),
                                     frames,
                                     {400, 300},
                                     Quality::Print,
                                     false,
                                     1.2})
                            .image;
    QCOMPARE(meanDifference(sheet.copy(400, 0, 400, 300), tile), 0.0);
    QVERIFY(meanDifference(sheet.copy(0, 300, 400, 300), tile) > 1);
  }

  void aSheetHasOneBarIfItsFramesShareARange() {
    // A bar is a column of pixels that runs from the coldest colour to the hottest.
    const auto bars = [&](Range range) {
      Scene scene = pausedAt(0);
      scene.view.range = range;
      const QImage sheet =
          drawStill(scene, {.size = {1500, 400}, .sheet = {10, 100, 500}}, renderer_, {});
      const auto hasColour = [&](int x, std::size_t index) {
        const QColor wanted =
            toQColor(paletteOf(ColourMap::Auto, Theme::Dark, false).colours.at(index));
        int count = 0;
        for (int y = 0; y < sheet.height(); ++y)
          count += static_cast<int>(colourDistance(sheet.pixelColor(x, y), wanted) < 6);
        return count > 0;
      };
      int found = 0;
      bool inside = false;
      for (int x = 0; x < sheet.width(); ++x) {
        const bool isBar = std::ranges::all_of(std::array{2, 30, 60, 90, 120, 150, 180, 210, 253},
                                               [&](int i) { return hasColour(x, i); });
        found += static_cast<int>(isBar && !inside);
        inside = isBar;
      }
      return found;
    };
    QCOMPARE(bars(Range::WholeRun), 1);
    QCOMPARE(bars(Range::Frame), 3);
  }

  void anOrbitKeepsTheShapeInThePicture() {
    for (const char* preset : {"paper-gasket", "paper-tetrahedron", "harmonic"}) {
      const ExportRequest request{.size = {320, 180}, .frames = 8, .orbit = 360};
      for (int frame = 0; frame < request.frames; ++frame) {
        const Scene scene = sceneOfFrame(withoutStages(preset), request, frame, 0);
        const Drawing drawing = draw(scene, toQSize(request.size)).drawings.front();
        for (const Point corner : outline(drawing.shape(), drawing.style()))
          QVERIFY(
              drawing.projection().pane().fit.contains(drawing.projection().project(corner), 1));
        QCOMPARE(scene.view.camera.turn, std::remainder(45.0 * frame, 360));
      }
    }
  }

  void aPairStacksInATallPictureAndKeepsTheStableRunsColours() {
    Scene scene = withoutStages("finite-differences");
    Frames frames;
    for (Run& run : scene.runs) {
      run.allowUnstable = true;
      setStep(run, 4e-4);
      frames.push_back(Simulation(run).frameAt(0.1));
    }
    const Picture picture =
        renderer_.render({std::make_shared<const Scene>(scene), frames, {300, 500}});
    QVERIFY(picture.drawings[1].projection().pane().whole.top > 250);
    QCOMPARE(picture.drawings[1].scale().axis().range().high,
             frames[0]->valueRange().interval.high);
    QCOMPARE(picture.spread.extremes.high, frames[1]->summary().maximum);
  }

  void numbersAreWrittenForReading() {
    QCOMPARE(Labels::number(0.098), "0.098");
    QCOMPARE(Labels::number(-9.9996e-6), "−1×10⁻⁵");
    QCOMPARE(Labels::number(5e-324), "4.94×10⁻³²⁴");
    QCOMPARE(Labels::ticks(std::vector{0.0, 5e-5, 1e-4}, false),
             (QStringList{"0", "0.5×10⁻⁴", "1×10⁻⁴"}));
    QCOMPARE(Labels::ticks(std::vector{1e-3, 0.1, 1.0}, true), (QStringList{"10⁻³", "0.1", "1"}));
    QCOMPARE(Labels::ticks(std::vector{-1e-3, 0.0, 1e2}, true), (QStringList{"−10⁻³", "0", "10²"}));
  }
};

SIERPINSKI_WINDOW_TEST(render_test, RenderTest)
#include "render_test.moc"
