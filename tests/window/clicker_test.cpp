#include <QAbstractButton>
#include <QLabel>
#include <QPainter>
#include <QScreen>

#include "core/scene/scene_file.hpp"
#include "core/scene/stages.hpp"
#include "tests/window/texts_in_sight.hpp"
#include "tests/window/user.hpp"
#include "ui/render/picture_words.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

/// Lessons in stages, as they are given and written in the window.
class ClickerTest : public QObject {
  Q_OBJECT

  static User opened(const std::string& name, std::size_t stage = 1) {
    return User(atStage(loadPreset(name), stage), {{}, name});
  }

  static QString english(const Translations& texts) {
    return QString::fromStdString(texts.at("en"));
  }

 private slots:
  void pageDownBuildsTheFractalAndGoesOnToTheNextLesson() {
    const User user = opened("building");
    user.press(Qt::Key_F11);
    const Point inFirstCopy{0.25, 0.144, 0};  // Level 2 takes it away.
    const QColor background = user.colourAt(user.placeOf({0.5, 0.29, 0}));
    QVERIFY(user.colourAt(user.placeOf(inFirstCopy)) != background);
    QList<int> levels;
    for (std::size_t stage = 1; stage <= stageCount(loadPreset("building")); ++stage) {
      levels << user.frame().domain().level();
      QCOMPARE(user.textOf("sentence"),
               english(sentenceOf(atStage(loadPreset("building"), stage))));
      if (stage == 2) QTRY_COMPARE(user.colourAt(user.placeOf(inFirstCopy)), background);
      user.press(Qt::Key_PageDown);
    }
    QCOMPARE(levels, (QList{1, 2, 3, 6, 2, 6}));
    user.awaitPreset("gasket-experiment");
    QCOMPARE(openStage(user.scene()), std::size_t{1});
    user.press(Qt::Key_PageUp);
    user.awaitPreset("building");
    QCOMPARE(openStage(user.scene()), std::size_t{6});
  }

  void aPresentedStageKeepsOnlyItsTimelineUntilTheMouseMoves() {
    const User user = opened("gasket-experiment", 2);
    const QStringList lent{"play", "mark-500"};
    user.press(Qt::Key_F11);
    for (const QString& id : lent) QTRY_VERIFY2(user.visible(id) == nullptr, qPrintable(id));
    QVERIFY(user.visible("timeline") != nullptr);
    User::move(user.window().view(), {200, 200});
    const QWidget& figures = user.find("figures");
    // The buttons leave the figures little room, and none may be cut short.
    QCOMPARE_LE(figures.fontMetrics().horizontalAdvance(user.textOf("figures")), figures.width());
    user.click("mark-500");
    QTRY_COMPARE(user.frame().moment().time, 500 * timeStep(user.run()));
    user.press(Qt::Key_Escape);
    for (const QString& id : lent) QTRY_VERIFY2(user.visible(id) != nullptr, qPrintable(id));
    QVERIFY(user.find("play").x() < user.find("timeline").x());
  }

  void quickPressesAllCountAcrossLessons() {
    const User user = opened("building", 5);
    for (int press = 0; press < 5; ++press) user.press(Qt::Key_PageDown);
    user.awaitPreset("gasket-experiment");
    QTRY_COMPARE(user.frame().moment().time, 500 * timeStep(user.run()));
  }

  void aQuestionWaitsForItsAnswer() {
    const User user = opened("stability", 2);
    for (const bool byClicker : {true, false}) {
      user.click("stage-3");
      QCOMPARE(user.textOf("sentence"), english(questionOf(user.scene())));
      QTest::qWait(150);
      QCOMPARE(user.frame().moment().time, 0.0);
      // Nothing tells the answer.
      QVERIFY(user.visible("stability") == nullptr && footnotesOf(user.settle()).empty());
      byClicker ? user.press(Qt::Key_PageDown) : user.click("answer");
      QCOMPARE(user.textOf("sentence"), english(sentenceOf(user.scene())));
      QVERIFY(openStage(user.scene()) == 3 && user.visible("answer") == nullptr);
      waitUntil([&] { return user.player().time() > 0; }, "it plays");
    }
  }

