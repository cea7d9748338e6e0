#pragma once

#include <vector>

#include "ui/document/document.hpp"

namespace sierpinski {

/// The shipped lessons in the order of a lecture, then the user's own by file name.
std::vector<Origin> allLessons();

/// Throws InputError.
Scene loadFrom(const Origin& origin);

/// The lesson after `current`, or before it for a negative `direction`; none past either end.
/// From a scene that is no lesson, it is the first.
std::optional<Origin> neighbourLesson(const Origin& current, int direction);

}  // namespace sierpinski
