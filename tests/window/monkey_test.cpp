#include <QAbstractButton>
#include <QComboBox>
#include <QDrag>
#include <QFileDialog>
#include <QScreen>
#include <numeric>

#include "core/domain/materials.hpp"

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "core/domain/solving.hpp"
#include "core/scene/scene_file.hpp"
#include "core/scene/stages.hpp"
#include "core/simulation/system_memory.hpp"
#include "tests/support/random_scene.hpp"
#include "tests/window/user.hpp"
#include "ui/render/labels.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

/// Works whatever is in sight at random. SIERPINSKI_ACTIONS and SIERPINSKI_SEED change its run.
class MonkeyTest : public QObject {
  Q_OBJECT

  void openWindow(const std::string& preset = defaultPreset) {
    user_.reset();
    Preferences preferences;
    preferences.folder = folder_.path();
    preferences.moreShown = preset != defaultPreset;
    user_.emplace(loadPreset(preset), Origin{{}, preset}, preferences);
    FractalView* view = &user_->window().view();
    connect(view, &FractalView::pictureChanged, this, [this, view] {
      const auto solves = [](const auto& frame, Run run) {
        // A frame of a run whose terms vary has the boundary of its own moment and field.
        const auto fits = [&] {
          return run.hasVaryingTerms() && run.evolves() ? frame->domain() == run.domain()
                                                        : frame->problem() == asSolved(run).problem;
        };
        if (!fits()) makeQuick(run);  // It may stand in.
        return fits();
      };
      if (!std::ranges::equal(view->picture()->shot.frames, user_->scene().runs, solves)) {
        ++stale_;
        for (const auto& frame : view->picture()->shot.frames)
          qWarning() << "A frame on level" << frame->domain().level() << "of"
                     << frame->domain().shape().name.c_str() << "with"
                     << Labels::boundaryPart(frame->problem(), 0);
        qWarning("is not of %s", sceneText(user_->scene()).c_str());
      }
      ++pictures_;
      const std::string& lesson = user_->window().document().origin().preset;
      if (openStage(user_->scene()) > 0 && !lesson.empty())
        ++drawn_[stageName(lesson, openStage(user_->scene()))];
      for (const Run& run : user_->scene().runs) noteDrawn(run);
    });
  }

  void noteDrawn(const Run& run) {
    const Experiment& experiment = run.experiment;
    const std::map<QString, bool> shown{{"source", experiment.source.has_value()},
                                        {"heaters", !experiment.heaters.empty()},
                                        {"walkers", experiment.walkers > 0},
                                        {"histogram", experiment.showsHistogram()},
                                        {"wave", experiment.equation == Equation::Wave},
                                        {"resistance", !run.evolves()},
                                        {"flux", user_->scene().view.flux},
                                        {"removed cells", removesCells(run.domain())},
                                        {"Robin", hasRobinPart(run.problem)},
                                        {"switches", !experiment.switchTimes().empty()},
                                        {"materials", !run.domain().materials().empty()}};
    for (const auto& [name, isShown] : shown) drawn_[name] += static_cast<int>(isShown);
    // A drawn shape counts for its grid.
    const QString name = QString::fromStdString(run.shape().name);
    ++drawn_[run.shape().drawn ? "drawn " + name.section(':', 0, 0) : name];
  }

  QPointF anywhereIn(const QWidget& widget) {
    return {dice_.between(0, widget.width()), dice_.between(0, widget.height())};
  }

  QString textFor(const QWidget& field) {
    if (field.objectName() == "export-file")
      return folder_.path() + dice_.among(QStringList{"/a.png", "/a.gif", "/a.pdf", "/a.svg",
                                                      "/a.mp4", "/a.html", "/a.pvd", "/no/a.csv"});
    if (field.objectName() == "export-size")
      return dice_.among(QStringList{"16x16", "333x111", "640x360", "0x9"});
    return dice_.among(QStringList{
        "0",        "1",         "-2",        "0,5",      "1e-3",      "5e-6",      "3",
        "12",       "1e6",       "1e-30",     "1e100",    "nan",       "auto",      "AB",
        "CA.B",     "x^2-y",     "sqrt(x-1)", "<b>%1",    "insulated", "0, 10",     "k=70",
        "none",     "uniform:1", "cell:A",    "300",      "robin:2:1", "r*u*(1-u)", "u^2",
        "sin(40t)", "-v",        "2 in 0:5",  "level=2,3"});
  }

