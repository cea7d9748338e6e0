#include <map>
#include <set>

#include "core/domain/cells.hpp"
#include "core/domain/convergence.hpp"
#include "core/domain/vertices.hpp"
#include "fields.hpp"
#include "tests/support/boundaries.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

/// The table of shapes, against what is known of each.
class ShapesTest : public QObject {
  Q_OBJECT

  /// Between x0 and x1, when cells that touch are joined by unit resistors.
  static double resistanceAcross(const Domain& domain) {
    const Field u = solve(problemOn(domain, {1.0, 0.0}), Field(domain.cells()), 100);
    double current = 0;
    for (Cell cell = 0; cell < domain.cells(); ++cell)
      current += contactOf(domain, cell, 1).onBoundary ? 2 * u[cell] : 0;
    return 1 / current;
  }

 private slots:
  void aSimplexIsTheSameAsADomain() {
    for (int d = minCorners; d <= maxCorners; ++d) {
      const Simplex simplex(d, 3);
      const Domain domain(simplex);
      QCOMPARE(domain.rate(), simplex.rate());
      for (Cell cell = 0; cell < simplex.cells(); ++cell) {
        QVERIFY(domain.centre(cell) == simplex.centre(cell) &&
                domain.address(cell) == simplex.address(cell));
        for (int corner = 0; corner < d; ++corner) {
          const Contact contact = contactOf(domain, cell, corner);
          QCOMPARE(contact.count == 1 ? std::optional(contact.sides[0].cell) : std::nullopt,
                   simplex.neighbour(cell, corner));
          QCOMPARE(contact.onBoundary, cell == simplex.cornerCell(corner));
        }
      }
    }
  }

  void contactsAreMutualAndInOnePlace() {
    for (const Shape& shape : allShapes()) {
      const Domain domain(shape, 3);
      for (Cell cell = 0; cell < domain.cells(); ++cell) {
        for (int leg = 0; leg < shape.legCount(); ++leg) {
          for (const Contact::Side& other : contactOf(domain, cell, leg)) {
            QVERIFY(length(pointIn(domain, cell, shape.legEnds[leg]) -
                           pointIn(domain, other.cell, shape.legEnds[other.leg])) < 1e-12);
            const Contact back = contactOf(domain, other.cell, other.leg);
            QVERIFY(std::any_of(back.begin(), back.end(),
                                [&](Contact::Side side) { return side.cell == cell; }));
          }
        }
      }
    }
  }

  void cornersThatMeetAreOneVertex() {
    // A grid, less what lies inside holes; a tree; and 10 + 6 × 7.
    for (const auto& [name, level, count] : {std::tuple{"square", 3, 28 * 28},
                                             {"carpet", 2, 100 - 4},
                                             {"sponge", 1, 64},
                                             {"vicsek", 3, 3 * 125 + 1},
                                             {"gasket-3", 2, 52}}) {
      const Domain domain(name, level);
      std::map<std::size_t, std::set<Cell>> cellsAt;
      forEachCorner(domain,
                    [&](Cell cell, std::size_t index, Point) { cellsAt[index].insert(cell); });
      QCOMPARE(std::ssize(cellsAt), count);
      int corner = 0;
      forEachCorner(domain, [&](Cell cell, std::size_t index, Point) {
        if (domain.shape().dimension > 2) return;
        const Meeting meeting = meetingAt(domain, cell, corner++ % domain.shape().cornerCount());
        QVERIFY(std::set(meeting.cells.begin(), meeting.cells.begin() + meeting.cellCount) ==
                cellsAt[index]);
      });
    }
  }

