#include <QAbstractButton>
#include <QLabel>
#include <QScreen>
#include <QScrollArea>
#include <QScrollBar>

#include "tests/support/video.hpp"
#include "tests/window/user.hpp"
#include "ui/plots/chart.hpp"
#include "ui/render/theme_colours.hpp"
#include "ui/widgets/marked_slider.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

/// Runs on the screen that SIERPINSKI_SCREEN gives.
class SmallScreenTest : public QObject {
  Q_OBJECT

  /// What is cut off in a window or a dialog. Scrolling up and down is no such thing.
  static QStringList clippedIn(QWidget& top) {
    // A layout passes its needs up by one parent in each turn, and one slow turn may fill any wait.
    for (int turn = 0; turn < 15; ++turn) QTest::qWait(2);
    std::ignore =
        QTest::qWaitFor([&] { return clippedNow(top).isEmpty(); }, 3000);  // For the layout.
    return clippedNow(top);
  }

  static QStringList clippedNow(QWidget& top) {
    QStringList clipped;
    const QSize screen = top.screen()->size();
    if (top.size().boundedTo(screen) != top.size())
      clipped << QString("the whole, of %1 by %2").arg(top.width()).arg(top.height());
    for (QWidget* widget : top.findChildren<QWidget*>()) {
      if (!widget->isVisible() || widget->window() != &top) continue;
      const auto* label = qobject_cast<QLabel*>(widget);
      const bool wraps = label != nullptr && label->wordWrap();
      const bool worded = (label != nullptr && !label->text().isEmpty()) ||
                          qobject_cast<QAbstractButton*>(widget) != nullptr;
      const auto* area = qobject_cast<QScrollArea*>(widget);
      if ((wraps && widget->height() < widget->heightForWidth(widget->width())) ||
          (worded && !wraps && widget->width() < widget->sizeHint().width()) ||
          (area != nullptr && area->horizontalScrollBar()->maximum() > 0)) {
        clipped << widget->metaObject()->className() + widget->property("text").toString();
      }
    }
    return clipped;
  }

  /// Whether the plot's last columns are empty below its axes, where the legend is.
  static bool legendFits(QWidget& plot) {
    const QImage image = plot.grab().toImage();
    for (int y = image.height() * 5 / 6; y < image.height(); ++y) {
      if (image.pixelColor(image.width() - 1, y) != ThemeColours(Theme::Dark).background)
        return false;
    }
    return true;
  }

  static void fillScreen(const User& user) {
    user.window().setGeometry(user.window().screen()->geometry());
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

  void everyLessonFits() {
    const User user(loadPreset("paper-tetrahedron"));
    fillScreen(user);
    QCOMPARE(clippedIn(user.window()), {});
    for (const std::string& name : lessonNames()) {
      user.press(Qt::Key_PageDown, Qt::ControlModifier);
      user.awaitPreset(name);
      user.player().setPlaying(false);
      for (int mode = 0; mode < 2; ++mode) {
        const QStringList clipped = clippedIn(user.window());
        QVERIFY2(clipped.isEmpty(), qPrintable(name.c_str() + (": " + clipped.join("; "))));
        QVERIFY2(user.window().view().height() > user.window().height() / 3,
                 qPrintable(QString("%1, mode %2: %3 of %4")
                                .arg(name.c_str())
                                .arg(mode)
                                .arg(user.window().view().height())
                                .arg(user.window().height())));
        user.press(Qt::Key_F11);
      }
    }
  }

  void aPresentedLessonShowsWholeFiguresOnly() {
    const User user(atStage(loadPreset("gasket-experiment"), 2), {{}, "gasket-experiment"});
    fillScreen(user);
    user.press(Qt::Key_F11);
    QTRY_VERIFY(user.visible("play") == nullptr);
    for (const double x : {190, 200}) User::move(user.window().view(), {x, 200});
    const QWidget& figures = user.find("figures");
    QTRY_VERIFY(user.textOf("figures").contains(QRegularExpression("9[.,]145×10⁻⁴")));
    QCOMPARE_LE(figures.fontMetrics().horizontalAdvance(user.textOf("figures")), figures.width());
  }

  void allToolsFitAtOnce() {
    Scene scene = pausedAt(0);
    scene.view.laboratory = true;
    scene.view.plot = Plot::Trace;
    const User user(scene);
    fillScreen(user);
    for (int mode = 0; mode < 2; ++mode) {
      QCOMPARE(clippedIn(user.window()), {});
      user.press(Qt::Key_F11);
    }
  }

  void legendsFit() {
    for (const Plot plot : {Plot::History, Plot::Decay}) {
      Scene scene = withoutStages("implicit");
      scene.view.plot = plot;
      const User user(scene);
      fillScreen(user);
      const auto& chart = dynamic_cast<Chart&>(*user.find("plot").parentWidget());
      waitUntil([&] { return !chart.chartData().curves.empty(); }, "it is measured");
      for (int mode = 0; mode < 2; ++mode) {
        QCOMPARE(clippedIn(user.window()), {});
        QVERIFY(legendFits(user.find("plot")));
        user.press(Qt::Key_F11);
      }
    }
  }

  void everyDialogFits() {
    const User user(pausedAt(0));
    fillScreen(user);
    for (const char* id : {"show-gallery", "export-animation", "export-page", "export-course",
                           "shortcuts", "show-showpieces"}) {
      user.window().findChild<QAction*>(id)->trigger();
      const auto dialogs = user.window().findChildren<QDialog*>(Qt::FindDirectChildrenOnly);
      QDialog& dialog = **std::ranges::find_if(dialogs, &QWidget::isVisible);
      const QStringList clipped = clippedIn(dialog);
      QVERIFY2(clipped.isEmpty(), qPrintable(id + (": " + clipped.join("; "))));
      dialog.reject();
    }
  }

  void theLessonEditorFits() {
    const User user(atStage(loadPreset("corners"), 3), {{}, "corners"});
    fillScreen(user);
    user.window().findChild<QAction*>("edit-lesson")->trigger();
    QCOMPARE(clippedIn(user.window()).join("; "), "");
    user.click("edit-more");
    QCOMPARE(clippedIn(user.window()).join("; "), "");
  }

  void theMarksOfTheStepStandApart() {
    const User user(pausedAt(0));
    // Under finite differences the two marks are at one place.
    user.click("more");
    for (const int method : {0, 1}) {
      user.choose("method", method);
      for (const int scheme : {0, 1}) {
        user.choose("scheme", scheme);
        const auto& slider = user.find<MarkedSlider>("step-slider");
        const auto labels = slider.labels();
        QVERIFY(labels.at(1).second.left() - labels.at(0).second.right() >
                2.5 * slider.fontMetrics().horizontalAdvance(' '));
      }
    }
  }
};

SIERPINSKI_WINDOW_TEST(small_screen_test, SmallScreenTest)
#include "small_screen_test.moc"