  void workOn(QWidget& widget) {
    used_ << widget.objectName();
    User::scrollTo(widget);
    if (widget.inherits("QLineEdit") || widget.inherits("QPlainTextEdit")) {
      User::type(widget, textFor(widget));
    } else if (const auto* box = qobject_cast<QComboBox*>(&widget)) {
      const int moves = dice_.below(std::max(box->count(), 1)) - box->currentIndex();
      for (int i = 0; i < std::abs(moves); ++i)
        QTest::keyClick(&widget, moves < 0 ? Qt::Key_Up : Qt::Key_Down);
    } else if (qobject_cast<QAbstractButton*>(&widget) != nullptr) {
      User::click(widget);
    } else if (widget.objectName() == "level" && !dice_.oneIn(8)) {
      User::click(widget, anywhereIn(widget) / 2);  // Deep levels are slow, and so get fewer turns.
    } else if (dice_.oneIn(3)) {
      User::click(widget, anywhereIn(widget));
    } else if (dice_.oneIn(4)) {
      User::wheel(widget, anywhereIn(widget), dice_.below(13) - 6);
    } else {
      User::drag(widget, anywhereIn(widget), anywhereIn(widget),
                 dice_.oneIn(5) ? Qt::RightButton : Qt::LeftButton, 3);
    }
  }

  void workOnAnyOf(QWidget& top) {
    QList<QWidget*> controls = top.findChildren<QWidget*>();
    controls.removeIf([](QWidget* w) {
      const bool control =
          !w->accessibleName().isEmpty() || qobject_cast<QAbstractButton*>(w) != nullptr;
      return !control || w->inherits("sierpinski::Notice");
    });
    for (const QWidget* control : controls) offered_ << control->objectName();
    controls.removeIf([](const QWidget* w) { return !w->isVisible() || !w->isEnabled(); });
    if (!controls.isEmpty()) workOn(*dice_.among(controls));
  }

  /// A few clicks in the editor, whose shape is used if it holds together.
  void drawAShape() {
    user_->openShapeEditor();
    user_->choose("pattern-grid", dice_.below(3));
    for (int clicks = dice_.below(3); clicks >= 0; --clicks) {
      auto places =
          user_->find("shape-editor").findChildren<QAbstractButton*>(QRegularExpression("^place-"));
      places.removeIf([](const QWidget* place) { return !place->isVisible(); });
      if (!places.isEmpty()) User::click(*dice_.among(places));
    }
    if (QTest::qWaitFor([&] { return user_->find("use-shape").isEnabled(); }, 500))
      user_->click("use-shape");
  }

  static QString stageName(const std::string& lesson, std::size_t stage) {
    return QString("%1, stage %2").arg(lesson.c_str()).arg(stage);
  }

  /// Each stage of the course has its turn at being worked on.
  void turnToNextStage() {
    std::rotate(stages_.begin(), stages_.begin() + 1, stages_.end());
    const std::string lesson = stages_.front().first;
    const std::size_t stage = stages_.front().second;
    user_->window().files().turnTo(Draft(atStage(loadPreset(lesson), stage), {{}, lesson}));
    waitUntil([&] { return drawn_[stageName(lesson, stage)] > 0; }, "the stage is drawn");
  }

  /// What takes several right moves in a row, and so would hardly come by chance.
  void doAnErrand() {
    if (user_->visible("shape") != nullptr && dice_.oneIn(3)) {
      try {
        dice_.oneIn(6) ? drawAShape()
                       : user_->chooseShape(dice_.among(allShapes()).get().name.c_str());
      } catch (const std::runtime_error& failure) {
        // An earlier action, such as Quit, may take the side bar away only now.
        qInfo() << failure.what() << user_->window().isVisible() << user_->window().isPresenting();
        if (user_->window().isVisible() && !user_->window().isPresenting()) throw;
      }
      return;
    }
    FractalView& view = user_->window().view();
    dice_.among(user_->window().findChildren<QAction*>("choose-tool"))->trigger();
    for (int clicks = 0; clicks < 2 && view.picture() != nullptr; ++clicks) {
      const Drawing& drawing = view.picture()->drawings.front();
      const Point cell = drawing.domain().centre(dice_.below(drawing.domain().cells()));
      const QPointF place = toQPoint(drawing.projection().project(cell)) / view.devicePixelRatioF();
      if (!view.rect().contains(place.toPoint())) continue;
      const auto tool = static_cast<std::size_t>(user_->window().tools().tool());
      if (tool < toolRows().size()) ++drawn_[QString("tool ") + toolRows()[tool].id];
      User::click(view, place);
    }
  }

