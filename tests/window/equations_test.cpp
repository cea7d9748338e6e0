
#include "core/scene/equation_terms.hpp"
#include "core/scene/ready_equations.hpp"
#include "tests/support/typed_run.hpp"
#include "tests/window/user.hpp"
#include "ui/widgets/equation_label.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

/// Asks questions of one's own: the equation over the picture, parameters, and reactions.
class EquationsTest : public QObject {
  Q_OBJECT

  static Scene typedAt(double time, std::initializer_list<std::string_view> options) {
    return pausedAt(time, [&](Run& run) { run = typedRun(options); });
  }

  /// Uniform growth at the rate r, for which u = 0.1 exp(r t).
  static Scene growth() {
    return typedAt(0.1, {"level=3", "scheme=exact", "corners=insulated", "parameter=r=2 in 0:10",
                         "parameter=c=0.1 in 0:1", "initial=formula:c", "source=formula:r*u"});
  }

  static void clickTerm(const User& user, EquationTerm::Origin origin) {
    const std::vector<EquationTerm> terms = equationTerms(user.scene());
    auto& label = user.find<EquationLabel>("solved-equation");
    // A term that the equation lacks is offered after all the others.
    const auto term = std::ranges::find(terms, origin, &EquationTerm::origin) - terms.begin();
    User::click(label, label.boxOf(term).center());
  }

  static void awaitFocus(const char* id) {
    waitUntil(
        [&] {
          return QApplication::focusWidget() != nullptr &&
                 QApplication::focusWidget()->objectName() == id;
        },
        id);
  }

  static void awaitValue(const User& user, std::size_t parameter, double value) {
    waitUntil([&] { return user.run().parameters.at(parameter).value == value; }, "it has moved");
  }

 private slots:
  void theEquationIsThatOfTheRun_data() {
    QTest::addColumn<Scene>("scene");
    QTest::addColumn<QString>("tex");
    const auto row = [](const char* tex, std::initializer_list<std::string_view> options) {
      QTest::newRow(tex) << typedAt(0, options) << QString(tex);
    };
    row("∂u/∂t = Δu", {});
    row("∂u/∂t = ∇{·}(κ∇u) + P", {"material=A=2", "heater=B=1"});
    row("∂u/∂t = 2 \\, Δu - u", {"diffusivity=2", "source=formula:-u"});
    row("∂u/∂t = Δu + f(x)", {"source=cell:A"});
    row("∂u/∂t = Δu \\quad u_{\\text{A, B, C}} = t", {"corners=t"});
    row("∂u/∂t = Δu + v \\quad ∂v/∂t = - u",
        {"source-v=formula:-u", "source=formula:v", "diffusivity-v=0"});
  }

  void theEquationIsThatOfTheRun() {
    QFETCH(Scene, scene);
    QFETCH(QString, tex);
    QCOMPARE(QString::fromStdString(texOf(equationTerms(scene))).remove(' '), tex.remove(' '));
  }

  void aTermIsAddedByAClickAndItsUnknownNameBecomesAParameter() {
    const User user(typedAt(0.1, {"level=3", "corners=insulated", "initial=uniform:0.5"}));
    QVERIFY(user.visible("parameters") == nullptr);
    user.press(Qt::Key_Escape);
    const QImage before = user.find("solved-equation").grab().toImage();
    clickTerm(user, EquationTerm::Origin::Source);
    awaitFocus("source-value");

    user.type("source-value", "-a*u");
    QVERIFY(user.visible("complaint") == nullptr && user.run().parameters.empty());
    user.click("make-parameter");
    QCOMPARE(user.textOf("value-of-a"), "1");
    QCOMPARE(user.run().scheme, Scheme::Exact);
    QVERIFY(user.visible("parameter-offer") == nullptr);
    QVERIFY(user.find("solved-equation").grab().toImage() != before);
    user.player().setPlaying(false);
    user.player().seek(0.1);
    QVERIFY(std::abs(user.frame().summary().heat - 0.5 * std::exp(-0.1)) < 1e-6);
  }

  void eachTermLeadsToItsControl() {
    using enum EquationTerm::Origin;
    const User user(typedAt(0, {"level=3", "equation=turing", "corner=B=sin(t)"}));
    user.press(Qt::Key_Escape);
    for (const auto& [origin, id] : {std::pair{Diffusivity, "diffusivity"},
                                     {Source, "source-value"},
                                     {DiffusivityOfV, "diffusivity-v"},
                                     {SourceOfV, "source-v-value"},
                                     {Boundary, "temperature-B"}}) {
      clickTerm(user, origin);
      awaitFocus(id);
    }
  }

