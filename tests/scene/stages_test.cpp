#include "core/scene/stages.hpp"

#include "core/export/request.hpp"
#include "core/scene/scene_file.hpp"
#include "tests/support/files.hpp"
#include "tests/support/random_scene.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class StagesTest : public QObject {
  Q_OBJECT

  static Scene staged() { return parseScene(contentsOf(TEST_DATA "/stages.heat")); }

  static std::string refusalOf(const std::string& stages, const std::string& more = {}) {
    try {
      checkStages(
          parseScene(R"({"version": 3, "lesson": {"stages": )" + stages + "}" + more + "}"));
    } catch (const InputError& error) {
      return error.what();
    }
    return {};
  }

 private slots:
  void eachStageIsLaidOverTheSectionsOfTheFile() {
    const Scene first = staged();
    QVERIFY(openStage(first) == 1 && stageCount(first) == 2);
    QVERIFY(first.runs.size() == 1 && first.runs[0].domain().level() == 2);
    QVERIFY(timeStep(first.runs[0]) == 1e-4 && first.timeline.now == 0.1 && first.view.edges);
    QVERIFY(questionOf(first).empty());

    const Scene second = atStage(first, 2);
    QVERIFY(second.runs.size() == 2 && second.runs[1].domain().level() == 4);
    QVERIFY(!second.timeline.now && second.view.camera.turn == 30 && second.view.edges);
    QCOMPARE(textIn(questionOf(second), "fr"), "Et là ?");
    QCOMPARE(textIn(sentenceOf(second), "fr"), "It plays.");

    QVERIFY(atStage(second, 1) == first && atStage(first, 99) == second);
  }

  void aFileThatWasSavedAtStageZeroHasThatSceneAsItsLastStage() {
    const Scene scene = parseScene(contentsOf(TEST_DATA "/version-3-own-scene.heat"));
    const Scene staged = parseScene(contentsOf(TEST_DATA "/version-3.heat"));
    QVERIFY(openStage(scene) == 6 && scene.runs.size() == 2 && scene.timeline.now == 0.04);
    QCOMPARE(textIn(sentenceOf(scene), "fr"), "Regardez");
    for (std::size_t stage = 1; stage <= 5; ++stage)
      QVERIFY(atStage(scene, stage).runs == atStage(staged, stage).runs);
  }

  void aFilmOfAStageBeginsWhereItPlaysFrom() {
    const Scene scene = atStage(staged(), 2);
    ExportRequest request{"a.gif"};
    QCOMPARE(frameTimes(scene, request).front(), 0.25);
    request.from = 0;
    QCOMPARE(frameTimes(scene, request).front(), 0.0);
  }

  void aStageKeepsItsAuthorsMoment() {
    const Scene scene = atStage(staged(), 2);
    QVERIFY(!withPlayhead(scene, 0.3).timeline.now);
    QCOMPARE(withPlayhead(Scene(), 0.3).timeline.now, 0.3);
  }

  void anyScenesAreStagesOfOneLessonAndComeBack() {
    Dice dice(20);
    const auto any = [&] {
      Scene scene{{randomRun(dice, 1)}};
      if (dice.oneIn(3)) scene.runs.push_back(randomRun(dice, 1));
      if (dice.oneIn(2)) scene.timeline.now = 0.5;
      if (dice.oneIn(2)) scene.timeline.from = 0.125;
      if (dice.oneIn(2)) scene.view.camera.zoom = 2;
      if (dice.oneIn(2)) scene.view.caption = "Words";
      return scene;
    };
    for (int trial = 0; trial < 150; ++trial) {
      Lesson lesson;
      for (int count = 1 + dice.below(4); count > 0; --count) {
        const Scene stage = any();
        lesson.stages.push_back({{{"en", "Look"}}, {}, stage.runs, stage.timeline, stage.view});
        if (dice.oneIn(3)) lesson.stages.back().ask = {{"fr", "Alors ?"}};
      }
      const Scene scene = withLesson({}, lesson, dice.below(5));
      QVERIFY2(parseScene(sceneText(scene)) == scene, sceneText(scene).c_str());
    }
  }

  void aBadStageIsRefusedByItsNumber() {
    std::string many = R"([{"say": "a"})";
    for (std::size_t i = 0; i < maxStages; ++i) many += R"(, {"say": "a"})";
    const std::string good = R"([{"say": "a"}, )";
    for (const auto& [refusal, words] :
         {std::pair{refusalOf(good + R"({"problem": {}}])"), "2: A stage needs a sentence"},
          {refusalOf(good + R"({"say": "b", "problem": {"level": 99}}])"), "2: problem: level"},
          {refusalOf(good + R"({"say": "b", "veiw": {}}])"), "veiw"},
          {refusalOf(good + R"({"say": "b", "view": 3}])"), "2: view"},
          {refusalOf(good + R"({"say": "b", "problem": {"dt": 1}}])"), "Stage 2"},
          {refusalOf(good + R"({"say": "b"}])", R"(, "stage": 3)"), "from 0 to 2"},
          {refusalOf("[]", R"(, "stage": 1)"), "no stages"},
          {refusalOf(many + "]"), "16"}})
      QVERIFY2(QString::fromStdString(refusal).contains(words),
               (refusal + " lacks " + words).c_str());
  }

  void stagesAreAddedMovedAndRemovedLikeTheItemsOfAList() {
    Dice dice(5);
    Scene scene = inStages(Scene{});
    std::vector<double> ends{scene.timeline.end};  // Each stage is known by its end.
    for (int turn = 2; turn < 300; ++turn) {
      scene = atStage(scene, 1 + dice.below(static_cast<int>(ends.size())));
      const auto open = ends.begin() + static_cast<std::ptrdiff_t>(openStage(scene)) - 1;
      if (ends.size() == 1 || (ends.size() < maxStages && dice.oneIn(2))) {
        addStage(scene);
        ends.insert(open + 1, scene.timeline.end = turn);
      } else if (dice.oneIn(2)) {
        removeStage(scene);
        ends.erase(open);
      } else {
        const int to = dice.below(static_cast<int>(ends.size()));
        moveStage(scene, to + 1);
        ends.erase(open);
        ends.insert(ends.begin() + to, scene.timeline.end);
      }
      QVERIFY(std::ranges::equal(wholeLesson(scene).stages, ends, {},
                                 [](const Stage& stage) { return stage.timeline.end; }));
    }
    QVERIFY(parseScene(sceneText(scene)) == scene);
  }
};

SIERPINSKI_TEST(stages_test, StagesTest)
#include "stages_test.moc"
