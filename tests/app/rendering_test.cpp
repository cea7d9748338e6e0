
#include <QRegularExpression>

#include "tests/app/program.hpp"
#include "tests/support/suite.hpp"
#include "tests/support/video.hpp"
#include "tests/support/virtual_display.hpp"
#include "tests/support/windows.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class RenderingTest : public QObject {
  Q_OBJECT

  static QImage pictureIn(const Program& program, const QString& name) {
    return QImage(program.folder.path() + "/" + name);
  }

 private slots:
  void aPictureCarriesItsSceneInAnyLocale() {
    Program program;
    program("render --steps 500 --size 640x360 --turn 20.5 --zoom 1.5 --style graph --out a.png");
    QCOMPARE(program("solve a.png"), program("solve --steps 500"));
    const ForeignLocale french("fr_FR");
    Program abroad;
    abroad("render " + program.folder.path() + "/a.png --size 640x360 --out b.png");
    QCOMPARE(pictureIn(abroad, "b.png"), pictureIn(program, "a.png"));
  }

  void everyFrameOfAnAnimationIsTheRightOne() {
    Program program;
    const QString options =
        "render --level 3 --style cells --size 480x270 --time 0.04 --spacing linear --colours "
        "viridis --scale linear ";
    program(options + "--frames 5 --out f-{frame}.png");
    program(options + "--frames 5 --out f.gif");
    program(options + "--at 0.02 --out still.png");
    QCOMPARE(pictureIn(program, "f-0002.png"), pictureIn(program, "still.png"));

    const Video gif = decodeVideo(program.folder / "f.gif");
    QCOMPARE(gif.frames.size(), std::size_t{5});
    const QRect legend(426, 0, 54, 270);
    for (int i = 0; i < 5; ++i) {
      QCOMPARE(gif.frames[i].copy(legend), gif.frames[0].copy(legend));
      const QPoint hottestCell(200, 236);
      QVERIFY(colourDistance(gif.frames[i].pixel(hottestCell),
                             pictureIn(program, QString("f-000%1.png").arg(i)).pixel(hottestCell)) <
              12);
      QVERIFY(i == 0 || gif.frames[i] != gif.frames[i - 1]);
    }
    QVERIFY(colourDistance(gif.frames[0].pixel(200, 236), QColor(0xfde725)) < 12);
  }

  void anyDisplayWillDo_data() {
    QTest::addColumn<QString>("server");
    QTest::newRow("indirect OpenGL") << "+iglx";
    QTest::newRow("no GLX") << "-extension GLX";
  }

  void anyDisplayWillDo() {
    SKIP_ON_WINDOWS("X servers");
    QFETCH(QString, server);
    Program program;
    {
      const VirtualDisplay usual;
      program.environment.insert("DISPLAY", qEnvironmentVariable("DISPLAY"));
      program("render --size 320x200 --out a.png --save-scene s.heat");
    }
    const VirtualDisplay display({640, 480}, server.split(' '));
    program.environment.insert("DISPLAY", qEnvironmentVariable("DISPLAY"));
    program.environment.insert("LIBGL_ALWAYS_INDIRECT", "1");
    program("render --size 320x200 --out b.png");
    QCOMPARE(program.errors, "");
    QCOMPARE(pictureIn(program, "b.png"), pictureIn(program, "a.png"));

    program.start("s.heat");
    QVERIFY(program.opensAWindow());
    QVERIFY2(!program.process.waitForFinished(1500), program.process.readAllStandardError());
    program.process.kill();
    program.finish();
    QCOMPARE(program.errors, "");
  }

  void withoutOpenGlEverythingIsDrawn_data() {
    QTest::addColumn<QString>("variable");
    QTest::addColumn<QString>("value");
    QTest::newRow("an old OpenGL") << "MESA_GL_VERSION_OVERRIDE"
                                   << "2.1";
    QTest::newRow("a driver that cannot compile our shaders") << "MESA_GLSL_VERSION_OVERRIDE"
                                                              << "140";
    QTest::newRow("a driver that cannot start") << "GALLIUM_DRIVER"
                                                << "none";
  }

  void withoutOpenGlEverythingIsDrawn() {
    QFETCH(QString, variable);
    QFETCH(QString, value);
    Program program;
    program.environment.insert("SIERPINSKI_OPENGL", "off");
    program("render --size 320x200 --out a.png --save-scene s.heat");
    QCOMPARE(program.errors, "");
    program.environment.remove("SIERPINSKI_OPENGL");

    const VirtualDisplay display;
    program.environment.insert("DISPLAY", qEnvironmentVariable("DISPLAY"));
    program.environment.insert("MESA_GL_VERSION_OVERRIDE", "3.2");
    program.environment.insert(variable, value);
    program("render --size 320x200 --out b.png");
    QCOMPARE(pictureIn(program, "b.png"), pictureIn(program, "a.png"));
    program("render --size 64x64 --frames 3 --out b.mp4");
    QCOMPARE(program.errors.count("drawn in software"), 1);
    // Under Wine, the Linux beneath it complains too.
    if (testsWindows()) program.errors.remove(QRegularExpression("libGL error: .*\n"));
    QVERIFY2(program.errors.count('\n') == 1, qPrintable(program.errors));
    QCOMPARE(decodeVideo(program.folder / "b.mp4").frames.size(), std::size_t{3});

    // Wine itself crashes in a window on such a Linux, even if the program never asks for OpenGL.
    if (variable == "GALLIUM_DRIVER") {
      SKIP_ON_WINDOWS("a way to break a driver but not Wine");
    }
    program.start("s.heat");
    QVERIFY(program.opensAWindow());
    QVERIFY2(!program.process.waitForFinished(1500), program.process.readAllStandardError());
    program.process.kill();
    program.finish();
    QCOMPARE(program.errors, "");
  }

  void aDriverThatHasCrashedIsNotUsedAgain() {
    SKIP_ON_WINDOWS("a way to preload a library that crashes");
    const VirtualDisplay display;
    Program program;
    program.environment.insert("DISPLAY", qEnvironmentVariable("DISPLAY"));
    program.environment.insert("LD_PRELOAD", CRASHING_DRIVER);
    // The address sanitizer would refuse a preloaded library, and turn the crash into an exit.
    program.environment.insert("ASAN_OPTIONS", qEnvironmentVariable("ASAN_OPTIONS") +
                                                   " verify_asan_link_order=0 handle_segv=0");
    QCOMPARE(program.run("render --size 320x200 --out a.png"), -1);
    program("render --size 320x200 --out a.png");
    QVERIFY(program.errors.contains("drawn in software") && !pictureIn(program, "a.png").isNull());
  }

  void withoutFfmpegPngsStillWork() {
    SKIP_ON_WINDOWS("a way to be without ffmpeg, which comes with the program");
    Program program;
    const Folder tools;
    program.environment.insert("PATH", tools.path());
    QCOMPARE(program.run("render --frames 2 --out a.mp4"), 1);
    QVERIFY(program.errors.contains("need the ffmpeg program"));
    program("render --frames 2 --size 64x64 --out a{frame}.png");
    QCOMPARE(program.folder.names(), (QStringList{"a0000.png", "a0001.png"}));
  }

  void noFileNeedsADisplayOrAnotherProgram() {
    Program program;
    program.environment.insert("PATH", program.folder.path());
    const QStringList names{"a.html", "a.jpg", "a.pdf", "a.png", "a.svg"};
    for (const QString& name : names) program("render --level 2 --out " + name);
    QCOMPARE(program.folder.names(), names);
  }
};

SIERPINSKI_TEST(rendering_test, RenderingTest)
#include "rendering_test.moc"
