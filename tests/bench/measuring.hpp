#pragma once

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <functional>
#include <string>
#include <utility>

namespace sierpinski::bench {

using Work = std::function<void()>;

/// The shortest of several runs, in seconds: other load on the machine only ever adds time.
inline double fastest(const Work& work, int runs = 5) {
  using Clock = std::chrono::steady_clock;
  const auto deadline = Clock::now() + std::chrono::milliseconds(300);
  std::chrono::duration<double> best = std::chrono::hours(1);
  for (int run = 0; run < runs || Clock::now() < deadline; ++run) {
    const auto start = Clock::now();
    work();
    best = std::min<decltype(best)>(best, Clock::now() - start);
  }
  return best.count();
}

struct Timing {
  double oneThread = 0;
  double allThreads = 0;

  void improve(Timing other) {
    oneThread = std::min(oneThread, other.oneThread);
    allThreads = std::min(allThreads, other.allThreads);
  }
};

inline Timing worseOf(Timing a, Timing b) {
  return {std::max(a.oneThread, b.oneThread), std::max(a.allThreads, b.allThreads)};
}

/// The best of several turns of each, so that a change of load falls on both.
inline std::pair<Timing, Timing> inTurns(const std::function<Timing()>& timeBaseline,
                                         const std::function<Timing()>& timeOurs, int turns) {
  std::pair best{Timing{HUGE_VAL, HUGE_VAL}, Timing{HUGE_VAL, HUGE_VAL}};
  for (int turn = 0; turn < turns; ++turn) {
    best.first.improve(timeBaseline());
    best.second.improve(timeOurs());
  }
  return best;
}

/// inTurns() for a baseline that runs on one thread only.
inline std::pair<double, Timing> inTurns(const std::function<double()>& timeBaseline,
                                         const std::function<Timing()>& timeOurs, int turns) {
  const auto [baseline, ours] = inTurns([&] { return Timing{timeBaseline()}; }, timeOurs, turns);
  return {baseline.oneThread, ours};
}

class Report {
 public:
  static void heading(const char* title, const char* baseline) {
    std::printf("\n%-36s %9s %9s %9s %8s %8s  %s\n", title, baseline, "1 thread", "all", "ratio 1",
                "all", "target");
  }

  /// A `target` of 0 is for information only.
  void speedUp(const std::string& name, double baseline, Timing ours, double target) {
    const double ratio = baseline / ours.oneThread;
    std::printf("%-36s %9.3f %9.3f %9.3f %7.1fx %7.1fx", name.c_str(), baseline, ours.oneThread,
                ours.allThreads, ratio, baseline / ours.allThreads);
    if (target > 0) return verdict(">=", target, ratio >= target);
    std::printf("\n");
  }

  /// The target is for the program as it runs, on all threads.
  void cost(const std::string& name, double baseline, Timing ours, double target) {
    std::printf("%-36s %9.3f %9.3f %9.3f %7.2fx %7.2fx", name.c_str(), baseline, ours.oneThread,
                ours.allThreads, ours.oneThread / baseline, ours.allThreads / baseline);
    verdict("<=", target, ours.allThreads <= target * baseline);
  }

  /// The target holds on one thread and on all, each against the baseline on as many.
  void slowDown(const std::string& name, const std::function<Timing()>& timeBaseline,
                const std::function<Timing()>& timeOurs, double target, int turns = 3) {
    const auto [baseline, ours] = inTurns(timeBaseline, timeOurs, turns);
    const double one = ours.oneThread / baseline.oneThread;
    const double all = ours.allThreads / baseline.allThreads;
    std::printf("%-36s %9.3f %9.3f %9.3f %7.2fx %7.2fx", name.c_str(), baseline.oneThread,
                ours.oneThread, ours.allThreads, one, all);
    verdict("<=", target, one <= target && all <= target);
  }

  void verdict(const char* relation, double target, bool met) {
    std::printf("  %s %-3g %s\n", relation, target, met ? "met" : "MISSED");
    std::fflush(stdout);
    missed_ += met ? 0 : 1;
  }

  [[nodiscard]] int missed() const { return missed_; }

 private:
  int missed_ = 0;
};

}  // namespace sierpinski::bench
