#include <functional>

#include "fields.hpp"
#include "sierpinski/error.hpp"
#include "sierpinski/field.hpp"
#include "sierpinski/solver.hpp"
#include "sierpinski/spectrum.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

#define VERIFY_INPUT_ERROR(...) QVERIFY_THROWS_EXCEPTION(InputError, static_cast<void>(__VA_ARGS__))

/// What the installed headers do with arguments that do not go together.
class LibraryRefusalsTest : public QObject {
  Q_OBJECT

  const Simplex gasket_{3, 2};

 private slots:
  void anAddressOfAnotherShape() {
    for (const Address address :
         {parseAddress("DD", 4), Address{2, 9}, Address{0, 1}, Address{-1, 0}, Address{16, 0},
          Address{1'000'000, 0}, Address{5, 0xFFFFFFFF}}) {
      VERIFY_INPUT_ERROR(splineField(gasket_, {address, 0}));
      VERIFY_INPUT_ERROR(toString(address, 3));
      VERIFY_INPUT_ERROR(toString(Vertex{address, 0}, 3));
    }
    for (const int corners : {-1, 0, 1, 9}) {
      VERIFY_INPUT_ERROR(toString(Address{1, 0}, corners));
      VERIFY_INPUT_ERROR(parseAddress("A", corners));
      VERIFY_INPUT_ERROR(parseVertex("A.A", corners));
    }
  }

  void aCellOrCornerThatIsNotThere() {
    for (const int corner : {-1, 3, 8, 1 << 30}) {
      VERIFY_INPUT_ERROR(gasket_.corner(corner));
      VERIFY_INPUT_ERROR(gasket_.cornerCell(corner));
      VERIFY_INPUT_ERROR(gasket_.vertex(0, corner));
      VERIFY_INPUT_ERROR(gasket_.neighbour(0, corner));
      VERIFY_INPUT_ERROR(splineField(gasket_, {{1, 0}, corner}));
      VERIFY_INPUT_ERROR(toString(Vertex{{1, 0}, corner}, 3));
    }
    VERIFY_INPUT_ERROR(gasket_.centre(9));
    VERIFY_INPUT_ERROR(gasket_.vertex(9, 0));
    VERIFY_INPUT_ERROR(gasket_.neighbour(9, 0));
    VERIFY_INPUT_ERROR(gasket_.partner(9));
    VERIFY_INPUT_ERROR(gasket_.address(9));
    VERIFY_INPUT_ERROR(simplexEigenmode(gasket_, allCorners(0.0), 10));
  }

  void aFieldOfTheWrongSize() {
    for (const Method method : {Method::FiniteVolumes, Method::FiniteDifferences}) {
      const KernelProblem problem{gasket_, allCorners(0.0), method};
      for (Field u : {Field(), Field(8), Field(16)}) {
        VERIFY_INPUT_ERROR(resample(gasket_, u, 1));
        VERIFY_INPUT_ERROR(solve(problem, u, 0));
        VERIFY_INPUT_ERROR(SimplexSolver(problem).step(u, Scheme::Explicit, 1e-3));
        VERIFY_INPUT_ERROR(SimplexSolver(problem).jump(u, 1));
        VERIFY_INPUT_ERROR(SimplexSolver(problem).leap(u, Scheme::Implicit, 1e-3, 1000));
      }
    }
    VERIFY_INPUT_ERROR(resample(gasket_, Field(9), 16));
  }

  void aProblemOrSchemeWithoutMeaning() {
    for (const KernelProblem& problem :
         {KernelProblem{gasket_, allCorners(std::nan(""))},
          KernelProblem{gasket_, allCorners(0.0), static_cast<Method>(2)}}) {
      VERIFY_INPUT_ERROR(SimplexSolver(problem));
      VERIFY_INPUT_ERROR(stepLimits(problem));
      VERIFY_INPUT_ERROR(spectrum(problem));
    }
    VERIFY_INPUT_ERROR(solve({gasket_}, Field(9), 1, static_cast<Scheme>(4), 0.1));
    VERIFY_INPUT_ERROR(SimplexSolver({gasket_}).leap(Field(9), Scheme::Implicit, -1, 100));
  }

  void aBoundaryOfTheWrongLength() {
    VERIFY_INPUT_ERROR(Problem(gasket_, {1.0, 0.0}));
    Problem problem(gasket_);
    problem.boundary.emplace_back();
    VERIFY_INPUT_ERROR(solve(problem, Field(9), 1));
  }
};

SIERPINSKI_TEST(refusals_test, LibraryRefusalsTest)
#include "refusals_test.moc"
