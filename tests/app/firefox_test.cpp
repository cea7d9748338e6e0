#include "tests/app/firefox.hpp"

#include "tests/app/likeness.hpp"
#include "tests/app/program.hpp"
#include "tests/support/suite.hpp"
#include "tests/support/virtual_display.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class FirefoxTest : public QObject {
  Q_OBJECT

  void open(const QString& options) {
    program_("render " + options + " --out a.html --save-scene a.heat");
    firefox_->open(QUrl::fromLocalFile(program_.folder.path() + "/a.html"));
  }

  VirtualDisplay display_;
  Program program_;
  std::optional<Firefox> firefox_;

 private slots:
  void initTestCase() {
    program_.environment.insert("DISPLAY", qEnvironmentVariable("DISPLAY"));
    firefox_.emplace();
  }

  void itLooksLikeThePng() {
    for (const QString options : {"--at 0.0025", "--preset sponge --level 2 --at 0.01",
                                  "--level 4 --initial mode:2 --at 0 --style graph"}) {
      open(options + " --no-overlay --frames 3");
      // The picture then begins on a whole pixel.
      firefox_->evaluate("document.querySelector('header').hidden = true");
      const QImage page = firefox_->pictureOf("#picture");
      const auto unlike = [&](const char* more) {
        program_(QString("render a.heat --size %1x%2 --out a.png ")
                     .arg(page.width())
                     .arg(page.height()) +
                 more);
        return unlikeSquares(page, QImage(program_.folder.path() + "/a.png"));
      };
      QVERIFY2(unlike("") <= 8 && unlike("--turn 9 --tilt 9 --zoom 1.05") > 50,
               qPrintable(options));
    }
  }

  void stagesPlayAndThePlotFollows() {
    constexpr QChar pageDown(0xe00f);
    open("--preset corners");
    firefox_->waitFor("document.querySelector('#timeline').valueAsNumber > 5");
    firefox_->press(pageDown);
    firefox_->waitFor("document.querySelector('#sentence').innerText.endsWith('?')");
    firefox_->click("#next");
    firefox_->waitFor("document.querySelector('#sentence').innerText.includes('0.111')");
    firefox_->press(pageDown);
    firefox_->waitFor("!!document.querySelector('#plot .marker')");
    firefox_->click("#plot .graph");
    firefox_->waitFor("/t = 0.1[2-5]/.test(document.querySelector('#moment').innerText)");
    QVERIFY(firefox_
                ->evaluate("document.querySelector('#bar').getBoundingClientRect().bottom <= "
                           "window.innerHeight + 1")
                .toBool());
    // The upright line is the only red in the plot, and stands where the click was.
    const QImage plot = firefox_->pictureOf("#plot .graph");
    bool red = false;
    for (int x = plot.width() / 2 - 12; x < plot.width() / 2 + 12; ++x) {
      const QColor colour = plot.pixelColor(x, plot.height() / 2);
      red = red || (colour.red() > 200 && colour.blue() < 130);
    }
    QVERIFY(red);
  }
};

SIERPINSKI_TEST(firefox_test, FirefoxTest)
#include "firefox_test.moc"
