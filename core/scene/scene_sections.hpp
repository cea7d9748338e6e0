#pragma once

#include <array>
#include <filesystem>

#include "core/scene/json_section.hpp"
#include "core/scene/property.hpp"
#include "core/scene/scene.hpp"

namespace sierpinski {

/// The parts of a scene's JSON that say what is solved and shown.
inline constexpr std::array sectionNames{"problem", "compare", "time", "view"};

/// Asks `top` for each of the sections. Throws InputError.
Scene readSections(JsonSection& top, const SceneSource& source);
Json writeSections(const Scene& scene, const std::filesystem::path& folder);

}  // namespace sierpinski
