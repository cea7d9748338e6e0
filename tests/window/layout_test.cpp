#include <QPainter>
#include <QScreen>

#include "core/picture/proportions.hpp"
#include "core/scene/parameters.hpp"
#include "core/scene/stages.hpp"
#include "tests/window/texts_in_sight.hpp"
#include "tests/window/user.hpp"
#include "ui/render/label_placer.hpp"
#include "ui/render/labels.hpp"
#include "ui/render/overlay.hpp"
#include "ui/render/pins.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

/// Runs on a screen of 1024×768, at scale 1 and 2.
class LayoutTest : public QObject {
  Q_OBJECT

  /// The least length of a shape's longer side. Two runs beside a plot get what is left.
  static double leastSize(const Scene& scene, bool presenting) {
    const bool plot = scene.view.plot != Plot::None;
    if (scene.runs.size() > 1) return plot ? 150 : presenting ? 390 : 260;
    if (plot) return presenting ? 440 : 300;
    return presenting ? 540 : 400;
  }

  static QStringList faultsOfSize(const User& user) {
    QStringList faults;
    const Picture& picture = user.settle();
    if (user.scene().view.camera.zoom > 1) return faults;
    for (int pane = 0; pane < std::ssize(picture.drawings); ++pane) {
      QPolygonF corners;
      for (const Point corner : picture.drawings[pane].shape().corners)
        corners << user.placeOf(corner, pane);
      const QRectF box = corners.boundingRect();
      const double size = std::max(box.width(), box.height());
      if (size < leastSize(user.scene(), user.window().isPresenting()))
        faults << QString("only %1 pixels").arg(qRound(size));
      if (box.left() < 0 || box.right() > user.window().view().width()) faults << "cut off";
    }
    return faults;
  }

  /// No text lies on a probe's ring, and a probe's name is nearest to its own.
  static QStringList faultsAtProbes(const Picture& picture, const TextBoxes::Text& text) {
    QStringList faults;
    const QRectF box = text.outline.boundingRect();
    for (int pane = 0; pane < std::ssize(picture.drawings); ++pane) {
      const Projection& projection = picture.drawings[pane].projection();
      std::vector<Pin> probes = pinsOf(picture, pane);
      std::erase_if(probes, [](const Pin& pin) { return pin.kind != Pin::Kind::Probe; });
      if (probes.empty() || !toQRect(projection.pane().whole).contains(box)) continue;
      const auto distance = [&](const Pin& pin) {
        const QPointF at = toQPoint(projection.project(pin.place));
        return QLineF(at, nearestIn(box, at)).length() / picture.layout.unit;
      };
      const Pin& nearest = *std::ranges::min_element(probes, {}, distance);
      if (distance(nearest) < proportions.ringRadius) faults << text.words + " is on a probe";
      if (text.words != nearest.label && std::ranges::count(probes, text.words, &Pin::label) > 0)
        faults << text.words + " is nearer to " + nearest.label;
    }
    return faults;
  }

  static QStringList faultsOfLabels(Picture picture) {
    TextBoxes device(picture.shot.size);
    QPainter painter(&device);
    paintOverlay(painter, picture);
    painter.end();
    const auto& texts = device.texts();
    QStringList faults = texts.size() < 5 ? QStringList{"no words"} : QStringList();
    for (std::size_t i = 0; i < texts.size(); ++i) {
      const QRectF box = texts[i].outline.boundingRect();
      if (!QRectF({}, picture.shot.size).contains(box)) faults << texts[i].words + " is cut off";
      faults << faultsAtProbes(picture, texts[i]);
      for (std::size_t j = 0; j < i; ++j) {
        if (texts[i].outline.intersects(texts[j].outline))
          faults << texts[i].words + " covers " + texts[j].words;
      }
      // Those of a cube's sides are about the cells under them.
      for (const Drawing& drawing : picture.drawings) {
        const QRectF area =
            toQRect(drawing.projection().pane().whole);  // It cuts a zoomed shape off.
        if (drawing.shape().dimension > 2 && drawing.shape().hasSides()) continue;
        const auto isUnder = [&](Cell cell) {
          const QPointF at = toQPoint(drawing.projection().project(drawing.place(cell)));
          return box.adjusted(2, 2, -2, -2).contains(at) && area.contains(at);
        };
        if (std::ranges::any_of(drawing.detail().cells, isUnder))
          faults << texts[i].words + " is on cells";
      }
    }
    return faults;
  }

  /// The back row can read all that is presented, and none of it is cut short.
  static QStringList faultsOfType(const User& user) {
    QStringList faults;
    for (const TextBoxes::Text& text : textsInSight(user)) {
      if (text.size < smallestOnASlide - 0.01 && !text.words.trimmed().isEmpty())
        faults << QString("%1 has %2 pixels").arg(text.words).arg(text.size);
      if (text.words.endsWith("…")) faults << text.words + " is cut short";
    }
    const QWidget* sentence = user.visible("sentence");
    if (sentence != nullptr && sentence->heightForWidth(sentence->width()) > sentence->height())
      faults << "the sentence is cut off";
    return faults;
  }

