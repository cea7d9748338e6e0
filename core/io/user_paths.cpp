#include "core/io/user_paths.hpp"

#include "core/io/system_files.hpp"
#include "core/io/text.hpp"

namespace sierpinski {
namespace {

using files::homeFolder;

/// Empty if either is.
std::filesystem::path wayFrom(const std::filesystem::path& folder,
                              const std::filesystem::path& to) {
  std::error_code unknown;
  return folder.empty() || to.empty() ? std::filesystem::path() : relative(to, folder, unknown);
}

bool leadsDown(const std::filesystem::path& way) { return !way.empty() && *way.begin() != ".."; }

}  // namespace

std::filesystem::path typedPath(std::string_view text) {
  if (homeFolder().empty() || (text != "~" && !text.starts_with("~/"))) return toPath(text);
  return homeFolder() / toPath(text.substr(1)).relative_path();
}

std::string referenceTo(const std::filesystem::path& file, const std::filesystem::path& folder) {
  const std::filesystem::path fromHome = wayFrom(homeFolder(), file);
  if (leadsDown(fromHome) && !leadsDown(wayFrom(homeFolder(), folder)))
    return "~/" + toText(fromHome);
  const std::filesystem::path way = wayFrom(folder, file);
  const std::string text = toText(way.empty() ? file.filename() : way);
  return text.starts_with('~') ? "./" + text : text;
}

}  // namespace sierpinski
