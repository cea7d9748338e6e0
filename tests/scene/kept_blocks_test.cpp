#include "core/simulation/kept_blocks.hpp"

#include <deque>
#include <map>
#include <set>

#include "tests/support/random_scene.hpp"
#include "tests/support/suite.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

/// A block is never read, so the address of one byte stands for it.
class KeptBlocksTest : public QObject {
  Q_OBJECT

  static inline std::multiset<void*> released;
  static void release(void* start) { released.insert(start); }

 private slots:
  void init() { released.clear(); }

  void aBlockServesOneRequestOfItsOwnSize() {
    KeptBlocks blocks(release);
    char block = 0;
    constexpr std::size_t bytes = 1 << 20;
    blocks.keep(&block, bytes);
    QCOMPARE(blocks.take(bytes - 8), nullptr);
    QCOMPARE(blocks.take(bytes + 8), nullptr);
    QCOMPARE(blocks.take(bytes), static_cast<void*>(&block));
    QCOMPARE(blocks.take(bytes), nullptr);
    QVERIFY(released.empty());
  }

  void theOldestBlockMakesRoom() {
    KeptBlocks blocks(release);
    std::array<char, 3> block{};
    for (char& each : block) blocks.keep(&each, KeptBlocks::mostBytes / 2);
    QCOMPARE(released, std::multiset<void*>{block.data()});
  }

  void noBlockIsLostOrGivenTwiceAndLittleIsHeld() {
    const std::array<std::size_t, 6> sizes{100, 64 << 10, 300'000, 12 << 20, 32 << 20, 40 << 20};
    KeptBlocks blocks(release);
    Dice dice(1);
    std::deque<char> made;
    std::map<void*, std::size_t> held;
    const auto forgetReleased = [&] {
      for (void* start : std::exchange(released, {})) QCOMPARE(held.erase(start), 1U);
    };
    std::size_t mostHeld = 0;
    for (int turn = 0; turn < 5000; ++turn) {
      // Every other thousand turns has only small blocks, so that their count is the limit.
      const std::size_t bytes = sizes.at(dice.below(turn / 1000 % 2 == 0 ? sizes.size() : 3));
      if (!dice.oneIn(3)) {
        held[&made.emplace_back()] = bytes;
        blocks.keep(&made.back(), bytes);
      } else if (void* start = blocks.take(bytes)) {
        QCOMPARE(held[start], bytes);
        held.erase(start);
      } else {
        for (const auto& [other, size] : held) QVERIFY(size != bytes);
      }
      forgetReleased();
      std::size_t total = 0;
      for (const auto& [start, size] : held) {
        QVERIFY(size != sizes.front() && size != sizes.back());
        total += size;
      }
      QVERIFY(total <= KeptBlocks::mostBytes);
      mostHeld = std::max(mostHeld, held.size());
    }
    QCOMPARE(mostHeld, KeptBlocks::mostBlocks);
    blocks.releaseAll();
    forgetReleased();
    QVERIFY(held.empty());
  }
};

SIERPINSKI_TEST(kept_blocks_test, KeptBlocksTest)
#include "kept_blocks_test.moc"
