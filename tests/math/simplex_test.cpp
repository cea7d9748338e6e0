#include "sierpinski/simplex.hpp"

#include <set>

#include "fields.hpp"
#include "sierpinski/error.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

class SimplexTest : public QObject {
  Q_OBJECT

  template <class Work>
  static QString refusal(Work work) {
    try {
      work();
    } catch (const InputError& error) {
      return error.what();
    }
    return {};
  }

 private slots:
  void levelsAreLimited() {
    QCOMPARE(Simplex::deepestLevel(2), 24);
    QCOMPARE(Simplex::deepestLevel(3), 15);
    QCOMPARE(Simplex::deepestLevel(4), 12);
    QVERIFY(refusal([] { return Simplex(3, 16); }).contains("0 to 15"));
    QVERIFY(refusal([] { return Simplex(3, -1); }).contains("0 to 15"));
    QVERIFY(refusal([] { return Simplex(9, 1); }).contains("2 to 8"));
  }

  void addressesAreReadAndWritten() {
    QCOMPARE(parseAddress("aBc", 3), (Address{3, 5}));
    QCOMPARE(parseVertex(".c", 3), (Vertex{{0, 0}, 2}));
    QCOMPARE(toString(parseVertex("abb.c", 3), 3), "ABB.C");
    std::mt19937 random(1);
    for (int d = minCorners; d <= maxCorners; ++d) {
      const Simplex simplex(d, Simplex::deepestLevel(d));
      for (int i = 0; i < 100; ++i) {
        const auto cell = static_cast<Cell>(random() % simplex.cells());
        QCOMPARE(parseAddress(simplex.address(cell), d), (Address{simplex.level(), cell}));
      }
    }
  }

  void badAddressesAreExplained() {
    for (const char* text : {"ABD", "A B", "é", "A.B", "@", "`"}) {
      QVERIFY2(refusal([&] { return parseAddress(text, 3); }).contains("A to C"), text);
    }
    for (const char* text : {"", ".", "AB", "AB.", "AB.D", "A.BC", "A..B", "D.A"}) {
      QVERIFY2(refusal([&] { return parseVertex(text, 3); }).contains("A to C"), text);
    }
    const QString message = refusal([] { return parseAddress(std::string(100000, 'B'), 3); });
    QVERIFY(message.contains("at most 15"));
    QVERIFY(message.size() < 200);
  }

  void edgesHaveLengthOne() {
    const Simplex simplex(4, 0);
    for (int i = 0; i < 4; ++i) {
      for (int j = 0; j < i; ++j) QCOMPARE(length(simplex.corner(i) - simplex.corner(j)), 1.0);
    }
    QCOMPARE(Simplex(2, 2).centre(1).x, 0.375);
  }

  void neighboursShareAVertex() {
    for (int d = minCorners; d <= maxCorners; ++d) {
      const Simplex simplex(d, 3);
      std::set<std::size_t> indices;
      for (Cell cell = 0; cell < simplex.cells(); ++cell) {
        for (int i = 0; i < d; ++i) {
          const std::size_t index = vertices::index(simplex, cell, i);
          indices.insert(index);
          const auto other = simplex.neighbour(cell, i);
          QCOMPARE(!other, cell == simplex.cornerCell(i));
          if (!other) continue;
          int shared = 0;
          for (int j = 0; j < d; ++j) {
            if (vertices::index(simplex, *other, j) != index) continue;
            ++shared;
            QCOMPARE(simplex.neighbour(*other, j), cell);
            QVERIFY(length(simplex.vertex(cell, i) - simplex.vertex(*other, j)) < 1e-14);
          }
          QCOMPARE(shared, 1);
        }
      }
      QCOMPARE(indices.size(), vertices::count(simplex));
      QCOMPARE(*indices.rbegin() + 1, vertices::count(simplex));
    }
  }

  void partnersSwapTheirLastLetters() {
    const Simplex simplex(3, 4);
    QCOMPARE(simplex.partner(parseAddress("CABB", 3).cell), parseAddress("CBAA", 3).cell);
    QVERIFY(!simplex.partner(parseAddress("BBBB", 3).cell));
  }
};

SIERPINSKI_TEST(simplex_test, SimplexTest)
#include "simplex_test.moc"
