#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace sierpinski {

/// The system's path for UTF-8 text, which all of the program's text is. toText() is the inverse.
std::filesystem::path toPath(std::string_view text);
std::string toText(const std::filesystem::path& path);

/// `text` without the white space at either end, no-break spaces included.
std::string_view trimmed(std::string_view text);
/// Splits at `separator`, and trims each part. Empty text has no parts.
std::vector<std::string_view> splitList(std::string_view text, char separator);
/// `text` with its ASCII letters in lower case, whatever the locale.
std::string lowerCase(std::string_view text);

std::size_t characterCount(std::string_view text);
/// `text` as valid UTF-8, with spaces for line ends and other control characters.
std::string oneLine(std::string_view text);
/// The user's text as a message shows it: on one line, and cut short if it is long.
std::string excerpt(std::string_view text);

}  // namespace sierpinski
