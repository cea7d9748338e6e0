#pragma once

#include <cstddef>
#include <filesystem>
#include <string>

#include "core/scene/scene.hpp"

namespace sierpinski {

inline constexpr int sceneVersion = 4;
inline constexpr std::size_t maxSceneBytes = std::size_t{64} << 20;
inline constexpr int maxSceneNesting = 16;
/// A start read from a file is copied into the scene up to this size; a larger one is referred to.
inline constexpr std::size_t maxEmbeddedCells = std::size_t{1} << 20;
/// The most JSON values in a scene file, as each takes memory to read. It is more than two runs
/// with a table and every touch have.
inline constexpr std::size_t maxSceneValues = 5'000'000;

/// Reads a scene's JSON in UTF-8. Relative paths in it start at `folder`, and their tables are left
/// to be read. A lesson opens at its first stage, unless the file names another. Throws InputError,
/// naming the key or the line.
Scene parseScene(const std::string& text, const std::filesystem::path& folder = {});

/// The scene as JSON. `destination` is the scene file that will hold the text. Without one, as for
/// a picture or a page that may be published, a table that is too large to copy is referred to by
/// its name alone.
std::string sceneText(const Scene& scene, const std::filesystem::path& destination = {});

}  // namespace sierpinski