  void thePictureSaysWhatSetsAStageApartFromTheOneBefore() {
    const auto says = [](const char* lesson, std::size_t stage, const char* words) {
      const User user = opened(lesson, stage);
      user.player().answer();
      user.player().setPlaying(false);
      return std::ranges::any_of(footnotesOf(user.settle()),
                                 [&](const Line& line) { return line.text.contains(words); });
    };
    QVERIFY(!says("stability", 1, "paper's bound") && says("stability", 2, "paper's bound") &&
            !says("stability", 3, "paper's bound"));
    QVERIFY(!says("refining", 4, "sped up by 5") && says("refining", 5, "sped up by 5"));
  }

  void aKeyBringsTheLessonsWordsBack() {
    const User user = opened("harmonic", 4);
    user.click("answer");
    user.press(Qt::Key_F11);
    const auto shown = [&] {
      const QString why = english(user.scene().lesson->why).left(20);
      return std::ranges::any_of(user.window().findChildren<QLabel*>(), [&](const QLabel* label) {
        return label->isVisible() && label->text().contains(why);
      });
    };
    for (const bool wanted : {false, true, false}) {
      QTRY_COMPARE(shown(), wanted);
      QVERIFY(user.visible("sentence") != nullptr);
      user.press(Qt::Key_E);
    }
  }

  void anEditStaysWithItsStageAndUndoFindsIt() {
    const User user = opened("building", 2);
    user.press(Qt::Key_M);
    user.click("stage-1");
    QCOMPARE(user.frame().domain().level(), 1);
    user.click("stage-2");
    QCOMPARE(user.frame().domain().level(), 3);
    user.click("stage-4");
    user.press(Qt::Key_Z, Qt::ControlModifier);
    QVERIFY(user.scene() == atStage(loadPreset("building"), 2));
    QVERIFY(user.find<QAbstractButton>("stage-2").isChecked());
  }

  void nothingInSightAnswersAUsersQuestion_data() {
    QTest::addColumn<QString>("sections");
    QTest::addColumn<QString>("finding");
    QTest::newRow("a plot") << R"("view": {"plot": "decay"}, "time": {"now": 0.01})"
                            << "slope";
    QTest::newRow("a resistance") << R"("problem": {"resistance": [".A", ".B"]})"
                                  << "0.66667";
    QTest::newRow("a blow-up")
        << R"("problem": {"level": 2, "dt": 0.1, "allow-unstable": true}, "time": {"now": 0.2})"
        << "past the stability limit";
  }

  void nothingInSightAnswersAUsersQuestion() {
    QFETCH(QString, sections);
    QFETCH(QString, finding);
    const Scene lesson = parseScene(
        QString(
            R"({"version": 4, "lesson": {"title": "Xtitle", "equation": "\\text{Xequation}", "watch": "Xwatch",
          "try": "Xtry", "why": "Xwhy", "stages": [{"say": "First."}, {"ask": "What now?", "say": "Xsay", %1}]}})")
            .arg(sections)
            .toStdString());
    for (const bool presenting : {false, true}) {
      const User user(lesson);
      user.player().setPlaying(false);
      user.window().setGeometry(user.window().screen()->geometry());
      user.window().setPresenting(presenting);
      if (presenting) user.press(Qt::Key_E);
      QTest::qWait(30);
      const QString first = wordsInSight(user);
      QVERIFY2(first.contains("Xtry") && !first.contains("Xwhy"), qPrintable(first));

      user.press(Qt::Key_PageDown);
      QTest::qWait(30);
      const QString asked = wordsInSight(user);
      QVERIFY2(asked.contains("What now?") && !asked.contains('X') && !asked.contains(finding) &&
                   !asked.contains("blows up") && chartIn(user) == nullptr,
               qPrintable(asked));
      const QPointF corner = user.window().view().mapToGlobal(user.placeOf({1, 0, 0}));
      const QColor before = user.colourAt(user.placeOf({0.004, 0.002, 0}));

      user.press(Qt::Key_PageDown);
      QTest::qWait(30);
      const QString answered = wordsInSight(user);
      for (const QString& words :
           QStringList{"Xtitle", "Xequation", "Xwatch", "Xtry", "Xwhy", "Xsay", finding})
        QVERIFY2(answered.contains(words), qPrintable(words + " in " + answered));
      QCOMPARE(user.window().view().mapToGlobal(user.placeOf({1, 0, 0})), corner);
      if (isTimeless(user.scene()))
        QVERIFY(user.colourAt(user.placeOf({0.004, 0.002, 0})) != before);
    }
  }
};

SIERPINSKI_WINDOW_TEST(clicker_test, ClickerTest)
#include "clicker_test.moc"
