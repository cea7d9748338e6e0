#include <QLabel>
#include <QProgressBar>

#include "core/io/cell_table.hpp"
#include "core/scene/stages.hpp"
#include "tests/support/video.hpp"
#include "tests/window/user.hpp"
#include "ui/platform/pending_file.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class ExportingTest : public QObject {
  Q_OBJECT

  static QString outcomeOfExport(const User& user) {
    user.click("export-start");
    waitUntil([&] { return user.find("export-start").isEnabled(); }, "the export ends");
    return user.textOf("export-message");
  }

 private slots:
  void aSweepIsKeptWithTheSceneAndExportedInEveryWay() {
    const Folder folder;
    const User user(pausedAt(0.002));
    user.window().findChild<QAction*>("export-values")->trigger();
    QCOMPARE(user.textOf("export-sweep"), "level=4,5,6");
    user.type("export-sweep", "r=0:1:3");
    QVERIFY(user.textOf("export-message").contains("'r' is unknown"));
    user.type("export-sweep", "level=2, 3");
    QVERIFY(user.scene().view.sweep == (Sweep{"level", {2, 3}}));
    user.type("export-size", "320x200");
    for (const char* name : {"a.svg", "a.gif", "a.html", "a.csv", "a.png"}) {
      user.type("export-file", toQString(folder / name));
      QVERIFY2(outcomeOfExport(user).startsWith("Saved"), name);
    }
    QVERIFY(contentsOf(folder / "a.svg").find(">Level m = 3<") != std::string::npos);
    QVERIFY(contentsOf(folder / "a.csv").starts_with("curve,level,value,run\nmaximum,2,"));
    QCOMPARE(QImage(toQString(folder / "a.png")).size(), QSize(320, 200));

    // The other kinds show the scene itself.
    user.choose("export-kind", 0);
    user.type("export-file", toQString(folder / "plain.png"));
    QVERIFY(outcomeOfExport(user).startsWith("Saved"));
    QVERIFY(user.visible("export-sweep") == nullptr && !loadScene(folder / "plain.png").view.sweep);
  }

  void aPictureHasAPreviewAndItsOwnSize() {
    const Folder folder;
    const User user(pausedAt(0.002));
    user.press(Qt::Key_E, Qt::ControlModifier);
    user.type("export-size", "9000x100");
    QVERIFY(user.textOf("export-message").contains("16 to 8192"));
    user.type("export-size", "700 × 700");
    waitUntil(
        [&] { return user.find<QLabel>("export-preview").pixmap().size() == QSize(360, 360); },
        "a square preview");
    user.choose("export-background", 3);
    user.type("export-file", toQString(folder / "a.jpg"));
    QVERIFY(outcomeOfExport(user).contains("cannot be transparent"));
    user.choose("export-format", 0);
    QVERIFY(outcomeOfExport(user).startsWith("Saved"));
    QCOMPARE(folder.names(), {"a.png"});
    const QImage picture(toQString(folder / "a.png"));
    QCOMPARE(picture.size(), QSize(700, 700));
    QCOMPARE(picture.pixelColor(1, 699).alpha(), 0);
    QCOMPARE(loadScene(folder / "a.png").timeline.now, 0.002);
  }

  void aFigureForPrintHasItsCaptionAndItsSize() {
    const Folder folder;
    const User user(pausedAt(0.002));
    user.press(Qt::Key_E, Qt::ControlModifier);
    user.choose("export-format", 3);
    user.type("export-file", toQString(folder / "figure"));
    user.type("export-size", "1000x500");
    user.type("export-dpi", "254");
    QCOMPARE(user.textOf("export-print-size"), "10 × 5 cm in print");
    user.type("export-caption", "Two words");
    QVERIFY(outcomeOfExport(user).startsWith("Saved"));
    const QString svg = QString::fromStdString(contentsOf(folder / "figure.svg"));
    QVERIFY(svg.contains(R"(width="100mm")") && svg.contains(">Two words</text>"));
  }

  void aPageBringsItsSceneBackAndIsNotSavedOver() {
    const Folder folder;
    Scene scene = withoutStages("heaters");
    scene.timeline.now = 0.1;
    const User user(scene);
    user.window().findChild<QAction*>("export-page")->trigger();
    QVERIFY(user.visible("export-size") == nullptr && user.visible("export-fps") == nullptr);
    QCOMPARE(user.textOf("export-frames"), "400");
    user.type("export-frames", "5");
    user.type("export-file", toQString(folder / "lesson"));
    QVERIFY(outcomeOfExport(user).startsWith("Saved"));
    user.click("export-cancel");
    const std::string page = contentsOf(folder / "lesson.html");
    QVERIFY(page.find(R"("chart":{)") != std::string::npos);  // Its plot.

    user.press(Qt::Key_PageDown, Qt::ControlModifier);
    user.awaitPreset("building");
    user.drop(folder / "lesson.html");
    waitUntil([&] { return user.scene() == scene; }, "the scene is back");
    QCOMPARE(user.frame().moment().time, 0.1);
    user.press(Qt::Key_S, Qt::ControlModifier);
    User::giveFile(folder / "lesson.heat");
    waitUntil([&] { return folder.names().size() == 2; }, "it is saved apart");
    QCOMPARE(contentsOf(folder / "lesson.html"), page);
  }

  void aCancelledCourseLeavesNothing() {
    const Folder folder;
    const User user(pausedAt(0));
    user.window().findChild<QAction*>("export-course")->trigger();
    QVERIFY(QDir::fromNativeSeparators(user.textOf("export-file")).endsWith("course/index.html") &&
            user.visible("export-frames") == nullptr);
    QVERIFY(user.textOf("export-preview").contains(QString::number(lessonNames().size())));
    user.type("export-file", toQString(folder / "site"));
    QCOMPARE(user.textOf("export-file"),
             QDir::toNativeSeparators(toQString(folder / "site/index.html")));
    user.click("export-start");
    waitUntil([&] { return user.find<QProgressBar>("export-progress").value() > 0; },
              "some lessons are done");
    QCOMPARE(folder.names(), {"site"});
    user.click("export-cancel");
    waitUntil([&] { return user.textOf("export-message").startsWith("Cancelled"); }, "it stops");
    QCOMPARE(folder.names(), {});
  }

  void aFilmsLengthAndItsFramesFollowEachOther() {
    const User user(pausedAt(0));
    user.press(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
    QCOMPARE(user.textOf("export-duration"), "4");
    user.type("export-duration", "10");
    user.type("export-fps", "25");
    QCOMPARE(user.textOf("export-frames"), "250");
    user.type("export-frames", "50");
    QCOMPARE(user.textOf("export-duration"), "2");
  }

  void anAnimationOfOddSizeIsPaddedAndSaysSo() {
    const Folder folder;
    const User user(pausedAt(0));
    user.press(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
    user.type("export-file", toQString(folder / "film"));
    user.type("export-size", "853x481");
    user.type("export-frames", "5");
    user.type("export-fps", "2,5");
    QVERIFY(outcomeOfExport(user).contains("padded to 854×482"));
    const Video video = decodeVideo(folder / "film.mp4");
    QCOMPARE(video.frames.size(), std::size_t{5});
    QCOMPARE(video.seconds, 2.0);
  }

  void cancellingLeavesTheOldFile() {
    const Folder folder;
    writeFile(folder / "film.webm", [](std::ostream& out) { out << "old"; });
    const User user(pausedAt(0));
    user.press(Qt::Key_E, Qt::ControlModifier);
    user.type("export-file", toQString(folder / "film.webm"));
    user.type("export-frames", "50000");
    user.click("export-start");
    User::answer(QMessageBox::Yes);
    waitUntil([&] { return user.textOf("export-message").contains("left"); },
              "there is an estimate");
    user.slide("level", 3);
    QCOMPARE(user.frame().domain().level(), 3);  // The window is alive meanwhile.
    user.click("export-cancel");
    waitUntil([&] { return user.textOf("export-message").startsWith("Cancelled"); }, "it stops");
    waitUntil([&] { return folder.names().size() == 1; }, "the stub is gone");
    QCOMPARE(contentsOf(folder / "film.webm"), "old");
  }

  void onlyAFileThatIsNamedOrOursIsReplacedAndAfterAQuestion() {
    const Folder folder;
    writeFile(folder / "s-0007.vtu", [](std::ostream& out) { out << "old"; });
    const User user(pausedAt(0));
    user.press(Qt::Key_E, Qt::ControlModifier);
    user.type("export-file", toQString(folder / "s.pvd"));
    user.click("export-start");
    QVERIFY(user.textOf("export-message").contains("not from an earlier export"));
    user.type("export-file", toQString(folder / "s-0007.vtu"));
    user.click("export-start");
    User::answer(QMessageBox::Cancel);
    QCOMPARE(folder.names(), {"s-0007.vtu"});
    QCOMPARE(contentsOf(folder / "s-0007.vtu"), "old");
  }

  void dataAreTheWindowsNumbers() {
    const Folder folder;
    const User user(pausedAt(0.0123));
    user.press(Qt::Key_E, Qt::ControlModifier);
    user.type("export-file", toQString(folder / "missing/u.csv"));
    QVERIFY(outcomeOfExport(user).contains("folder does not exist"));
    user.type("export-file", toQString(folder / "u.csv"));
    outcomeOfExport(user);
    QVERIFY(std::ranges::equal(loadTable(folder / "u.csv", shapeNamed("gasket")).table->values,
                               user.frame().cells()));
  }

  void theFirstTimeStandsAboveTheLast() {
    const User user(pausedAt(0));
    user.window().showExport(ExportForm::Kind::Animation);
    QTRY_VERIFY(user.find("export-from").y() < user.find("export-to").y());
  }

  void aPdfStartsOnWhite() {
    const User user(pausedAt(0));
    user.window().showExport(ExportForm::Kind::Picture);
    const auto& background = user.find<QComboBox>("export-background");
    QCOMPARE(background.currentText(), "Dark");
    user.type("export-file", "figure.pdf");
    QCOMPARE(background.currentText(), "Light");
    user.choose("export-background", 0);
    QCOMPARE(background.currentText(), "Dark");
  }

  void aLessonIsExportedWholeUnderItsName() {
    const Folder folder;
    const User user(atStage(loadPreset("corners"), 3), {{}, "corners"});
    user.click("export");
    QVERIFY(user.textOf("export-file").endsWith("cold-or-insulated-corners.pdf"));
    waitUntil([&] { return !user.find<QLabel>("export-preview").pixmap().isNull(); }, "a preview");
    user.choose("export-kind", static_cast<int>(ExportForm::Kind::Page));
    QVERIFY(user.textOf("export-file").endsWith("cold-or-insulated-corners.html"));
    user.choose("export-kind", static_cast<int>(ExportForm::Kind::Slides));
    user.type("export-file", toQString(folder / "a.pdf"));
    QVERIFY(outcomeOfExport(user).startsWith("Saved"));
    const QString text = outputOf("pdftotext", {pathForTools(folder / "a.pdf"), "-"});
    QVERIFY(text.count('\f') == 6 && text.contains("One ninth") && text.contains("Total heat"));

    user.type("export-file", toQString(folder / "a.mp4"));
    user.type("export-size", "320x240");
    user.type("export-fps", "1");
    QVERIFY(outcomeOfExport(user).startsWith("Saved"));
    QVERIFY(decodeVideo(folder / "a.mp4").seconds > 40);
  }
};

SIERPINSKI_WINDOW_TEST(exporting_test, ExportingTest)
#include "exporting_test.moc"