  void act() {
    MainWindow& window = user_->window();
    QWidget* modal = QApplication::activeModalWidget();
    if (QWidget* popup = QApplication::activePopupWidget()) {
      popup->close();
    } else if (auto* files = qobject_cast<QFileDialog*>(modal)) {
      auto file =
          folder_ / (files->acceptMode() == QFileDialog::AcceptOpen ? "saved.heat" : "saved");
      while (is_directory(file)) file += "-2";  // The dialog would only enter a course's folder.
      if (files->acceptMode() == QFileDialog::AcceptOpen && !exists(file)) return files->reject();
      User::giveFile(file);
    } else if (modal != nullptr) {
      workOnAnyOf(*modal);
    } else if (!window.isVisible()) {
      used_ << "closed";
      openWindow(dice_.among(lessonNames()));
    } else if (dice_.oneIn(200)) {
      turnToNextStage();
    } else if (dice_.oneIn(25)) {
      doAnErrand();
    } else if (dice_.oneIn(4)) {
      for (const QAction* action : window.actions()) offered_ << action->objectName();
      QAction* action = dice_.among(window.actions());
      used_ << action->objectName();
      action->trigger();
    } else if (dice_.oneIn(40)) {
      window.resize(700 + dice_.below(700), 400 + dice_.below(500));
    } else if (dice_.oneIn(150)) {
      used_ << "pinch";
      User::pinch(window.view(), anywhereIn(window.view()), 20 + dice_.below(100),
                  20 + dice_.below(100));
    } else if (dice_.oneIn(6)) {
      workOn(window.view());
    } else {
      workOnAnyOf(window);
    }
  }

  /// Walkers, and waves without a transform, have to be followed all the way.
  static bool isSlowAnew(const Run& run, double time) {
    const double rate = run.domain().rate();
    const double wave =
        run.traits().oscillates && needsEveryStep(run)
            ? static_cast<double>(run.domain().cells()) / run.traits().timeOfChange(rate, 1)
            : 0;
    return time * (wave + run.experiment.walkers * std::min(rate, 1e5)) > 2e7;
  }

  /// Whatever has happened, the window comes to rest on the frames of its scene, and fits its
  /// screen.
  void checkAtRest() {
    Player& player = user_->player();
    if (!user_->window().isVisible()) return;
    // A set-up of many seconds gets the actions up to here, and no more.
    user_->window().document().edit(Message::tr("Change the level"), [](Scene& scene) {
      std::ranges::for_each(scene.runs, makeQuick);
    });
    waitUntil(
        [&] {
          player.setPlaying(false);
          if (player.wait() && player.wait()->left) player.stopHere();
          return player.isSettled() && user_->window().view().isCurrent();
        },
        "the window comes to rest");
    const QSize screen = user_->window().screen()->size();
    QTRY_COMPARE(user_->window().minimumSizeHint().expandedTo(screen), screen);
    for (std::size_t i = 0; i < player.frames().size(); ++i) {
      const Frame& shown = *player.frames()[i];
      QCOMPARE(shown.moment().time, player.time());
      const std::int64_t steps = isUnstable(user_->scene().runs[i]) ? *shown.moment().step : 0;
      if (static_cast<double>(shown.cells().size()) * static_cast<double>(steps + 300) > 1e8 ||
          isSlowAnew(user_->scene().runs[i], player.time()))
        continue;
      const SimulationLimits limits{.horizon = user_->scene().timeline.end};
      const auto anew = Simulation(user_->scene().runs[i], limits).frameAt(player.time());
      if (const auto [was, is] = std::ranges::mismatch(shown.unknowns(), anew->unknowns());
          was != shown.unknowns().end()) {
        qWarning("At t = %.17g a cell has %.17g, but solved anew %.17g, in %s", player.time(), *was,
                 *is, sceneText(Scene{{user_->scene().runs[i]}, user_->scene().timeline}).c_str());
        QFAIL("A frame depends on how it was reached.");
      }
      ++compared_;
    }
    player.setPlaying(true);
  }

  /// In MiB, with a fresh window.
  double residentMemory() {
    openWindow();
#ifdef __GLIBC__
    malloc_trim(0);
#endif
    return static_cast<double>(takenMemory() >> 20);
  }

