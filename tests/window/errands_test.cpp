#include <QListWidget>

#include "tests/support/near.hpp"
#include "tests/window/user.hpp"
#include "ui/widgets/notice.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

/// What a new user wants of the opening window, in so many clicks and with nothing refused.
class ErrandsTest : public QObject {
  Q_OBJECT

  void click(const char* id) {
    user_->click(id);
    ++actions_;
  }

  /// At a place of the picture as it is, though it may be playing.
  void clickAt(Point point) {
    FractalView& view = user_->window().view();
    waitUntil([&] { return view.picture()->shot.scene == user_->window().document().shared(); },
              "the scene is drawn");
    User::click(view, toQPoint(view.picture()->drawings[0].projection().project(point)));
    ++actions_;
  }

  void clickShape(const char* name) {
    user_->find("shapes");
    user_->chooseShape(name);
    ++actions_;
  }

  /// Waits for a picture of which this holds.
  void see(const std::function<bool(const Picture&)>& holds, const char* what) {
    waitUntil(
        [&] {
          const Picture& picture = *user_->window().view().picture();
          return picture.shot.scene == user_->window().document().shared() && holds(picture);
        },
        what);
  }

  /// How much of the colour bar a pane's cells span.
  static double span(const Drawing& drawing) {
    const Axis& axis = drawing.scale().axis();
    return axis.position(drawing.frame().summary().maximum) -
           axis.position(drawing.frame().summary().minimum);
  }

  std::optional<User> user_;
  int actions_ = 0;
  int refusals_ = 0;

 private slots:
  void initTestCase_data() {
    QTest::addColumn<bool>("ended");
    QTest::newRow("early") << false;
    QTest::newRow("after the end") << true;
  }

  void init() {
    QFETCH_GLOBAL(bool, ended);
    user_.emplace(loadPreset(defaultPreset), Origin{{}, defaultPreset});
    if (ended) {
      user_->type("go-to", "1");
      user_->settle();
    }
    actions_ = refusals_ = 0;
    connect(&user_->window().document(), &Document::refused, this, [this] { ++refusals_; });
  }

  void cleanup() {
    QVERIFY(refusals_ == 0 && user_->visible("complaint") == nullptr);
    user_.reset();
  }

  void aHeaterAndItsSteadyState() {
    click("tool-heater");
    clickAt({0.45, 0.36, 0});  // In the large hole.
    click("steady");
    QCOMPARE(actions_, 3);
    see(
        [](const Picture& p) {
          return p.shot.frames[0]->moment().time == steadyTime && span(p.drawings[0]) > 0.9;
        },
        "the steady state fills the bar");
    QVERIFY(length(user_->run().domain().centre(user_->frame().summary().hottest) -
                   Point{0.45, 0.44, 0}) < 0.04);
  }

  void walkersFromAChosenCell() {
    click("tool-walkers");
    clickAt({0.7, 0.25, 0});
    QCOMPARE(actions_, 2);
    see(
        [](const Picture& p) {
          const auto& walkers = p.drawings[0].markings().walkers;
          const auto within = [&](double reach) {
            return std::ranges::count_if(walkers, [&](const Crowd::Trail& trail) {
              return length(trail.places[0] - Point{0.7, 0.25, 0}) < reach;
            });
          };
          return within(0.25) > 480 && within(0.06) < 400;
        },
        "they spread from there");
  }

  void aPluckedWave() {
    // A heater is in the way, and is not counted.
    click("tool-heater");
    clickAt({0.3, 0.3, 0});
    actions_ = 0;
    click("tool-pluck");
    clickAt({0.5, 0.2, 0});
    QCOMPARE(actions_, 2);
    QCOMPARE(user_->run().touches[0].time, 0.0);
    see(
        [](const Picture& p) {
          return p.drawings[0].style() == Style::Graph &&
                 p.shot.frames[0]->summary().minimum < -0.05;
        },
        "it swings below 0");
  }

  void aResistance() {
    click("tool-resistance");
    clickAt({-0.03, 0.02, 0});
    clickAt({1.02, 0.04, 0});
    QCOMPARE(actions_, 3);
    VERIFY_NEAR(user_->frame().measurement()->resistance, 2.0 / 3, 1e-10);
    QVERIFY(span(user_->settle().drawings[0]) > 0.9);
  }

  void theCarpetBesideTheSquare() {
    click("shape");
    clickShape("carpet");
    click("compare");
    user_->chooseWhatDiffers("differ-shape");
    ++actions_;
    clickShape("square");
    QCOMPARE(actions_, 5);
    see(
        [](const Picture& p) {
          return p.drawings.size() == 2 && p.drawings[0].shape().name == "carpet" &&
                 p.drawings[1].shape().name == "square" && span(p.drawings[0]) > 0.4 &&
                 span(p.drawings[1]) > 0.4;
        },
        "both are coloured");
    QVERIFY(user_->player().isPlaying());
  }
};

SIERPINSKI_WINDOW_TEST(errands_test, ErrandsTest)
#include "errands_test.moc"
