#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace sierpinski {

/// How a web page carries a scene: as a block of JSON that no browser runs.

/// Whether a file that begins with `text` is HTML, and so not JSON.
bool isPage(std::string_view text);

/// The script element that carries a scene's JSON. It is escaped, so no text of the scene can end
/// it.
std::string sceneElement(std::string_view json);

/// The JSON of a page's scene element. None if the page has no such element, or only a part of one.
std::optional<std::string> sceneInPage(std::string_view page);

/// `json` with each "<" escaped, so that it means the same but holds nothing that HTML would read.
std::string withoutMarkup(std::string_view json);

}  // namespace sierpinski
