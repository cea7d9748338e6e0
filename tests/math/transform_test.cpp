#include "sierpinski/transform.hpp"

#include <numeric>

#include "core/domain/cells.hpp"
#include "dense.hpp"
#include "fields.hpp"
#include "sierpinski/field.hpp"
#include "tests/support/boundaries.hpp"
#include "tests/support/files.hpp"
#include "tests/support/operator.hpp"
#include "tests/support/stopping.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class TransformTest : public QObject {
  Q_OBJECT

  /// A few random waves in √rate, with up to 40 radians across the spectrum, which ends below
  /// `top`.
  static OperatorFunction randomFunction(std::mt19937& random, double top) {
    std::array<double, 6> numbers{};
    for (double& each : numbers) each = std::uniform_real_distribution(-1.0, 1.0)(random);
    return [numbers, top](double rate) {
      const double x = rate / top;
      return numbers[0] * std::cos(40 * numbers[1] * std::sqrt(x)) +
             numbers[2] * std::sin(40 * numbers[3] * x) +
             numbers[4] * std::exp(-100 * std::abs(numbers[5]) * x);
    };
  }

 private slots:
  void anyFunctionAgreesWithDenseEigenvectors() {
    std::mt19937 random(29);
    for (KernelProblem problem : smallProblems(260)) {
      const int d = problem.simplex.corners();
      std::shuffle(problem.corners.begin(), problem.corners.begin() + d, random);
      const Field start = noise(problem);
      const double top = 2 * d * problem.simplex.rate();
      const std::vector functions{randomFunction(random, top), randomFunction(random, top)};
      const std::vector<Field> expected = denseFunctions(problem, start, functions);
      Transform transform(problem, start);
      for (std::size_t i = 0; i < functions.size(); ++i)
        VERIFY_BELOW(difference(transform.apply(functions[i]), expected[i]), 1e-10, problem);
    }
  }

  void theSquareHasATransformToo() {
    std::mt19937 random(30);
    for (const auto& sides : sampleBoundaries()) {
      const Problem problem = problemOn(Domain("square", 2), sides);
      const Field start = randomField(problem.domain, 3);
      const OperatorFunction wanted = randomFunction(random, 8 * problem.domain.rate());
      // The reference leaves the mean of an insulated shape as it is.
      const OperatorFunction f = [&](double rate) { return 1 + wanted(rate) - wanted(0); };
      VERIFY_BELOW(
          difference(applyFunction(problem, start, f), DenseShape(problem).evolved(start, f)),
          1e-11, problem);
    }
  }

  void onDeepLevelsItIsTheOperatorAndKeepsNormAndEnergy() {
    for (const Simplex& simplex :
         {Simplex(2, 18), Simplex(3, 12), Simplex(4, 9), Simplex(5, 7), Simplex(8, 6)}) {
      const int d = simplex.corners();
      for (const int held : {0, 1, d}) {
        const KernelProblem problem{simplex, homogeneous(someHeld(d, held))};
        const Field start = noise(problem);
        Transform transform(problem, start);
        const double rate = simplex.rate();
        VERIFY_BELOW(difference(transform.apply([rate](double r) { return r / rate; }),
                                applyLaplacian(problem, start)),
                     2e-11, problem);

        const auto square = [](const Field& u) { return std::pow(summarise(u).norm, 2); };
        const auto stretching = [&](const Field& u) {
          const Field image = applyLaplacian(problem, u);
          return rate * std::inner_product(u.begin(), u.end(), image.begin(), 0.0) /
                 static_cast<double>(u.size());
        };
        const double norm = square(transform.apply([](double r) { return std::cos(r); })) +
                            square(transform.apply([](double r) { return std::sin(r); }));
        VERIFY_BELOW(std::abs(norm / square(start) - 1), 1e-12, problem);
        const double energy =
            stretching(transform.apply([](double r) { return std::cos(std::sqrt(r)); })) +
            square(transform.apply([](double r) { return std::sqrt(r) * std::sin(std::sqrt(r)); }));
        VERIFY_BELOW(std::abs(energy / stretching(start) - 1), 1e-11, problem);
      }
    }
  }

  void heatAgreesWithTheContourOnDeepLevels() {
    for (const KernelProblem& problem : largeProblems(200'000)) {
      const Field start = randomField(problem.simplex, 2);
      Transform transform(problem, start);
      for (const double t : {1e-8, 1e-4, 0.1}) {
        VERIFY_BELOW(difference(transform.apply([t](double rate) { return std::exp(-t * rate); }),
                                solve(problem, start, t)),
                     1e-10, problem);
      }
    }
  }

  void whatItCannotDoIsRefused() {
    const Problem gasket{Domain("gasket", 2), insulated};
    const auto one = [](double /*rate*/) { return 1.0; };
    VERIFY_REFUSED(InputError, "simplices and the square",
                   applyFunction({Domain("carpet", 1)}, Field(8), one));
    VERIFY_REFUSED(InputError, "without materials",
                   applyFunction({gasket.domain.withMaterial("A", 2)}, Field(9), one));
    VERIFY_REFUSED(InputError, "not finite", applyFunction(gasket, Field(9, NAN), one));
    VERIFY_REFUSED(InputError, "function is not finite",
                   applyFunction(gasket, Field(9, 1), [](double rate) { return 1 / rate; }));
    QVERIFY_THROWS_EXCEPTION(InputError, applyFunction(gasket, Field(8), one));
  }

  void anAnalysisCanBeStopped() {
    const Problem problem{Domain("gasket", 14)};
    const Field start = randomField(problem.domain, 1);
    QVERIFY(stopsMidway([&](const std::stop_token& stop) {
      Transform(problem, start, stop).apply([](double rate) { return rate; }, stop).clear();
    }));
  }
};

SIERPINSKI_TEST(transform_test, TransformTest)
#include "transform_test.moc"
