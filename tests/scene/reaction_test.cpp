#include "sierpinski/reaction.hpp"

#include <numbers>

#include "core/domain/solving.hpp"
#include "sierpinski/threads.hpp"
#include "sierpinski/transform.hpp"
#include "tests/scene/dense_network.hpp"
#include "tests/support/files.hpp"
#include "tests/support/near.hpp"
#include "tests/support/random_network.hpp"
#include "tests/support/suite.hpp"

namespace sierpinski::test {

/// The library's solve() with reactions, a diffusivity, and boundaries that vary.
class ReactionTest : public QObject {
  Q_OBJECT

  using Vector = Eigen::VectorXd;

  static Field fieldOf(const Vector& values) { return {values.begin(), values.end()}; }

  /// The largest error, in parts of the range of the start and the expected values.
  static double errorOf(const Field& solved, const Field& expected, const Field& start) {
    const Summary end = summarise(expected);
    const Summary first = summarise(start);
    return relativeGap(solved, expected) * std::max(end.maximum, -end.minimum) /
           (std::max(end.maximum, first.maximum) - std::min(end.minimum, first.minimum));
  }

  static Reaction alone(const std::function<double(double u, double t)>& f) {
    return {[f](double u, double /*v*/, Point /*centre*/, double t) { return f(u, t); }};
  }

  static double uniformAfter(double start, const std::function<double(double, double)>& f, double t,
                             Scheme scheme = Scheme::Exact, double h = 0) {
    return solve({Simplex(3, 2), insulated}, alone(f), {Field(9, start)}, t, scheme, h).u[4];
  }

  static Breakdown breakdownOf(const std::function<void()>& action) {
    try {
      action();
    } catch (const Breakdown& breakdown) {
      return breakdown;
    }
    throw std::runtime_error("nothing broke down");
  }

 private slots:
  void aDiffusivityOnlyChangesTheClock() {
    Dice dice(30);
    for (int trial = 0; trial < 30; ++trial) {
      const Problem problem =
          trial % 3 > 0 ? randomNetwork(dice, 100) : onCells(randomRun(dice, 1).problem);
      Problem faster = problem;
      faster.domain = problem.domain.withDiffusivity(7);
      const Field start = randomField(problem.domain, trial);
      QVERIFY(relativeGap(solve(faster, start, 0.003), solve(problem, start, 0.021)) < 1e-8);
    }
    VERIFY_REFUSED(InputError, "from 1e-12", std::ignore = Domain("gasket", 1).withDiffusivity(0));
  }

  void aSideThatVariesInSpaceHasItsHarmonicSteadyState() {
    const auto plane = [](Point p, double /*t*/) { return 1 + 2 * p.x - 3 * p.y + p.x * p.y; };
    const Problem problem{Domain("square", 2), Condition().varying({plane, false, true})};
    const Field u = solve(problem, Field(81, 0.0), 100);
    for (Cell cell = 0; cell < 81; ++cell)
      VERIFY_NEAR(u[cell], plane(problem.domain.centre(cell), 0), 1e-9);
    VERIFY_REFUSED(InputError, "A corner is one point",
                   solve({Simplex(3, 1), problem.boundary[0]}, Field(3, 0.0), 1));
  }

