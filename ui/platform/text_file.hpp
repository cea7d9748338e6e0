#pragma once

#include <filesystem>
#include <string>

namespace sierpinski {

struct TextFile {
  std::string text;  ///< The contents in UTF-8, with "\n" as the line ends.
  /// Whether some bytes were no characters, as in a file of an old encoding. They are now U+FFFD.
  bool garbled = false;
};

/// Reads UTF-8, or the UTF-16 or UTF-32 that a byte-order mark announces. Throws InputError, naming
/// the file, if it is unreadable or has more than `maxBytes`.
TextFile readTextFile(const std::filesystem::path& path, std::size_t maxBytes);

}  // namespace sierpinski