  void theLowestRatesAreTheKnownOnes() {
    using Known = std::vector<Eigenvalue>;
    const auto check = [](const Problem& problem, const Known& known) {
      const Known found = spectrum(problem, known.size());
      QCOMPARE(found.size(), known.size());
      for (std::size_t i = 0; i < known.size(); ++i) {
        VERIFY_BELOW(std::abs(found[i].value - known[i].value), 6e-5, problem);
        QCOMPARE(found[i].multiplicity, known[i].multiplicity);
      }
    };
    const Condition open = insulated;
    check({{"carpet", 5}}, {{27.6105, 1}, {39.9122, 2}, {67.3512, 1}});
    check({{"carpet", 5}, open}, {{0, 1}, {6.7061, 2}, {17.7892, 1}});
    check({{"sponge", 3}}, {{45.2868, 1}, {54.0872, 3}});
    check({{"sponge", 3}, open}, {{0, 1}, {5.2921, 3}});
    check({{"square", 4}}, {{19.7367, 1}, {49.327, 2}});
    check({{"square", 4}, open}, {{0, 1}, {9.8684, 2}});
    check({{"vicsek", 6}}, {{45.7621, 1}, {102.8689, 3}, {225.6233, 1}});
    check({{"vicsek", 6}, open}, {{0, 1}, {31.2217, 3}, {194.0731, 1}});
    check({{"gasket-3", 6}}, {{15.3084, 1}, {69.0162, 2}, {138.9893, 2}});
    check({{"gasket-3", 6}, open}, {{0, 1}, {33.2565, 2}, {99.8979, 1}});
  }

  void resistancesAreTheKnownOnes() {
    const Field carpet{1.4, 1.7934743202, 2.2527218043, 2.8206972908, 3.5303052278};
    const Field sponge{2.0 / 3, 0.3736190531, 0.2027255895};
    for (const auto& [name, known] :
         {std::pair{"carpet", carpet}, {"sponge", sponge}, {"square", {1, 1, 1}}}) {
      for (int level = 1; level <= std::ssize(known); ++level)
        VERIFY_BELOW(std::abs(resistanceAcross({name, level}) - known[level - 1]), 1e-10,
                     (Problem{{name, level}}));
    }
  }

  void theSquareConvergesAtSecondOrder() {
    const Convergence result =
        measureConvergence({{{"square", 2}}, Scheme::Implicit, 1, [](const Problem& problem) {
                              return cellField(problem.domain, "B");
                            }});
    QVERIFY(std::abs(result.inLevel.back().order.value_or(0) - 2) < 0.1);
    QVERIFY(std::abs(result.inStep.back().order.value_or(0) - 1) < 0.1);
  }

  void whatAShapeLacksIsRefused() {
    const Problem carpet{{"carpet", 4}};
    const Field u(carpet.unknowns());
    QVERIFY_THROWS_EXCEPTION(InputError, Domain("rug", 1));
    QVERIFY_THROWS_EXCEPTION(InputError, Domain("carpet", 7));
    QVERIFY_THROWS_EXCEPTION(InputError, Domain("carpet", -1));
    QVERIFY_THROWS_EXCEPTION(InputError, std::ignore = carpet.domain.centre(4096));
    QVERIFY_THROWS_EXCEPTION(InputError, cellField(carpet.domain, "AI"));
    QVERIFY_THROWS_EXCEPTION(InputError, eigenmode(carpet, 0));
    QVERIFY_THROWS_EXCEPTION(InputError, eigenmode(carpet, 101));
    QVERIFY_THROWS_EXCEPTION(InputError, solve(carpet, Field(3), 1));
    QVERIFY_THROWS_EXCEPTION(InputError, solve(carpet, u, -1));
    QVERIFY_THROWS_EXCEPTION(InputError, solve(carpet, u, 1, Scheme::Implicit));
    QVERIFY_THROWS_EXCEPTION(InputError, solve(carpet, Field(u.size(), NAN), 1));
    QVERIFY_THROWS_EXCEPTION(InputError, solve({carpet.domain, NAN}, u, 1));
    QVERIFY_THROWS_EXCEPTION(InputError,
                             solve({carpet.domain, 0.0, Method::FiniteDifferences}, u, 1));
    QVERIFY(spectrum(carpet, 0).empty());
  }
};

SIERPINSKI_TEST(shapes_test, ShapesTest)
#include "shapes_test.moc"