  Folder folder_;
  Dice dice_{static_cast<unsigned>(qEnvironmentVariableIntValue("SIERPINSKI_SEED"))};
  std::optional<User> user_;
  QSet<QString> offered_;
  QSet<QString> used_;
  /// How many pictures showed each shape, experiment and stage, and how many clicks each tool got.
  std::map<QString, int> drawn_;
  std::vector<std::pair<std::string, std::size_t>> stages_;
  int stale_ = 0;
  int pictures_ = 0;
  int compared_ = 0;
  std::vector<double> memory_;

 private slots:
  void initTestCase() {
    QDir::setCurrent(folder_.path());
    for (const Shape& shape : allShapes()) drawn_[QString::fromStdString(shape.name)] = 0;
    for (const char* grid : {"triangle", "square", "cube"}) drawn_[QString("drawn ") + grid] = 0;
    for (const ToolRow& row : toolRows()) drawn_[QString("tool ") + row.id] = 0;
    for (const std::string& lesson : lessonNames()) {
      for (std::size_t stage = stageCount(loadPreset(lesson)); stage > 0; --stage) {
        stages_.emplace_back(lesson, stage);
        drawn_[stageName(lesson, stage)] = 0;
      }
    }
    // Qt's context menus and drags of selected text would wait for a real mouse for ever.
    auto* release = new QTimer(this);
    connect(release, &QTimer::timeout, this, [] {
      QDrag::cancel();
      QWidget* popup = QApplication::activePopupWidget();
      if (popup != nullptr && popup->objectName() != "shapes") popup->close();
    });
    release->start(200);
  }

  /// In rounds, after each of which the memory is measured.
  void randomUseBreaksNothing_data() {
    QTest::addColumn<int>("actions");
    const int total = std::max(1000, qEnvironmentVariableIntValue("SIERPINSKI_ACTIONS"));
    constexpr int round = 5000;
    for (int done = 0; done < total; done += round)
      QTest::addRow("from %d", done) << std::min(round, total - done);
  }

  void randomUseBreaksNothing() {
    QFETCH(int, actions);
    const QSet<QString> essential{"level", "step-slider", "shape",        "scheme", "view",
                                  "undo",  "present",     "export-start", "quit"};
    QTest::failOnWarning(QRegularExpression("^Q(Painter|Object|Layout|Widget|String)"));
    openWindow();
    for (int action = 1; action <= actions || !used_.contains(essential); ++action) {
      act();
      QTest::qWait(dice_.oneIn(10) ? 10 : 0);
      if (action % 50 == 0) checkAtRest();
      if (QTest::currentTestFailed()) return;
    }
    QCOMPARE(std::exchange(stale_, 0), 0);
    qInfo("%.0f MiB", memory_.emplace_back(residentMemory()));
  }

  void cleanupTestCase() {
    user_.reset();
    qInfo("%d pictures, %d frames recomputed, %d kinds of control", pictures_, compared_,
          static_cast<int>(used_.size()));
    QVERIFY(compared_ > 0);
    // Single rounds differ, so the two halves of the run after its warm-up are compared.
    const std::ptrdiff_t half = (std::ssize(memory_) - 2) / 2;
    if (half < 2) return;
    qInfo() << "drawn:" << drawn_ << "never worked:" << (offered_ - used_);
    for (const auto& [name, pictures] : drawn_) QVERIFY2(pictures > 0, qPrintable(name));
    for (const char* id :
         {"showpieces",   "export",       "shape-gasket",  "shape-tetrahedron",  "style-points",
          "zoom-in",      "zoom-whole",   "pinch",         "edit-stages",        "add-stage",
          "delete-stage", "hold-stage",   "edit-ask",      "edit-sweep",         "edit-try-on-page",
          "save-lesson",  "end-writing",  "export-slides", "export-lesson-film", "reach",
          "edit-lesson",  "show-unsaved", "open-chosen"})
      QVERIFY2(used_.contains(id), id);
    const auto middle = memory_.end() - half;
    QVERIFY(std::accumulate(middle, memory_.end(), 0.0) <
            1.1 * std::accumulate(middle - half, middle, 0.0));
  }
};

SIERPINSKI_WINDOW_TEST(runMonkey, MonkeyTest)

int monkey_test(int argc, char** argv) {
#ifdef __GLIBC__
  // malloc_trim leaves up to 64 MiB free in every arena but the first, which would hide a leak.
  mallopt(M_ARENA_MAX, 1);
#endif
  return runMonkey(argc, argv);
}

#include "monkey_test.moc"
