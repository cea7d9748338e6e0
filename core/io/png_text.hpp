#pragma once

#include <cstddef>
#include <functional>
#include <istream>
#include <optional>
#include <string>
#include <string_view>

namespace sierpinski {

/// A callback that gets a text chunk's keyword and its text, or no text if that is damaged or too
/// long.
using PngTextReader = std::function<void(const std::string&, std::optional<std::string>)>;

/// Reads the text chunks whose keywords begin with `prefix`. False if `in` is no PNG.
///
/// Image libraries inflate all of a picture's text before one can ask for its size, and a small
/// file can hold gigabytes. Here no more than `maxBytes` of any chunk are ever in memory.
bool readPngTexts(std::istream& in, std::string_view prefix, std::size_t maxBytes,
                  const PngTextReader& reader);

}  // namespace sierpinski
