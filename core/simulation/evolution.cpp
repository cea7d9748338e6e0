#include "core/simulation/evolution.hpp"

namespace sierpinski {

std::unique_ptr<Evolution> makeEvolution(const Run& run, std::size_t spareBytes) {
  return run.scheme == Scheme::Exact ? makeExactEvolution(run)
                                     : makeSteppedEvolution(run, spareBytes);
}

}  // namespace sierpinski