  /// Against many classical Runge–Kutta steps on matrices that come from coordinates.
  void anyNetworkAgreesWithItsDenseEquations() {
    Dice dice(31);
    const Reaction reaction{
        [](double u, double v, Point p, double t) { return 40 * (u - u * u * u - v) + p.x * t; },
        [](double u, double v, Point /*p*/, double /*t*/) { return 25 * (u - v); }, 0.3};
    const auto wave = [](double t) { return std::cos(90 * t); };
    for (int trial = 0; trial < 24; ++trial) {
      Problem problem = randomNetwork(dice, 40);
      if (problem.domain.shape().dimension > 3) continue;
      const DenseNetwork ofU(problem);
      const DenseNetwork ofV({problem.domain, insulated});
      const double d = dice.between(0.2, 2);
      problem.domain = problem.domain.withDiffusivity(d);
      for (Condition& part : problem.boundary) {
        if (const auto size = part.outside())
          part = part.varying({[=](Point /*p*/, double t) { return *size * wave(t); }});
      }
      const Eigen::Index n = ofU.legs.size();
      const auto rate = [&](const Vector& y, double t) {
        Vector out(2 * n);
        out << d * (wave(t) * ofU.source - ofU.matrix * y.head(n)), -0.3 * ofV.matrix * y.tail(n);
        for (Cell i = 0; i < n; ++i) {
          if (ofU.legs[i] == 0) continue;
          out[i] += reaction.f(y[i], y[n + i], problem.domain.centre(i), t);
          out[n + i] += reaction.g(y[i], y[n + i], {}, t);
        }
        return out;
      };
      Field start = randomField(problem.domain, trial);
      zeroRemoved(problem.domain, start);
      Vector y = Vector::Zero(2 * n);
      y.head(n) = Vector::Map(start.data(), n);
      const double end = std::min(0.05, 300 / ofU.modes.eigenvalues().maxCoeff());
      const double h = end / 3000;
      for (int k = 0; k < 3000; ++k) {
        const Vector k1 = rate(y, k * h);
        const Vector k2 = rate(y + h / 2 * k1, (k + 0.5) * h);
        const Vector k3 = rate(y + h / 2 * k2, (k + 0.5) * h);
        y += h / 6 * (k1 + 2 * k2 + 2 * k3 + rate(y + h * k3, (k + 1) * h));
      }
      const Fields solved = solve(problem, reaction, {start}, end);
      VERIFY_NEAR(errorOf(solved.u, fieldOf(y.head(n)), start), 0, 1e-5);
      VERIFY_NEAR(errorOf(solved.v, fieldOf(y.tail(n)), Field(1, 0.0)), 0, 1e-5);
    }
  }

  /// With a mode φ of the rate λ, u = a(t) + cos(3t) φ solves the problem that is made for it here.
  void eachSchemeHasItsOrderOnAManufacturedSolution() {
    const Problem cold{Simplex(3, 2)};
    const Field mode = eigenmode(cold, 1);
    const double lambda = spectrum(cold, 1)[0].value;
    const auto exact = [&](Cell cell, double t) {
      return std::sin(5 * t) + std::cos(3 * t) * mode[cell];
    };
    const Problem driven{
        cold.domain, Condition().varying({[](Point /*p*/, double t) { return std::sin(5 * t); }})};
    const Reaction reaction{[&](double u, double /*v*/, Point centre, double t) {
      Cell cell = 0;
      while (cold.domain.centre(cell) != centre) ++cell;
      return 5 * std::cos(5 * t) + (lambda * std::cos(3 * t) - 3 * std::sin(3 * t)) * mode[cell] +
             2 * (u * u - std::pow(exact(cell, t), 2));
    }};
    const auto error = [&](Scheme scheme, double h) {
      const Field u = solve(driven, reaction, {mode}, 0.5, scheme, h).u;
      double largest = 0;
      for (Cell cell = 0; cell < u.size(); ++cell)
        largest = std::max(largest, std::abs(u[cell] - exact(cell, 0.5)));
      return largest;
    };
    for (const auto& [scheme, order] :
         {std::pair{Scheme::Explicit, 1}, {Scheme::Implicit, 1}, {Scheme::CrankNicolson, 2}})
      VERIFY_NEAR(std::log2(error(scheme, 1e-3) / error(scheme, 5e-4)), order, 0.02);
    VERIFY_NEAR(error(Scheme::Exact, 0), 0, 1e-7);
  }

  /// The exact jump is an independent answer, since exp(r t) factors out of a linear reaction.
  void theAdaptiveSchemeIsRightAtEveryTimeOfARoughStart() {
    for (const Domain& domain : {Domain("gasket", 8), Domain("carpet", 3), Domain("square", 3)}) {
      const Problem problem{domain};
      const Field start = randomField(domain, 3);
      for (const double t : {1e-7, 3e-5, 0.0123, 0.4}) {
        Field expected = solve(problem, start, t);
        for (double& value : expected) value *= std::exp(20 * t);
        const Field solved =
            solve(problem, alone([](double u, double /*t*/) { return 20 * u; }), {start}, t).u;
        VERIFY_NEAR(relativeGap(solved, expected), 0, 1e-5);
      }
    }
  }

  void noPulseOfAThousandthIsSteppedOver() {
    Dice dice(32);
    for (int trial = 0; trial < 40; ++trial) {
      const double end = dice.between(0.5, 2);
      const double on = dice.between(0, 0.99 * end);
      const double start = trial % 2;
      const auto pulse = [=](double /*u*/, double t) {
        return t > on && t < on + end / 1000 ? 1000 / end : 0;
      };
      VERIFY_NEAR(uniformAfter(start, pulse, end), start + 1, 1e-5);
    }
  }

