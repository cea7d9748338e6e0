#include <QPointer>
#include <QScreen>
#include <QWindow>
#include <random>
#include <thread>

#include "core/simulation/simulation.hpp"
#include "tests/support/video.hpp"
#include "tests/support/windows.hpp"
#include "tests/window/user.hpp"
#include "ui/platform/display.hpp"
#include "ui/render/software_canvas.hpp"
#include "ui/render/vtk_canvas.hpp"
#include "ui/widgets/notice.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

/// Drawing without OpenGL, for which VTK is the independent source.
class SoftwareTest : public QObject {
  Q_OBJECT

  static QImage drawn(Canvas& canvas, const Primitives& primitives, int samples = 1) {
    const QRect tile(-8, 16, 160, 120);
    const QSize size = tile.size() * samples;
    canvas.load(primitives, samples);
    return QImage(canvas.draw(tile, size, Qt::transparent).data(), size.width(), size.height(),
                  QImage::Format_RGBA8888)
        .copy();
  }

  static double partUnlike(const QImage& a, const QImage& b) {
    int count = 0;
    for (int y = 0; y < a.height(); ++y) {
      for (int x = 0; x < a.width(); ++x) {
        count += static_cast<int>(colourDistance(a.pixel(x, y), b.pixel(x, y)) > 2 ||
                                  qAlpha(a.pixel(x, y)) != qAlpha(b.pixel(x, y)));
      }
    }
    return 1.0 * count / a.width() / a.height();
  }

 private slots:
  void randomPrimitivesAreDrawnAsVtkDrawsThem() {
    GlSurface surface;
    VtkCanvas vtk(surface);
    SoftwareCanvas software;
    std::mt19937 random(22);
    const auto between = [&](float low, float high) {
      return std::uniform_real_distribution(low, high)(random);
    };
    const auto spot = [&] { return Spot{between(0, 140), between(24, 128), between(-50, 50)}; };
    const auto colour = [&] {
      const auto ink = [&] { return static_cast<std::uint8_t>(random()); };
      return Colour{ink(), ink(), ink()};
    };
    for (int trial = 0; trial < 24; ++trial) {
      Primitives primitives{.squareDiscs = trial % 8 == 7};
      for (int i = 0; i < 12; ++i)
        primitives.facets.push_back({{spot(), spot(), spot()}, {colour(), colour(), colour()}});
      // Specks, points and discs, the last of them unlike in size.
      const float radius = std::array{0.3F, 1.1F, 3.3F, 9.0F}.at(trial % 4);
      for (int i = 0; i < 150; ++i)
        primitives.discs.push_back({spot(), trial > 19 ? between(1, 6) : radius, colour()});
      const int samples = 1 + trial % 3;
      const QImage expected = drawn(vtk, primitives, samples);
      const double unlike = partUnlike(drawn(software, primitives, samples), expected);
      QVERIFY2(unlike < 0.004, qPrintable(QString("trial %1: %2").arg(trial).arg(unlike)));
      for (Facet& facet : primitives.facets) facet.corners[0].z *= -1;
      QVERIFY(partUnlike(drawn(software, primitives, samples), expected) > 0.02);
    }
  }

  void facetsThatShareEdgesLeaveNoGapAtAnySize() {
    SoftwareCanvas software;
    std::mt19937 random(22);
    for (const float reach : {400.0F, 1e5F, 1e9F}) {
      // On whole and half pixels, so that edges go right through the middles of pixels.
      const Spot hub{static_cast<float>(random() % 200) / 2, 40.5F};
      const auto rim = [&](int i) {
        const double angle = qDegreesToRadians(15.0 * (i % 24));
        return Spot{hub.x + std::round(reach * static_cast<float>(std::cos(angle))),
                    hub.y + std::round(reach * static_cast<float>(std::sin(angle)))};
      };
      Primitives fan;
      for (int i = 0; i < 24; ++i) fan.facets.push_back({{hub, rim(i), rim(i + 1)}});
      QImage black(160, 120, QImage::Format_RGBA8888);
      black.fill(Qt::black);
      QCOMPARE(drawn(software, fan), black);
    }
  }

