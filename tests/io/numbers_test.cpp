#include "core/io/numbers.hpp"

#include <bit>
#include <cmath>
#include <limits>
#include <random>

#include "tests/support/files.hpp"
#include "tests/support/suite.hpp"

namespace sierpinski::test {

class NumbersTest : public QObject {
  Q_OBJECT

 private slots:
  void readsEverySpelling() {
    const std::vector<std::pair<std::string, double>> spellings{
        {"0.5", 0.5},        {"0,5", 0.5},          {",5", 0.5},
        {"+5e-6", 5e-6},     {"9,8E-2", 0.098},     {"−1", -1},
        {" 7\u00A0", 7},     {"1.234", 1.234},      {"0,125", 0.125},
        {"1,234.5", 1234.5}, {"1.234,5", 1234.5},   {"1\u202F234,5", 1234.5},
        {"1'234.5", 1234.5}, {"1,234,567", 1234567}};
    for (const auto& spelling : spellings) QCOMPARE(parseNumber(spelling.first), spelling.second);
  }

  void refusesTheRestByName() {
    for (const char* text : {"", "-", ".", "nan", "inf", "1e999", "--1", "+-1", "1.2.3", "1,2.3",
                             "1 2", "0x10", "5%", "1e", "1e2.5", "0,5,", "1,234.567,8"}) {
      VERIFY_REFUSED(InputError, QString("'%1' is not a finite number").arg(text),
                     parseNumber(text));
    }
    VERIFY_REFUSED(InputError, "Write 1234 or 1.2340", parseNumber("1,234"));
  }

  void readsWholeNumbers() {
    constexpr auto largest = std::numeric_limits<std::int64_t>::max();
    QCOMPARE(parseInteger("2e5", 0, largest), 200000);
    QCOMPARE(parseInteger("200 000", 0, largest), 200000);
    QCOMPARE(parseInteger("−3", -3, 0), -3);
    QCOMPARE(parseInteger("+9223372036854775807", 0, largest), largest);
    for (const char* text : {"0", "5001", "1.5", "1,000", "1.000", "1e30", "nan", ""}) {
      VERIFY_REFUSED(InputError, "from 1 to 5000", parseInteger(text, 1, 5000));
    }
  }

  void writesShortText() {
    QCOMPARE(formatNumber(0.1), "0.1");
    QCOMPARE(formatNumber(5e-6), "5e-6");
    QCOMPARE(formatNumber(1e100), "1e100");
    QCOMPARE(formatNumber(0.012345, 3), "0.0123");
    QCOMPARE(formatNumber(1.70666e-5, 3), "1.71e-5");
  }

  void anyNumberRoundTrips() {
    std::mt19937_64 random(1);
    for (int i = 0; i < 20000; ++i) {
      const std::uint64_t bits = random();
      const auto number = std::bit_cast<double>(bits);
      if (!std::isfinite(number)) continue;
      QCOMPARE(std::bit_cast<std::uint64_t>(parseNumber(formatNumber(number))), bits);
    }
  }
};

}  // namespace sierpinski::test

SIERPINSKI_TEST(numbers_test, sierpinski::test::NumbersTest)
#include "numbers_test.moc"
