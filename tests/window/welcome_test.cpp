#include <QAbstractButton>
#include <QListWidget>
#include <QScrollArea>
#include <QScrollBar>

#include "tests/window/texts_in_sight.hpp"
#include "ui/lessons/showpieces.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

/// What someone finds who opens the program for the first time.
class WelcomeTest : public QObject {
  Q_OBJECT

  static User opening() { return User(loadPreset(defaultPreset), {{}, defaultPreset}); }

 private slots:
  void itSaysWhatItIsInPlainWords() {
    const User user = opening();
    user.player().setPlaying(false);
    const QString words = wordsInSight(user);
    for (const char* plain :
         {"heat spreading through a fractal", "Tetrahedron", "Points", "Export", "Walkers"})
      QVERIFY2(words.contains(plain), plain);
    for (const char* jargon : {"pline", "ABBBBB", "CFL", "paper"})
      QVERIFY2(!words.contains(jargon), jargon);
    QVERIFY(user.find("start").toolTip().contains("spline") &&
            user.find("step-slider").toolTip().contains("CFL"));
    QVERIFY(!user.find<QScrollArea>("side-bar").verticalScrollBar()->isVisible());
  }

  void theSentenceStaysOnlyWhileItIsTrue() {
    const User user = opening();
    user.slide("level", 3);
    QVERIFY(user.textOf("welcome").contains("gasket"));
    user.click("shape-tetrahedron");
    QVERIFY(user.run().shape().name == "tetrahedron" && !user.textOf("welcome").contains("gasket"));
    QVERIFY(user.find<QAbstractButton>("shape-tetrahedron").isChecked() &&
            !user.find<QAbstractButton>("shape-gasket").isChecked());
    user.click("style-points");
    user.player().setPlaying(false);
    QVERIFY(user.settle().drawings[0].discRadius() > 0);
  }

  void everySceneOfTheGalleryHasItsOwnPictureAndPlays() {
    const User user = opening();
    QCOMPARE(showpieces().size() + lessonNames().size(), presetNames().size());
    user.click("showpieces");
    auto& list = user.find<QListWidget>("gallery");
    QCOMPARE(list.count(), 12);
    waitUntil([&] { return !list.item(11)->toolTip().isEmpty(); }, "the pictures are drawn");
    QList<QImage> pictures;
    for (int row = 0; row < list.count(); ++row) {
      const QImage picture = list.item(row)->icon().pixmap(list.iconSize()).toImage();
      QVERIFY(!pictures.contains(picture));
      pictures << picture;
    }
    list.window()->close();
    for (const Showpiece& showpiece : showpieces()) {
      user.chooseShowpiece(std::string(showpiece.preset));
      QCOMPARE(user.textOf("welcome").toStdString(), showpiece.sentence.text());
      waitUntil([&] { return user.player().isPlaying() && user.player().time() > 0; }, "it plays");
      QVERIFY(user.visible("complaint") == nullptr);
    }
  }

  void choosingAToolMovesNoControl() {
    const User user(pausedAt(0));
    const auto places = [&] {
      QTest::qWait(20);
      QList<QRect> all;
      for (const char* id : {"level", "step-slider", "start", "tool-probe", "view"})
        all << QRect(user.find(id).mapToGlobal(QPoint()), user.find(id).size());
      return all;
    };
    const QList<QRect> before = places();
    for (const char* tool : {"tool-heat", "tool-probe", "tool-cut", "tool-material"}) {
      user.click(tool);
      QVERIFY(user.visible("tool-options") != nullptr);
      QCOMPARE(places(), before);
    }
  }

  void anErrorOffersOnlyWhatTheWindowTakes() {
    const User user(pausedAt(0));
    user.type("temperature-A", "3 +");
    QVERIFY2(user.textOf("complaint").startsWith("Corner A") &&
                 !user.textOf("complaint").contains("robin"),
             qPrintable(user.textOf("complaint")));
  }

  void aRefusalGoesOnceTheSceneHasMovedOn() {
    const User user(pausedAt(0.001));
    user.type("end", "-1");
    user.slide("level", 3);
    QVERIFY(user.visible("complaint") != nullptr);  // It has not been read yet.
    waitUntil([&] { return user.visible("complaint") == nullptr; }, "the complaint goes");
  }
};

SIERPINSKI_WINDOW_TEST(welcome_test, WelcomeTest)
#include "welcome_test.moc"