  void theFirstPictureIsPaintedBeforeADriverIsLoaded() {
    struct SurfaceWatch : QObject {
      bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() == QEvent::Paint && watched == view) painted = view->picture() != nullptr;
        if (event->type() == QEvent::PlatformSurface && watched->inherits("QOffscreenSurface")) {
          // A slow display may not have shown the window yet, and then nothing can be painted.
          const bool exposed = view->window()->windowHandle()->isExposed();
          paintedFirst = paintedFirst.value_or(exposed ? painted : view->picture() != nullptr);
        }
        return false;
      }
      const FractalView* view = nullptr;
      bool painted = false;
      std::optional<bool> paintedFirst;  ///< Known once OpenGL is asked for.
    } watch;
    MainWindow window(loadPreset(defaultPreset), {}, {});
    watch.view = &window.view();
    qApp->installEventFilter(&watch);
    window.show();
    waitUntil([&] { return watch.paintedFirst.has_value(); }, "OpenGL is asked for");
    QCOMPARE(watch.paintedFirst, true);
  }

  void picturesGoOnWhenTheirScreenIsUnplugged() {
    SKIP_ON_WINDOWS("a way to unplug a screen");
    const auto xrandr = [](const QString& line, int screens) {
      if (QProcess::execute("xrandr", line.split(' ')) != 0) throw std::runtime_error("xrandr");
      waitUntil([&] { return QGuiApplication::screens().size() == screens; }, "the screens change");
    };
    const auto scene = std::make_shared<const Scene>(pausedAt(0.003));
    const Shot shot{scene, {Simulation(scene->runs[0]).frameAt(0.003)}, {320, 200}};
    xrandr("--setmonitor projector 400/100x300/80+0+0 none", 2);
    GlSurface surface;
    const QList<QScreen*> screens = QGuiApplication::screens();
    surface.setScreen(screens.at(screens[0]->name() == "projector" ? 0 : 1));
    const QPointer<QScreen> projector = surface.screen();
    std::atomic<int> pictures = 0;
    bool alike = true;
    {
      const std::jthread drawing([&](const std::stop_token& stop) {
        Renderer renderer(surface);
        for (const QImage first = renderer.render(shot).image; !stop.stop_requested(); ++pictures)
          alike = alike && renderer.render(shot).image == first && !renderer.note();
      });
      waitUntil([&] { return pictures > 2; }, "it draws");
      xrandr("--delmonitor projector", 1);
      waitUntil([&, before = pictures.load()] { return pictures > before + 2; }, "it draws on");
    }
    QVERIFY(alike);
    QTRY_VERIFY(projector.isNull());
  }

  // The last test, as OpenGL stays shunned.
  void theWindowSaysSoOnceAndLooksTheSame() {
    const auto atRest = [](User& user) {
      waitUntil([&] { return user.settle().shot.quality == Quality::Still; }, "the picture rests");
      return user.settle().image;
    };
    QImage expected;
    {
      User user(pausedAt(0.003));
      expected = atRest(user);
      QVERIFY(user.visible("news") == nullptr);
    }
    shunOpenGl();
    User user(pausedAt(0.003));
    QVERIFY(partUnlike(atRest(user), expected) < 0.01);
    auto& news = user.find<Notice>("news");
    QVERIFY(news.isVisible() && news.text().contains("drawn in software"));
    news.hide();
    user.press(Qt::Key_Plus);
    QVERIFY(partUnlike(atRest(user), expected) > 0.01);
    QVERIFY(!news.isVisible());
  }
};

SIERPINSKI_WINDOW_TEST(software_test, SoftwareTest)
#include "software_test.moc"
