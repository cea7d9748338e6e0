#pragma once

#include <cstddef>
#include <functional>

namespace sierpinski {

/// How many values of a field are worth waking a thread for, in one pass over them.
inline constexpr std::size_t fieldGrain = 1 << 18;

using RangeWork = std::function<void(std::size_t begin, std::size_t end)>;

/// Calls `work` on ranges that tile [0, count), on several threads if there are at least two
/// `grain`s. The ranges depend on the thread count, so results must not depend on the ranges.
void parallelFor(std::size_t count, std::size_t grain, const RangeWork& work);

}  // namespace sierpinski
