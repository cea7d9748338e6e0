#include "core/export/own_files.hpp"

#include <fstream>

#include "core/export/file_names.hpp"
#include "core/io/png_text.hpp"
#include "core/io/text.hpp"

namespace sierpinski {
namespace {

bool isFile(const std::filesystem::path& path) {
  std::error_code ignored;
  return is_regular_file(path, ignored);
}

/// Whether the file begins as one of this program's does. A PNG or a page names the program. A
/// table or a VTK file does not, so it counts only if `mayBeData`.
bool isOurs(const std::filesystem::path& path, bool mayBeData) {
  if (!isFile(path)) return false;
  std::ifstream file(path, std::ios::binary);
  bool carriesScene = false;
  if (readPngTexts(file, "sierpinski-scene-", 0, [&](const auto&...) { carriesScene = true; }))
    return carriesScene;

  std::string head(4096, '\0');
  std::ifstream(path, std::ios::binary).read(head.data(), std::ssize(head));
  const auto has = [&](const char* text) { return head.find(text) != std::string::npos; };
  return has(R"(<meta name="generator" content="Sierpinski Heat">)") ||
         (mayBeData &&
          (head.starts_with("address,x,y,z,u\n") || head.starts_with("address,x,y,z,u,walkers\n") ||
           (has("<VTKFile") && has(R"(Name="u")"))));
}

}  // namespace

void refuseToReplaceOthers(std::span<const std::filesystem::path> files,
                           const std::filesystem::path& named) {
  // An earlier export of the same name has left that file too. Without it, a table of ours such as
  // u-second.csv is one that the user asked for by that name.
  const bool repeated = isFile(named);
  for (const std::filesystem::path& file : files) {
    if (file == named || !isFile(file) || isOurs(file, repeated)) continue;
    throw InputError(Message::tr("The export would replace '%1', which is not from an earlier "
                                 "export of this name. Move that file, or choose another name.")
                         .arg(toText(file)));
  }
}

std::vector<Message> removeLaterFrames(const ExportRequest& request, std::size_t runs,
                                       const FormatRow& format) {
  const int frames = frameCount(request);
  int removed = 0;
  for (std::size_t run = 0; run < (format.isData() ? runs : 1); ++run) {
    for (std::size_t frame = frames;; ++frame, ++removed) {
      const std::filesystem::path file = format.isData() ? dataPath(request.path, run, frame)
                                                         : framePath(request.path, frame, frames);
      if (std::error_code failure; !isOurs(file, format.isData()) || !remove(file, failure)) break;
    }
  }
  if (removed == 0) return {};
  return {Message::tr("Frames that were left from a longer export have been removed: %1.")
              .arg(removed)};
}

}  // namespace sierpinski
