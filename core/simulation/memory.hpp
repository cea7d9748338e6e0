#pragma once

#include <cstddef>
#include <optional>

#include "sierpinski/error.hpp"
#include "sierpinski/problem.hpp"

namespace sierpinski {

/// The bytes that this process can still take, where the system tells.
std::optional<std::size_t> availableMemory();

/// Throws Error if solving `problem` would not fit. Linux grants memory that it does not have and
/// then kills the process, so waiting for std::bad_alloc is not enough.
void checkMemory(const Problem& problem, std::optional<std::size_t> available);

/// What to say after a std::bad_alloc.
Message outOfMemory();

}  // namespace sierpinski
