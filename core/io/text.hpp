#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace sierpinski {

/// Text is UTF-8 throughout. These two convert it to and from the system's paths.
std::filesystem::path toPath(std::string_view text);
std::string toText(const std::filesystem::path& path);

/// Without the white space at either end, no-break spaces included.
std::string_view trimmed(std::string_view text);
/// Splits at `separator`, and trims each part. Empty text has no parts.
std::vector<std::string_view> splitList(std::string_view text, char separator);
/// Changes ASCII letters only, in every locale.
std::string lowerCase(std::string_view text);

std::size_t characterCount(std::string_view text);
/// Valid UTF-8, with spaces for line ends and other control characters.
std::string oneLine(std::string_view text);
/// The user's text as a message shows it: on one line, and cut short if it is long.
std::string excerpt(std::string_view text);

}  // namespace sierpinski
