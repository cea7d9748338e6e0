#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace sierpinski {

/// How a web page carries a scene: as a block of JSON that no browser runs.

/// Whether a file that begins so is HTML, and so no JSON.
bool isPage(std::string_view text);

/// The element. No text of the scene can end it.
std::string sceneElement(std::string_view json);

/// The JSON in it, which means the same. None if the page has no such element, or not all of it.
std::optional<std::string> sceneInPage(std::string_view page);

/// Valid JSON with the same meaning, but with nothing that HTML would read.
std::string withoutMarkup(std::string_view json);

}  // namespace sierpinski
