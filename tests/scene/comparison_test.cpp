#include "core/scene/comparison.hpp"

#include <QTest>

#include "tests/support/files.hpp"
#include "tests/support/random_scene.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class ComparisonTest : public QObject {
  Q_OBJECT

  static Scene edited(const Scene& before, const std::function<void(Run&)>& change) {
    Scene after = before;
    change(after.runs[0]);
    shareEdit(after, before, differences(before.runs[0], before.runs[1]));
    return after;
  }

 private slots:
  void eachContrastChangesItsOwnProperty() {
    Run first{{Domain("gasket", 5)}, CellStart{{2, 1}}, Scheme::Explicit};
    first.parameters = {{"r"}};
    for (const Property* property : contrastable()) {
      first.experiment.walkers = property->id == "histogram" ? 10 : 0;
      Run second = first;
      property->contrast.value().apply(second);
      QVERIFY2(differences(first, second) ==
                   (property->id == "shape" ? PropertySet{} : PropertySet{property}),
               property->id.c_str());
    }
  }

  void anEditChangesBothUnlessItIsOfWhatDiffers() {
    Scene scene;
    scene.runs.resize(2);
    setLevel(scene.runs[1], 3);
    const Scene held = edited(scene, [](Run& run) { run.problem.boundary[1] = 2.0; });
    QCOMPARE(held.runs[1].problem.boundary[1].held(), 2.0);
    QCOMPARE(edited(scene, [](Run& run) { setLevel(run, 5); }).runs[1].domain().level(), 3);
    const Scene carpets = edited(scene, [](Run& run) { setShape(run, shapeNamed("carpet")); });
    QCOMPARE(carpets.runs[1].shape().name, "carpet");
    QCOMPARE(carpets.runs[1].domain().level(), 3);
  }

  void whatIsPlacedOnOneShapeGoesToTheSamePlaceOnTheOther() {
    Scene scene{
        {{{Domain("carpet", 3)}, UniformStart{0}}, {{Domain("square", 3)}, UniformStart{0}}}};
    for (Cell cell = 0; cell < 512; cell += 7) {
      const Scene after = edited(scene, [&](Run& run) {
        addHeater(run, {{3, cell}, 2});
        addTouch(run, {.at = {{3, cell}}, .radius = 0.1});
      });
      const Run& square = after.runs[1];
      const Point place = scene.runs[0].domain().centre(cell);
      QVERIFY(length(square.domain().centre(square.experiment.heaters.at(0).address.cell) - place) <
              1e-12);
      QVERIFY(square.touches[0].at.address == square.experiment.heaters[0].address);
    }
  }

  void twoEqualRunsStayEqualWhateverIsEdited() {
    Dice dice(19);
    for (int round = 0; round < 200; ++round) {
      Scene scene;
      scene.runs.assign(2, randomRun(dice, 1));
      const Run wanted = randomRun(dice, 1);
      const Scene after = edited(scene, [&](Run& run) {
        if (round % 3 == 0) setShape(run, wanted.shape());
        if (round % 3 == 1)
          setLevel(run, std::min(wanted.domain().level(), run.shape().deepestLevel));
        if (round % 3 == 2) setEquation(run, wanted.experiment.equation);
        keepStable(run);
      });
      QVERIFY2(differences(after.runs[0], after.runs[1]).empty(),
               qPrintable(QString::number(round)));
    }
  }

  void aChangeOfShapeMovesNothingFarAndDropsNothingUnsaid() {
    Dice dice(27);
    for (int trial = 0; trial < 300; ++trial) {
      const Run before = randomHeatedRun(dice);
      Run run = before;
      const std::vector<Misfit> misfits = setShape(run, dice.among(allShapes()));
      checkExperiment(run);
      const auto dropped =
          static_cast<std::size_t>(std::ranges::count(misfits, "heater", &Misfit::option));
      QCOMPARE(run.experiment.heaters.size() + dropped, before.experiment.heaters.size());
      if (dropped > 0 || (before.shape().isSimplex() && run.shape().isSimplex())) continue;
      for (std::size_t i = 0; i < run.experiment.heaters.size(); ++i) {
        const Address was = before.experiment.heaters[i].address;
        const Address is = run.experiment.heaters[i].address;
        const Domain from = before.domain().atLevel(was.level);
        const Domain to = run.domain().atLevel(is.level);
        QVERIFY(length(to.centre(is.cell) - from.centre(was.cell)) <
                0.87 * std::max(from.cellSize(), to.cellSize()));
      }
    }
  }

  void anEditThatHasNoPlaceOnTheOtherShapeIsRefused() {
    const Scene scene{
        {{{Domain("square", 2)}, UniformStart{0}}, {{Domain("carpet", 2)}, UniformStart{0}}}};
    VERIFY_REFUSED(InputError, "no place on 'carpet'", edited(scene, [](Run& run) {
                     addHeater(run, {{1, 4}, 1});
                   }));
  }

  void aNewPartOfTheBoundaryIsLikeMostOfTheOthers() {
    Run run{{Domain("gasket", 2), {1.0, insulated, insulated}}};
    setShape(run, shapeNamed("tetrahedron"));
    QVERIFY(run.problem.boundary == (std::vector<Condition>{1.0, insulated, insulated, insulated}));
  }
};

SIERPINSKI_TEST(comparison_test, ComparisonTest)
#include "comparison_test.moc"
