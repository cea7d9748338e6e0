#include "core/math/parallel.hpp"

#include <algorithm>
#include <charconv>
#include <cstdlib>
#include <cstring>

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/parallel_for.h>

#include "sierpinski/threads.hpp"

namespace sierpinski {
namespace {

constexpr auto parallelism = tbb::global_control::max_allowed_parallelism;

/// 0 if the environment sets no cap.
int environmentThreads() {
  int threads = 0;
  if (const char* text = std::getenv("SIERPINSKI_THREADS")) {
    std::from_chars(text, text + std::strlen(text), threads);
  }
  return std::max(threads, 0);
}

}  // namespace

ThreadLimit::ThreadLimit(int threads)
    : control_(std::make_shared<tbb::global_control>(parallelism, std::max(threads, 1))) {}

int threadCount() {
  static const int cap = environmentThreads();
  if (cap == 1) return 1;
  const int allowed = std::min(static_cast<int>(tbb::global_control::active_value(parallelism)),
                               tbb::this_task_arena::max_concurrency());
  return cap > 0 ? std::min(cap, allowed) : allowed;
}

void parallelFor(std::size_t count, std::size_t grain, const RangeWork& work) {
  const std::size_t grains = count / std::max<std::size_t>(grain, 1);
  const std::size_t threads = grains < 2 ? 1 : threadCount();
  if (threads == 1) return work(0, count);

  // Several ranges a thread, so that one which shares its core with a renderer holds nobody up.
  const std::size_t ranges = std::min(grains, 4 * threads);
  const auto run = [&] {
    tbb::parallel_for(std::size_t{0}, ranges, [&](std::size_t range) {
      work(count * range / ranges, count * (range + 1) / ranges);
    });
  };
  if (threads == static_cast<std::size_t>(tbb::this_task_arena::max_concurrency())) return run();
  tbb::task_arena(static_cast<int>(threads)).execute(run);
}

}  // namespace sierpinski
