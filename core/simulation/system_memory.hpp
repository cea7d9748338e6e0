#pragma once

#include <cstddef>
#include <optional>

namespace sierpinski {

/// The bytes that this process can still take, where the system tells.
std::optional<std::size_t> availableMemory();

/// The bytes of private memory that this process has in use, or 0 where the system does not tell.
std::size_t takenMemory();

}  // namespace sierpinski
