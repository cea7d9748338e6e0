#include <QRegularExpression>

#include "core/scene/stages.hpp"
#include "core/scene/sweep.hpp"
#include "core/simulation/pace.hpp"
#include "core/simulation/simulation.hpp"
#include "tests/support/random_scene.hpp"
#include "tests/window/claims.hpp"
#include "tests/window/user.hpp"
#include "ui/widgets/typesetting.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class LessonsTest : public QObject {
  Q_OBJECT

 private slots:
  void eachLessonRunsAndIsRight_data() {
    QTest::addColumn<QString>("name");
    for (const std::string& name : lessonNames()) QTest::newRow(name.c_str()) << name.c_str();
  }

  void eachLessonRunsAndIsRight() {
    QFETCH(QString, name);
    const Scene scene = loadPreset(name.toStdString());
    const Lesson lesson = wholeLesson(scene);
    for (const Translations& text : {lesson.title, lesson.attempt, lesson.why})
      QVERIFY(text.at("en") != text.at("fr"));
    QVERIFY(lesson.stages.size() >= 2 && lesson.stages.size() <= 6);
    for (const Stage& stage : lesson.stages) {
      QVERIFY(stage.say.at("en") != stage.say.at("fr"));
      QVERIFY(stage.ask.empty() || stage.ask.at("en") != stage.ask.at("fr"));
    }
    checkStages(scene);
    checkClaims(name, withoutStages(name.toStdString()));
    checkStageClaims(name, scene);

    for (const auto& [language, source] : lesson.equation) {
      for (const auto& letters : typesetEquation(QString::fromStdString(source), 20).letters)
        QVERIFY2(!letters.text.contains(QRegularExpression(R"([\\{}^_])")), source.c_str());
    }

    const User user(scene, {{}, name.toStdString()});
    if (user.player().isAsking()) user.click("answer");
    const int number =
        QDir(":/lessons").entryList({"*[0-9]-" + name + ".heat"}).value(0).left(2).toInt();
    QCOMPARE(user.textOf("lesson-title").toStdString(),
             std::to_string(number) + ". " + lesson.title.at("en"));
    QVERIFY(user.find(lesson.equation.empty() ? "solved-equation" : "lesson-equation").width() >
            100);
    if (isTimeless(scene)) return;
    user.player().setPlaying(false);
    user.slide("timeline", 10'000);
    QCOMPARE(user.settle().drawings.size(), scene.runs.size());
    QVERIFY(user.player().time() == scene.timeline.end || user.player().blowUp());
  }

  void termsAreExplainedWhereTheyFirstAppear() {
    for (const auto& [term, explanation] :
         {std::pair{"paper", "Riane and David"}, std::pair{"CFL", "Courant"},
          std::pair{"ABBBBB.B", "corner B of the cell"}}) {
      QString text;
      for (const std::string& name : lessonNames()) {
        const Lesson lesson = loadPreset(name).lesson.value();
        if (text.contains(term)) break;
        text = QString::fromStdString(lesson.title.at("en") + lesson.attempt.at("en") +
                                      lesson.why.at("en"));
        for (const Stage& stage : lesson.stages) text += QString::fromStdString(stage.say.at("en"));
      }
      QVERIFY2(text.contains(term) && text.contains(explanation), term);
    }
  }

  void aLessonMarksItsStart() {
    Scene scene = loadPreset("gasket-experiment");
    scene.timeline.now = 1;
    for (const bool isLesson : {true, false}) {
      if (!isLesson) scene.lesson.reset();
      const User user(scene);
      const QPointF below = user.placeOf({0.5, 0, 0}) + QPointF(0, 11 * user.settle().layout.unit);
      QCOMPARE(user.colourAt(below).lightness() > 200, isLesson);
    }
  }

  void anEquationIsSet() {
    const SetEquation set = typesetEquation(R"(\frac{a}{b} = x_i^2 \text{ at } \lambda \oops)", 20);
    QStringList texts;
    for (const auto& letters : set.letters) texts << letters.text;
    QCOMPARE(texts, (QStringList{"a", "b", "=", "x", "i", "2", " at ", "λ", "\\oops"}));
    QVERIFY(set.letters[0].at.y() < set.rules.at(0).top() && set.letters[1].at.y() > 0);
    QVERIFY(set.letters[4].at.y() > 0 && set.letters[5].at.y() < 0 &&
            set.letters[4].at.x() == set.letters[5].at.x());
    QVERIFY(set.letters[3].font.italic() && !set.letters[6].font.italic());

    Dice dice(3);
    for (int trial = 0; trial < 300; ++trial) {
      QString source;
      for (int piece = dice.below(30); piece > 0; --piece)
        source += QString(dice.among(std::array{"{", "}", "^", "_", "\\", "\\frac", "\\text{", " ",
                                                "u", "😀"}))
                      .repeated(dice.oneIn(9) ? 200 : 1);
      const SetEquation any = typesetEquation(source, 20);
      QVERIFY(std::isfinite(any.width + any.ascent + any.descent) && any.width >= 0);
    }
  }

  void anEquationIsSpoken() {
    QCOMPARE(typesetEquation(R"(\frac{\partial u}{\partial t} = 2.5 x_i^{k+1} \text{ at } A)", 20)
                 .spoken,
             "(∂ u) over (∂ t) = 2.5 x sub i to the power (k + 1) at A");
  }

  void whereTheResultSurprisesTheClassIsAsked() {
    for (const char* name :
         {"stability", "localised", "carpet", "seasons", "population", "front", "turing"}) {
      QVERIFY2(!std::ranges::all_of(loadPreset(name).lesson.value().stages,
                                    [](const Stage& stage) { return stage.ask.empty(); }),
               name);
    }
  }

  void everyStageThatPlaysIsSeenToChangeWithinTwoSeconds() {
    QStringList still;
    std::vector<std::pair<std::string, Scene>> stages;
    for (const std::string& name : lessonNames()) {
      const Scene lesson = loadPreset(name);
      for (std::size_t stage = 1; stage <= stageCount(lesson); ++stage)
        stages.emplace_back(name + " " + std::to_string(stage), atStage(lesson, stage));
    }
    for (const auto& stage : stages) {
      const Scene& scene = stage.second;
      if (isTimeless(scene) || scene.timeline.now) continue;
      const double start = scene.timeline.start();
      const auto framesAt = [&](double time) {
        Frames frames;
        for (const Run& run : scene.runs)
          frames.push_back(Simulation(run, {.horizon = scene.timeline.end}).frameAt(time));
        return frames;
      };
      const Frames first = framesAt(start);
      const Frames later = framesAt(snapToStep(
          scene, Pace(scene, TimeAxis(scene)).after(start, Seconds(2 * scene.timeline.speed))));
      const ColourScale scale(scene.view, spreadOf(first, scene.timeline.end));
      double changed = 0;  // The part of a shape whose colour has clearly changed.
      for (std::size_t run = 0; run < first.size(); ++run) {
        const auto cells = first[run]->cells();
        double count = 0;
        for (std::size_t i = 0; i < cells.size(); ++i)
          count +=
              distance(scale.colour(cells[i]), scale.colour(later[run]->cells()[i])) > 0.03 ? 1 : 0;
        changed = std::max(changed, count / static_cast<double>(cells.size()));
      }
      const auto changeUntil = [&](const Frames& frames) {
        double sum = 0;
        for (std::size_t run = 0; run < first.size(); ++run) {
          const auto cells = first[run]->cells();
          for (std::size_t i = 0; i < cells.size(); ++i)
            sum += distance(scale.colour(cells[i]), scale.colour(frames[run]->cells()[i]));
        }
        return sum;
      };
      // A plot shows its whole story at once. Without one, the picture must be well on its way.
      const double share =
          changeUntil(later) / changeUntil(framesAt(snapToStep(scene, scene.timeline.end)));
      if (scene.view.plot == Plot::None && share < 0.25)
        still << QString("%1 makes %2 of its change").arg(stage.first.c_str()).arg(share);
      if (changed < 0.02) still << QString("%1: %2").arg(stage.first.c_str()).arg(changed);
    }
    QVERIFY2(still.isEmpty(), qPrintable(still.join("; ")));
  }

  void whatAPageSaysToTryCanBeDoneOnIt() {
    const QRegularExpression ofTheProgram(
        R"(\b(tool|[Pp]ress [A-Z0-9]\b|[Tt]ick|[Tt]ype|side bar|[Pp]in|paint|Ctrl|list)\b)");
    int sliders = 0;
    for (const std::string& name : lessonNames()) {
      const Scene lesson = loadPreset(name);
      const Translations& texts = lesson.lesson.value().attemptOnPage;
      const QString text = QString::fromStdString(texts.at("en"));
      QVERIFY2(texts.at("fr") != texts.at("en") && !text.contains(ofTheProgram), name.c_str());
      for (std::size_t number = 1; number <= stageCount(lesson); ++number) {
        const Scene stage = atStage(lesson, number);
        const bool named = text.contains(QString("stage %1").arg(number));
        QVERIFY2(stage.view.sweep.has_value() == (named && text.contains("slider")), name.c_str());
        QVERIFY2(!named || !text.contains("plot") || stage.view.plot != Plot::None, name.c_str());
        if (!stage.view.sweep) continue;
        // The slider opens on the very scene that the sentence is about.
        checkSweepOfPage(stage);
        const Scene opening = sweptScene(stage, nearestSweepValue(stage));
        for (std::size_t run = 0; run < stage.runs.size(); ++run) {
          QVERIFY2(opening.runs[run].problem == stage.runs[run].problem &&
                       opening.runs[run].start == stage.runs[run].start &&
                       opening.runs[run].experiment == stage.runs[run].experiment &&
                       (!clockStep(stage) || clockStep(opening) == clockStep(stage)),
                   name.c_str());
        }
        ++sliders;
      }
    }
    QCOMPARE_GT(sliders, 20);
  }
};

SIERPINSKI_WINDOW_TEST(lessons_test, LessonsTest)
#include "lessons_test.moc"