  /// Opens each scene in a window that fills the screen, and then in a presentation.
  static void check(const std::vector<std::pair<std::string, Scene>>& scenes) {
    const User user(pausedAt(0));
    user.window().setGeometry(user.window().screen()->geometry());
    QStringList report;
    for (const bool presenting : {false, true}) {
      user.window().setPresenting(presenting);
      for (const auto& [name, scene] : scenes) {
        user.window().document().open(Draft(scene));
        for (int turn = 0; turn < 10; ++turn)
          QTest::qWait(1);  // A layout takes one for each parent.
        QStringList faults = faultsOfSize(user);
        faults << faultsOfLabels(user.settle());
        if (presenting) faults << faultsOfType(user);
        // Windows keeps some of the screen for the frame.
        if (user.window().size().expandedTo({1024, 768}) != QSize(1024, 768))
          faults << "the window has grown";
        if (!faults.isEmpty())
          report << name.c_str() + QString(presenting ? ", presenting: " : ": ") +
                        faults.join(", ");
      }
    }
    for (const QString& line : report) qWarning().noquote() << line;
    QCOMPARE(report.size(), 0);
  }

 private slots:
  void initTestCase_data() {
    QTest::addColumn<QString>("language");
    for (const char* language : {"en", "fr"}) QTest::newRow(language) << language;
  }

  void init() {
    QFETCH_GLOBAL(QString, language);
    prepareApplication(language);
  }

  void aLabelOutOfPlaceIsNoticed() {
    Picture picture = User(pausedAt(0)).settle();
    picture.layout.caption = picture.layout.heading;
    Scene scene = *picture.shot.scene;
    scene.view.caption = "On the time";
    picture.shot.scene = std::make_shared<const Scene>(scene);
    QCOMPARE(faultsOfLabels(picture), QStringList{"On the time covers t = 0"});
  }

  void everyLessonHasRoomAndClearLabels() {
    std::vector<std::pair<std::string, Scene>> scenes;
    for (const std::string& name : lessonNames()) {
      const Scene lesson = loadPreset(name);
      for (std::size_t stage = 1; stage <= stageCount(lesson); ++stage) {
        Scene scene = atStage(lesson, stage);
        scene.timeline.now = scene.timeline.moment();
        scenes.emplace_back(name + " " + std::to_string(stage), scene);
      }
    }
    QCOMPARE_GT(scenes.size(), 3 * lessonNames().size());
    check(scenes);
  }

  void soHasEveryShapeAloneInAPairAndBesideAPlot() {
    std::vector<std::pair<std::string, Scene>> scenes;
    for (const Shape& shape : allShapes()) {
      Scene scene = pausedAt(0.001, [&](Run& run) {
        run = {{Domain(shape, shape.children() > 4 ? 2 : 4), insulated},
               CellStart{{2, 1}},
               Scheme::Exact};
        run.problem.boundary[0] = 0.0;
        run.probes = {{2, 1}};
      });
      scene.lesson = withoutStages("carpet").lesson;
      scenes.emplace_back(shape.name, scene);
      scene.view.plot = Plot::History;
      scenes.emplace_back(shape.name + " and a plot", scene);
      scene.view.plot = Plot::None;
      scene.runs[0].experiment.walkers = 20;
      scene.runs.push_back(scene.runs[0]);
      scene.runs[1].experiment.histogram = true;
      scenes.emplace_back(shape.name + " twice", scene);
    }
    check(scenes);
  }

  void aUsersLessonHasNoSmallTypeEither() {
    Scene scene = withoutStages("turing");
    scene.runs.push_back(scene.runs[0]);
    setParameterValue(scene.runs[1], "gamma", 1234.5678);
    for (Run& run : scene.runs) setLevel(run, 3);
    scene.timeline.now = 0.001;
    scene.view.plot = Plot::History;
    scene.view.range = Range::Frame;
    scene.view.flux = true;
    scene.view.cuts = {"AB"};
    scene.view.caption = QString("A long caption. ").repeated(12).toStdString();
    scene = inStages(scene);
    scene.lesson->title = {{"en", QString("A long title ").repeated(4).toStdString()}};
    scene.lesson->stages[0].say = {
        {"en", QString("This sentence goes on. ").repeated(20).toStdString()}};
    Scene plain = pausedAt(0.001);
    plain.lesson =
        Lesson{.title = {{"en", "Powers"}}, .equation = {{"en", "e^{x^{y_i}} + \\frac{1}{2}"}}};

    const User user(pausedAt(0));
    user.window().setGeometry(user.window().screen()->geometry());
    user.window().setPresenting(true);
    for (const Scene& each : {scene, plain}) {
      user.window().document().open(Draft(each));
      QTest::qWait(30);
      QStringList faults = faultsOfType(user);
      faults.removeIf([](const QString& fault) { return fault.endsWith("is cut short"); });
      QCOMPARE(faults, {});
    }
    QVERIFY(wordsInSight(user).contains("e x y i + 1 2"));
    // The same check finds the small type of the ordinary window.
    user.window().setPresenting(false);
    QVERIFY(!faultsOfType(user).isEmpty());
  }

  void aDifferenceNamesBothRuns() { QCOMPARE(Labels::quantity(Run(), true), "u₁ − u₂"); }
};

SIERPINSKI_WINDOW_TEST(layout_test, LayoutTest)
#include "layout_test.moc"
