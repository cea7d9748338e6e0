#pragma once

#include <QApplication>
#include <QTemporaryDir>
#include <QTest>

#include "ui/platform/display.hpp"
#include "ui/platform/language.hpp"

#ifndef _WIN32  // There, tests/windows/wine.sh makes the display.
#include "tests/support/virtual_display.hpp"
#endif

namespace sierpinski::test {

/// A display and a home folder of the test's own, so that it neither sees nor disturbs the user's.
class Desktop {
 public:
  Desktop() {
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
      qputenv(name, home_.path().toUtf8());
    qputenv("QT_FONT_DPI", "96");
    choosePlatform();
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QGuiApplication::setDesktopSettingsAware(false);
  }

 private:
  static QSize screenSize() {
    const QStringList sides = qEnvironmentVariable("SIERPINSKI_SCREEN", "2560x1440").split('x');
    return {sides.at(0).toInt(), sides.at(1).toInt()};
  }

  QTemporaryDir home_;
#ifndef _WIN32
  VirtualDisplay display_{screenSize()};
#endif
};

}  // namespace sierpinski::test

/// As SIERPINSKI_TEST, for tests that open windows.
#define SIERPINSKI_WINDOW_TEST(name, Class)     \
  int name(int argc, char** argv) {             \
    const sierpinski::test::Desktop desktop;    \
    const QApplication application(argc, argv); \
    sierpinski::prepareApplication("en");       \
    Class suite;                                \
    return QTest::qExec(&suite, argc, argv);    \
  }
