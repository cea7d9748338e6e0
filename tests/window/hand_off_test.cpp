#include <atomic>

#include "tests/support/random_scene.hpp"
#include "tests/support/suite.hpp"
#include "tests/window/user.hpp"

using namespace sierpinski;
using namespace sierpinski::test;

/// The threads without the window.
class HandOffTest : public QObject {
  Q_OBJECT

 private slots:
  void onlyTheNewestJobIsDelivered() {
    Worker worker;
    Dice dice(8);
    int newest = 0;
    int outdated = 0;
    int delivered = -1;
    for (; newest < 3000; ++newest) {
      worker.submit([&, number = newest](const std::stop_token&, const Worker::Deliver& deliver) {
        deliver([&, result = std::vector<int>(50, number)] {
          outdated += static_cast<int>(result.back() != newest);
          delivered = result.back();
        });
      });
      if (dice.oneIn(2)) std::this_thread::yield();
      if (dice.oneIn(3)) QCoreApplication::processEvents();
      if (dice.oneIn(100)) waitUntil([&] { return delivered == newest; }, "the result comes");
    }
    QCOMPARE(outdated, 0);
  }

  void aRunningJobIsStoppedAndAFailureIsTold() {
    std::atomic<bool> running = false;
    QString reason;
    Worker worker;
    connect(&worker, &Worker::failed, this, [&](const QString& text) { reason = text; });
    worker.submit([&](const std::stop_token& stop, const Worker::Deliver&) {
      for (running = true; !stop.stop_requested();) std::this_thread::yield();
      throw Cancelled();
    });
    waitUntil([&] { return running.load(); }, "the job runs");
    worker.submit([](const std::stop_token&, const Worker::Deliver&) { throw std::bad_alloc(); });
    waitUntil([&] { return !reason.isEmpty(); }, "the failure is told");
    QVERIFY(reason.contains("not enough memory"));
  }

  void aWorkerEndsWhateverItIsDoing() {
    Dice dice(7);
    std::atomic<int> ended = 0;
    constexpr int workers = 2000;
    for (int i = 0; i < workers; ++i) {
      Worker worker([&] { ++ended; });
      if (dice.oneIn(2)) worker.submit([](const std::stop_token&, const Worker::Deliver&) {});
      if (dice.oneIn(2)) QThread::usleep(dice.below(200));
    }
    QCOMPARE(ended.load(), workers);
  }

  void whatAThreadOwnsIsWholeUntilItIsDestroyed() const {
    static std::atomic<std::int64_t> lastSeen = 0;
    struct Owned {
      Owned() = default;
      Q_DISABLE_COPY_MOVE(Owned)
      ~Owned() { lastSeen = value; }
      std::int64_t value = 0;
    };
    {
      const Worker worker([] {
        thread_local Owned owned;
        owned.value = 42;
      });
    }
    QTRY_COMPARE(lastSeen.load(), 42);
  }

  void thePlayerEndsOnTheRightFrameWhateverHappens() {
    Dice dice(9);
    Document document;
    Player player(document);
    Worker reader;  // It stands for the renderer, which reads frames on a third thread.
    connect(&player, &Player::framesChanged, this, [&] {
      const auto frame = player.frames().front();
      QVERIFY(frame->problem() == document.run().problem);
      reader.submit([frame](const auto&, const auto&) { std::ignore = frame->means(0); });
      QVERIFY(std::abs(frame->means(0)[0] - frame->summary().heat) < 1e-12);
    });
    document.open(Draft({{Run{}}, {.end = 0.03}}));
    const Message name = Message::tr("Paint");
    for (int round = 0; round < 60; ++round) {
      for (int action = 0; action < 6; ++action) {
        if (dice.oneIn(3)) document.editRun(name, [&](Run& run) { run = randomRun(dice, 0.03); });
        if (dice.oneIn(3))
          document.editRun(name,
                           [&](Run& run) { addTouch(run, randomTouch(dice, run.domain(), 0.03)); });
        if (dice.oneIn(5)) document.undo();
        player.scrub(dice.between(0, 1));
        player.setPlaying(dice.oneIn(2));
        QTest::qWait(dice.below(2));
      }
      player.setPlaying(false);
      waitUntil([&] { return player.isSettled(); }, "the frame comes");
      QVERIFY(std::ranges::equal(player.frames()[0]->unknowns(),
                                 Simulation(document.run()).frameAt(player.time())->unknowns()));
    }
  }
};

SIERPINSKI_TEST(hand_off_test, HandOffTest)
#include "hand_off_test.moc"
