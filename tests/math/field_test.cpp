#include "sierpinski/field.hpp"

#include "core/math/nested_cells.hpp"
#include "fields.hpp"
#include "sierpinski/error.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class FieldTest : public QObject {
  Q_OBJECT

 private slots:
  void startsAgreeAcrossLevels() {
    for (int d = minCorners; d <= maxCorners; ++d) {
      const Simplex fine(d, 5);
      const auto starts = [d](const Simplex& simplex) {
        return std::vector{splineField(simplex, parseVertex("ABB.B", d)),
                           splineField(simplex, parseVertex("BAB.A", d)),
                           splineField(simplex, parseVertex(".B", d)),
                           cellField(simplex, parseAddress("BAB", d)), randomField(simplex, 7)};
      };
      const std::vector<Field> detailed = starts(fine);
      for (int level = 0; level < fine.level(); ++level) {
        const std::vector<Field> coarse = starts(fine.atLevel(level));
        for (std::size_t i = 0; i < coarse.size(); ++i) {
          VERIFY_BELOW(difference(resample(fine, detailed[i], level), coarse[i]), 1e-15,
                       KernelProblem{fine.atLevel(level)});
        }
      }
    }
  }

  void vertexSplinesHaveTheSameMeans() {
    for (int d = minCorners; d <= maxCorners; ++d) {
      for (const int level : {1, 2, 3, 4, levelWithin(d, 300'000)}) {
        const Simplex simplex(d, level);
        for (const char* text : {"ABB.B", ".A", "AA.A", "A.B"}) {
          const Vertex vertex = parseVertex(text, d);
          const Field means = vertices::toCells(simplex, vertices::spline(simplex, vertex));
          VERIFY_BELOW(difference(means, splineField(simplex, vertex)), 1e-15,
                       KernelProblem{simplex});
        }
      }
    }
  }

  void noiseIsBoundedAndRoughOnEveryLevel() {
    for (int d = minCorners; d <= 4; ++d) {
      for (const int level : {4, 7, 10}) {
        const Simplex simplex(d, level);
        Field u = randomField(simplex, 3);
        QVERIFY(summarise(u).minimum >= 0 && summarise(u).maximum <= 1);
        const Field smooth =
            resample(simplex.atLevel(level - 1), resample(simplex, u, level - 1), level);
        std::transform(u.begin(), u.end(), smooth.begin(), u.begin(), std::minus());
        QVERIFY(summarise(u).norm > 0.025);
      }
    }
    QVERIFY(difference(randomField(Simplex(3, 5), 1), randomField(Simplex(3, 5), 2)) > 0.3);
  }

  void summariesHoldAtAnyScale() {
    for (const double scale : {1.0, 1e300, 1e-300}) {
      Field u(10001, scale);
      u[4100] = -3 * scale;
      u[10000] = 5 * scale;
      const Summary summary = summarise(u);
      QCOMPARE(summary.coldest, 4100U);
      QCOMPARE(summary.hottest, 10000U);
      QCOMPARE(summary.minimum / scale, -3.0);
      QCOMPARE(summary.maximum / scale, 5.0);
      QCOMPARE(summary.heat / scale, 1.0);
      QCOMPARE(summary.norm / scale, std::sqrt(10033.0 / 10001));
    }
  }

  void summariesDoNotHideNan() {
    Field u(100, 1.0);
    u[17] = std::nan("");
    QVERIFY(std::isnan(summarise(u).maximum));
  }

  void aFieldOfAnotherSizeIsRefused() {
    QVERIFY_THROWS_EXCEPTION(InputError, resample(Simplex(3, 2), Field(8), 1));
  }
};

SIERPINSKI_TEST(field_test, FieldTest)
#include "field_test.moc"
