#pragma once

#include <QString>
#include <vector>

#include "ui/document/draft.hpp"

namespace sierpinski {

struct Chapter {
  Message title;
  std::vector<Origin> lessons;
};

/// The shipped lessons in the order of a course, then a chapter of the user's own, if any, by file
/// name.
std::vector<Chapter> course();

/// The lessons of all chapters of course(), in order.
std::vector<Origin> allLessons();

/// A name for a lesson's file, without an ending, that is made of its title and that any system
/// takes.
QString fileNameOf(const Lesson& lesson);

/// Loads the scene of a file or a preset. A shipped lesson comes at its first stage. Throws
/// InputError.
Scene loadFrom(const Origin& origin);

}  // namespace sierpinski