  void aSliderActsAtOnceAndKeepsTheTime() {
    const User user(growth());
    user.slide("parameter-r", 100);
    awaitValue(user, 0, 5);
    QCOMPARE(user.player().time(), 0.1);
    QVERIFY(std::abs(user.frame().summary().heat - 0.1 * std::exp(0.5)) < 1e-6);
    user.press(Qt::Key_Z, Qt::ControlModifier);
    QCOMPARE(user.textOf("value-of-r"), "2");

    user.type("value-of-r", "-30");
    QVERIFY(user.run().parameters[0].range.low <= -30);
    user.type("value-of-r", " ");
    QVERIFY(user.textOf("complaint").contains("uses this parameter"));
  }

  void aMoveThatWaitsForAPictureComesAfterIt() {
    const User user(growth());
    const FractalView& view = user.window().view();
    waitUntil([&] { return view.isCurrent(); }, "it is drawn");
    QObject listener;
    int stale = 0;
    connect(&view, &FractalView::pictureChanged, &listener,
            [&] { stale += static_cast<int>(view.picture()->shot.scene->runs[0] != user.run()); });
    const auto move = [&] { QTest::keyClick(&user.find("parameter-r"), Qt::Key_Right); };
    move();
    const double first = user.run().parameters[0].value;
    move();
    waitUntil([&] { return user.run().parameters[0].value > first; }, "the last move is made");
    QCOMPARE(stale, 0);
  }

  void theKeysMoveParametersWhilePresenting() {
    const User user(growth());
    user.press(Qt::Key_F11);
    waitUntil([&] { return user.visible("level") == nullptr; }, "it is presenting");
    user.press(Qt::Key_U);
    user.press(Qt::Key_U);
    awaitValue(user, 0, 3);
    user.press(Qt::Key_A);
    user.press(Qt::Key_D);
    awaitValue(user, 1, 0.05);
    user.find("parameter-c");
    QVERIFY(std::abs(user.frame().summary().heat - 0.05 * std::exp(0.3)) < 1e-6);
  }

  void eachReadyEquationPlaysOnceChosen() {
    const User user(pausedAt(0));
    user.press(Qt::Key_X);
    for (const ReadyEquation& ready : readyEquations()) {
      user.choose("equation", static_cast<int>(indexOfChoice(equationChoices(), ready.name)));
      QCOMPARE(readyEquationOf(user.run()), &ready);
      QCOMPARE(user.scene().timeline.end, ready.end);
      QVERIFY(user.player().isPlaying());
      user.find("parameter-" + QString::fromStdString(user.run().parameters.at(0).name));
      QCOMPARE(user.run().parameters.size(), ready.parameters.size());
    }
    user.choose("equation", 0);
    QVERIFY(!user.run().hasVaryingTerms() && user.visible("parameters") == nullptr);
  }

  void paintGoesOnTheFieldThatIsShown() {
    const User user(typedAt(
        0.1, {"level=3", "scheme=exact", "initial=uniform:0", "source-v=formula:-v", "field=v"}));
    user.click("tool-heat");
    User::click(user.window().view(), user.placeOf(user.run().domain().centre(5)));
    waitUntil([&] { return !user.run().touches.empty(); }, "there is paint");
    const std::vector<NamedField> fields = user.frame().fields();
    QCOMPARE(std::ranges::max(fields.at(0).values), 0.0);
    QVERIFY(fields.at(1).values[5] > 0.1);
  }

  void aBlowUpIsToldAndWhatCameBeforeStays() {
    // u = 1 / (0.5 − t).
    const User user(typedAt(0, {"level=3", "scheme=exact", "corners=insulated", "initial=uniform:2",
                                "source=formula:u^2"}));
    user.player().seek(1);
    QVERIFY2(user.textOf("stability").contains("0.5"), qPrintable(user.textOf("stability")));
    user.player().seek(0.25);
    QVERIFY(std::abs(user.frame().summary().maximum - 4) < 1e-4);
    QVERIFY(user.visible("stability") == nullptr);
  }
};

SIERPINSKI_WINDOW_TEST(equations_test, EquationsTest)
#include "equations_test.moc"
