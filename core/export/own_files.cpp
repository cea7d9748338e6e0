#include "core/export/own_files.hpp"

#include <algorithm>
#include <array>
#include <fstream>
#include <set>

#include "core/export/file_names.hpp"
#include "core/io/png_text.hpp"
#include "core/io/text.hpp"

namespace sierpinski {
namespace {

bool isFile(const std::filesystem::path& path) {
  std::error_code ignored;
  return is_regular_file(path, ignored);
}

std::string headOf(const std::filesystem::path& path, std::size_t bytes) {
  std::string head(isFile(path) ? bytes : 0, '\0');
  if (!head.empty()) std::ifstream(path, std::ios::binary).read(head.data(), std::ssize(head));
  return head;
}

/// Whether the file is a PNG with our scene that was not saved by its own name.
bool isOurFrame(const std::filesystem::path& path) {
  if (!isFile(path)) return false;
  std::ifstream file(path, std::ios::binary);
  std::set<std::string> keys;
  readPngTexts(file, "sierpinski-", 0,
               [&](const std::string& key, const auto& /*text*/) { keys.insert(key); });
  return !keys.empty() && !keys.contains(namedPictureKey);
}

/// Whether the file begins as one of our tables or VTK files does.
bool isOurData(const std::string& head) {
  return std::ranges::any_of(std::array{"\n", ",v\n", ",walkers\n"},
                             [&](const char* end) {
                               return head.starts_with(std::string("address,x,y,z,u") + end);
                             }) ||
         (head.find("<VTKFile") != std::string::npos &&
          head.find(R"(Name="u")") != std::string::npos);
}

}  // namespace

void refuseToReplaceOthers(std::span<const std::filesystem::path> files,
                           const std::filesystem::path& named) {
  // Data do not name their maker, and a user may well have asked for u-second.csv by that name. So
  // they count only beside the named file of an earlier export, and a frame only if that lists it.
  const bool series = lowerCase(toText(named.extension())) == rowOf(Format::Pvd).endings.front();
  std::error_code unknown;
  const std::string index = series && isFile(named) ? headOf(named, file_size(named, unknown)) : "";
  const auto isOurs = [&](const std::filesystem::path& file) {
    const std::string head = headOf(file, 4096);
    // The index escapes its own name, so a frame is looked up by the number that follows that.
    const std::string number =
        series ? toText(file.filename()).substr(toText(named.stem()).size()) : "";
    return isOurFrame(file) ||
           head.find(R"(<meta name="generator" content="Sierpinski Heat">)") != std::string::npos ||
           (isOurData(head) &&
            (series ? index.find(number + '"') != std::string::npos : isFile(named)));
  };
  for (const std::filesystem::path& file : files) {
    if (file == named || !isFile(file) || isOurs(file)) continue;
    throw InputError(Message::tr("The export would replace '%1', which is not from an earlier "
                                 "export of this name. Move that file, or choose another name.")
                         .arg(toText(file)));
  }
}

std::vector<Message> removeLaterFrames(const ExportRequest& request) {
  const int frames = frameCount(request);
  int removed = 0;
  for (std::error_code failure;; ++removed) {
    const std::filesystem::path file = framePath(request.path, frames + removed, frames);
    if (!isOurFrame(file)) break;
    // Whoever has made a frame read-only wants to keep it.
    using std::filesystem::perms;
    if ((status(file, failure).permissions() & perms::owner_write) == perms::none ||
        !remove(file, failure))
      break;
  }
  if (removed == 0) return {};
  return {Message::tr("Frames that were left from a longer export have been removed: %1.")
              .arg(removed)};
}

}  // namespace sierpinski
