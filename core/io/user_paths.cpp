#include "core/io/user_paths.hpp"

#include <algorithm>

#include "core/io/system_files.hpp"
#include "core/io/text.hpp"

namespace sierpinski {
namespace {

using files::homeFolder;
using files::wayFrom;

bool leadsDown(const std::filesystem::path& way) { return !way.empty() && *way.begin() != ".."; }

/// Every system reads forward slashes.
std::string withSlashes(const std::filesystem::path& path) {
  std::string text = toText(path);
  std::ranges::replace(text, static_cast<char>(std::filesystem::path::preferred_separator), '/');
  return text;
}

}  // namespace

std::filesystem::path typedPath(std::string_view text) {
  std::filesystem::path path = toPath(text);
  if (path.empty() || *path.begin() != "~" || homeFolder().empty()) return path;
  return homeFolder() / toPath(text.substr(1)).relative_path();
}

std::string referenceTo(const std::filesystem::path& file, const std::filesystem::path& folder) {
  const std::filesystem::path fromHome = wayFrom(homeFolder(), file);
  if (!folder.empty() && leadsDown(fromHome) && !leadsDown(wayFrom(homeFolder(), folder)))
    return "~/" + withSlashes(fromHome);
  const std::filesystem::path way = folder.empty() ? file.filename() : wayFrom(folder, file);
  const std::string text = withSlashes(way.empty() ? file : way);
  return text.starts_with('~') ? "./" + text : text;
}

std::filesystem::path followLinks(std::filesystem::path path) {
  constexpr int mostLinks = 40;
  std::error_code notALink;
  for (int links = 0; links < mostLinks && !files::namesDescriptor(path); ++links) {
    const std::filesystem::path next = read_symlink(path, notALink);
    if (notALink) break;
    path = path.parent_path() / next;
  }
  return path;
}

bool isStream(const std::filesystem::path& path) {
  std::error_code unknown;
  const std::filesystem::path destination = followLinks(files::located(path));
  return files::namesDescriptor(destination) || is_other(status(destination, unknown));
}

}  // namespace sierpinski
