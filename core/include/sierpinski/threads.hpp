#pragma once

#include <memory>

namespace sierpinski {

/// How many threads the library may use now. The environment variable SIERPINSKI_THREADS and any
/// living ThreadLimit cap it. With 1, all work stays on the calling thread.
int threadCount();

/// Caps the library's threads, in the whole process, for as long as it lives.
class ThreadLimit {
 public:
  explicit ThreadLimit(int threads);

 private:
  std::shared_ptr<void> control_;
};

}  // namespace sierpinski
