#pragma once

#include <string>

#include "core/scene/scene.hpp"

/// What it takes to open a scene file of an earlier version, as far as that has other meanings.
namespace sierpinski {

/// The view that a file of version 1 means by the keys that it leaves out.
View viewOfVersionOne();

/// The text of a start or a source in a file before version 4, as it is written today. In a formula
/// of such a file, a comma that may either mark decimals or separate arguments separates them.
std::string upgradedStart(const std::string& text);

/// What the second run of a file before version 4 inherits from the first, on another shape. Cells
/// keep their letters and not their places, and what the shape has no letters for is dropped.
Run inheritedByLetters(const Run& first, const Shape& shape);

/// A file of version 3 could be saved at "stage 0", which showed the sections that its stages are
/// laid over. This makes that scene a stage of its own, and returns its number.
std::size_t addAsLastStage(Lesson& lesson, const Scene& shown);

/// Completes a scene that has been read from a file of this version.
void upgrade(Scene& scene, std::int64_t version);

}  // namespace sierpinski
