#include <QFile>

#include "dense.hpp"
#include "fields.hpp"
#include "sierpinski/field.hpp"
#include "sierpinski/solver.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class PaperTest : public QObject {
  Q_OBJECT

  /// The columns of a table, without the addresses.
  static std::vector<Field> table(const QString& name, const Simplex& simplex) {
    QFile file(QString(TEST_DATA) + '/' + name);
    if (!file.open(QIODevice::ReadOnly)) return {};
    std::vector<Field> columns(file.readLine().count(','), Field(simplex.cells()));
    while (!file.atEnd()) {
      const QList<QByteArray> row = file.readLine().trimmed().split(',');
      const Cell cell = parseAddress(row[0].toStdString(), simplex.corners()).cell;
      for (int i = 1; i < row.size(); ++i) columns.at(i - 1).at(cell) = row[i].toDouble();
    }
    return columns;
  }

  static void checkExperiment(const QString& name, const Simplex& simplex, const char* vertex,
                              double h, const std::vector<int>& steps) {
    const std::vector<Field> columns = table(name, simplex);
    QCOMPARE(columns.size(), steps.size());
    const KernelProblem problem{simplex};
    SimplexSolver solver(problem);
    Field u = splineField(simplex, parseVertex(vertex, simplex.corners()));
    for (std::size_t i = 0; i < steps.size(); ++i) {
      solver.step(u, Scheme::Explicit, h, i == 0 ? 0 : steps[i] - steps[i - 1]);
      VERIFY_BELOW(difference(u, columns[i]) / magnitude(columns[i]), 1e-9, problem);
    }
  }

  /// The paper's construction: d copies on the diagonal, joined at corners. Its corner i is row
  /// I_i(m), with I_i(1) = 1 and I_i(m) = I_i(m − 1) + (i − 1) d^(m − 2), all counted from 1.
  static std::vector<Field> blockMatrix(int d, int level) {
    std::vector<Field> matrix{{0}};
    std::vector<std::size_t> corners(d, 0);
    for (int m = 1; m <= level; ++m) {
      const std::size_t size = matrix.size();
      std::vector<Field> next(d * size, Field(d * size));
      for (std::size_t row = 0; row < next.size(); ++row) {
        std::copy_n(matrix[row % size].data(), size, &next[row][row / size * size]);
      }
      for (int i = 0; i < d; ++i) {
        for (int j = 0; j < d; ++j) {
          if (i == j) continue;
          const std::size_t row = i * size + corners[j];
          next[row][j * size + corners[i]] = -1;
          next[row][row] = m == 1 ? d - 1 : d;
        }
      }
      for (int i = 0; i < d; ++i) corners[i] += i * size;
      matrix = next;
    }
    return matrix;
  }

 private slots:
  void gasketExperiment() {
    checkExperiment("paper-gasket.csv", {3, 6}, "ABBBBB.B", 5e-6, {0, 10, 100, 500, 200000});
  }

  void tetrahedronExperiment() {
    checkExperiment("paper-tetrahedron.csv", {4, 4}, "ABBB.B", 1e-5, {0, 10, 50, 100, 500, 100000});
  }

  void mixedCorners() {
    const KernelProblem problem{Simplex(3, 3), {1.0, std::nullopt, -0.5}};
    const std::vector<Field> columns = table("mixed-corners.csv", problem.simplex);
    QCOMPARE(columns.size(), 5U);
    const Field start = splineField(problem.simplex, parseVertex("BC.A", 3));
    VERIFY_BELOW(difference(start, columns[0]), 1e-9 * magnitude(columns[0]), problem);
    auto column = columns.begin() + 1;
    for (const Scheme scheme :
         {Scheme::Exact, Scheme::Explicit, Scheme::Implicit, Scheme::CrankNicolson}) {
      const Field u = solve(problem, start, 0.01, scheme, 1e-3);
      VERIFY_BELOW(difference(u, *column), 1e-9 * magnitude(*column), problem);
      ++column;
    }
  }

  void blockMatrixIsOurInsulatedMatrix() {
    for (const int d : {3, 4}) {
      for (int level = 1; level <= 4; ++level) {
        QVERIFY(denseLaplacian({Simplex(d, level), allCorners(std::nullopt)}) ==
                blockMatrix(d, level));
      }
    }
  }

  void stepLimitsOfTheGasket() {
    const StepLimits limits = stepLimits({Simplex(3, 6)});
    QCOMPARE(limits.monotone * 15625, 2.0 / 12);
    QCOMPARE(limits.paper * 15625, 2.0 / 9);
    QCOMPARE(limits.stable * 15625, 4.0 / 15);
    const StepLimits vertex = stepLimits({Simplex(3, 6), 0.0, Method::FiniteDifferences});
    QCOMPARE(vertex.stable * 15625, 2.0 / 9);
  }

  void finiteDifferencesHaveTheSameCellMeans() {
    for (const KernelProblem& problem : smallProblems(300)) {
      if (problem.method != Method::FiniteDifferences) continue;
      const Simplex& simplex = problem.simplex;
      const Field start = noise(problem);
      const double h = stepLimits(problem).monotone;
      for (const Scheme scheme :
           {Scheme::Exact, Scheme::Explicit, Scheme::Implicit, Scheme::CrankNicolson}) {
        const Field u = solve(problem, start, 7.5 * h, scheme, h);
        const Field cells = solve(KernelProblem{simplex, problem.corners},
                                  vertices::toCells(simplex, start), 7.5 * h, scheme, h);
        VERIFY_BELOW(difference(vertices::toCells(simplex, u), cells), 1e-12, problem);
      }
    }
  }
};

SIERPINSKI_TEST(paper_test, PaperTest)
#include "paper_test.moc"
