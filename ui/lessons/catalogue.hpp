#pragma once

#include <vector>

#include "ui/document/draft.hpp"

namespace sierpinski {

/// The shipped lessons in the order of a lecture, then the user's own by file name.
std::vector<Origin> allLessons();

/// Throws InputError.
Scene loadFrom(const Origin& origin);

}  // namespace sierpinski