  void aJumpOfTheBoundaryIsFollowedOnADeepLevel() {
    const Condition jumps =
        Condition().varying({[](Point /*p*/, double t) { return t < 0.3 ? 0.0 : 1.0; }});
    const Domain domain("gasket", 9);
    const Field cold(domain.cells());
    VERIFY_NEAR(relativeGap(solve({domain, {jumps, 0.0, insulated}}, cold, 0.31),
                            solve({domain, {1.0, 0.0, insulated}}, cold, 0.01)),
                0, 1e-5);
    VERIFY_REFUSED(InputError, "does not change with time", Transform({domain, jumps}, cold));
  }

  void aRootIsDefinedWhereTheSolutionIsNotNegative() {
    const Problem problem{Simplex(3, 4)};
    const Reaction drain = alone([](double u, double /*t*/) { return -std::pow(u, 1.5); });
    const Field start = cellField(problem.domain, "ABBB");
    QVERIFY(errorOf(solve(problem, drain, {start}, 0.01).u,
                    solve(problem, drain, {start}, 0.01, Scheme::CrankNicolson, 1e-6).u,
                    start) < 1e-5);
  }

  void aBlowUpIsToldWithItsTimeAndCell() {
    const auto square = [](double u, double /*t*/) { return u * u; };
    VERIFY_NEAR(uniformAfter(2, square, 0.45), 20, 20 * 1e-5);
    for (const auto& [f, when] :
         std::vector<std::pair<std::function<double(double, double)>, double>>{
             {square, 0.5},
             {[](double u, double /*t*/) { return std::exp(u); }, std::exp(-2)},
             {[](double u, double /*t*/) { return -1 / u; }, 2},
             {[](double /*u*/, double t) { return 1 / (0.7 - t); }, 0.7}}) {
      const auto& term = f;
      const Breakdown stop = breakdownOf([&] { uniformAfter(2, term, 3); });
      QCOMPARE(stop.cause, Breakdown::Cause::BlowUp);
      VERIFY_NEAR(stop.time, when, 1e-5);
    }
    const Problem problem{Simplex(3, 2), insulated};
    Field start(9, 0.0);
    start[5] = 1000;
    for (const Scheme scheme :
         {Scheme::Exact, Scheme::Explicit, Scheme::Implicit, Scheme::CrankNicolson})
      VERIFY_REFUSED(Breakdown, "blows up in the cell BC at t = 0.001",
                     solve(problem, alone(square), {start}, 1, scheme, 1e-6));
  }

  void aFormulaThatBecomesUndefinedIsToldWithItsTimeAndCell() {
    const Reaction root{[](double /*u*/, double /*v*/, Point centre, double t) {
      return std::sqrt((centre.y > 0.5 ? 0.25 : 1) - t);
    }};
    for (const Scheme scheme :
         {Scheme::Exact, Scheme::Explicit, Scheme::Implicit, Scheme::CrankNicolson}) {
      const Breakdown stop =
          breakdownOf([&] { solve({Simplex(3, 1)}, root, {Field(3, 0.0)}, 2, scheme, 1e-3); });
      QCOMPARE(stop.cause, Breakdown::Cause::Undefined);
      VERIFY_NEAR(stop.time, 0.25, 1.1e-3);
      QVERIFY2(QString(stop.what()).contains("in the cell C "), stop.what());
    }
  }

  void aProblemThatIsTooStiffSaysSo() {
    const auto stiff = [](double u, double t) { return -1e10 * (u - std::cos(t)); };
    QCOMPARE(breakdownOf([&] { uniformAfter(1, stiff, 1); }).cause, Breakdown::Cause::TooStiff);
    VERIFY_NEAR(uniformAfter(1, stiff, 1e-5), std::cos(1e-5), 1e-7);
  }

  void threadsDoNotChangeABit() {
    const Problem problem{Simplex(3, 11)};
    Reaction fisher = alone([](double u, double /*t*/) { return 200 * u * (1 - u); });
    fisher.usesTime = false;
    const auto solved = [&](int threads) {
      const ThreadLimit limit(threads);
      return solve(problem, fisher, {randomField(problem.domain, 1)}, 2e-9).u;
    };
    QVERIFY(solved(1) == solved(2));
  }
};

}  // namespace sierpinski::test

SIERPINSKI_TEST(reaction_test, sierpinski::test::ReactionTest)
#include "reaction_test.moc"
