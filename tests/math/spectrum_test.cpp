#include "sierpinski/spectrum.hpp"

#include <numbers>

#include "dense.hpp"
#include "fields.hpp"
#include "sierpinski/error.hpp"
#include "sierpinski/field.hpp"
#include "tests/support/operator.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class SpectrumTest : public QObject {
  Q_OBJECT

  /// The eigenvalues of L, repeated.
  static Field allEigenvalues(const KernelProblem& problem) {
    Field values;
    for (const Eigenvalue& value : spectrum(problem)) {
      values.insert(values.end(), value.multiplicity, value.value / problem.simplex.rate());
    }
    return values;
  }

  static void checkLimits(int d, Corner corner, const std::vector<Eigenvalue>& known) {
    const KernelProblem problem{Simplex(d, Simplex::deepestLevel(d)), allCorners(corner)};
    const std::vector<Eigenvalue> values = spectrum(problem, known.size());
    QCOMPARE(values.size(), known.size());
    for (std::size_t i = 0; i < known.size(); ++i) {
      VERIFY_BELOW(std::abs(values[i].value - known[i].value), 1e-5, problem);
      QCOMPARE(values[i].multiplicity, known[i].multiplicity);
    }
  }

 private slots:
  void eigenvaluesMatchTheDenseSolver() {
    for (const KernelProblem& problem : smallProblems(130)) {
      const Field expected = denseEigenvalues(problem);
      VERIFY_BELOW(difference(allEigenvalues(problem), expected), 1e-12, problem);
      if (expected.empty() || expected.back() < 1e-9) continue;
      const double limit = stepLimits(problem).stable * problem.simplex.rate();
      VERIFY_BELOW(std::abs(limit * expected.back() - 2), 1e-12, problem);
    }
  }

  void aShortListBeginsTheWholeOne() {
    for (const KernelProblem& problem : smallProblems(300)) {
      const std::vector<Eigenvalue> all = spectrum(problem);
      for (std::size_t i = 1; i < all.size(); ++i) QVERIFY(all[i - 1].value < all[i].value);
      for (const std::size_t count : {0, 1, 2, 5, 11}) {
        const std::vector<Eigenvalue> few = spectrum(problem, count);
        QCOMPARE(few.size(), std::min(count, all.size()));
        for (std::size_t i = 0; i < few.size(); ++i) {
          QVERIFY(few[i].value == all[i].value && few[i].multiplicity == all[i].multiplicity);
        }
      }
    }
  }

  void knownLimits() {
    checkLimits(
        3, 0.0,
        {{16.815999, 1}, {55.885827, 2}, {172.364521, 2}, {240.168596, 1}, {279.429137, 3}});
    checkLimits(3, std::nullopt, {{0, 1}, {27.114425, 2}, {135.572127, 3}, {219.733172, 2}});
    checkLimits(4, 0.0, {{25.813339, 1}, {95.458000, 3}, {338.810126, 2}, {416.813199, 3}});
    checkLimits(4, std::nullopt, {{0, 1}, {56.468354, 3}, {338.810126, 6}});
    constexpr double square = std::numbers::pi * std::numbers::pi;
    checkLimits(2, 0.0, {{square, 1}, {4 * square, 1}, {9 * square, 1}});
  }

  void eigenvaluesCountTheHanoiGraphsSpanningTrees() {
    int level = 1;
    for (const double trees : {3.0, 135.0, 20503125.0}) {
      const Field values = allEigenvalues({Simplex(3, level++), allCorners(std::nullopt)});
      double product = 1 / static_cast<double>(values.size());
      for (std::size_t i = 1; i < values.size(); ++i) product *= values[i];
      QCOMPARE(product, trees);
    }
  }

  void modesFormABasisOfEigenvectors() {
    for (const KernelProblem& problem : smallProblems(130)) {
      if (problem.method != Method::FiniteVolumes) continue;
      std::vector<Field> modes;
      for (const double lambda : allEigenvalues(problem)) {
        const Field mode = simplexEigenmode(problem.simplex, problem.corners, modes.size() + 1);
        VERIFY_BELOW(difference(applyLaplacian(problem, mode), mode, lambda), 1e-12, problem);
        QCOMPARE(summarise(mode).maximum, 1.0);
        QCOMPARE(magnitude(mode), 1.0);
        modes.push_back(mode);
      }
      VERIFY_BELOW(-independence(modes), -1e-3, problem);
    }
  }

  void theFirstModeOfALargeFamilyIsLocalised() {
    for (const Simplex& simplex : {Simplex(3, 6), Simplex(4, 5)}) {
      std::size_t number = 1;
      int families = 0;
      for (const Eigenvalue& value : spectrum({simplex})) {
        if (value.multiplicity >= 12) {
          const Field mode = simplexEigenmode(simplex, allCorners(0.0), number);
          const auto zeros = static_cast<std::size_t>(std::count(mode.begin(), mode.end(), 0.0));
          QVERIFY(4 * zeros >= 3 * mode.size());
          ++families;
        }
        number += value.multiplicity;
      }
      QVERIFY(families > 10);
    }
  }

  void aModeOutOfRangeIsRefused() {
    QVERIFY_THROWS_EXCEPTION(InputError, simplexEigenmode(Simplex(3, 2), allCorners(0.0), 0));
    QVERIFY_THROWS_EXCEPTION(InputError, simplexEigenmode(Simplex(3, 2), allCorners(0.0), 10));
  }
};

SIERPINSKI_TEST(spectrum_test, SpectrumTest)
#include "spectrum_test.moc"
