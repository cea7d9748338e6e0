#include "core/export/file_names.hpp"

#include "core/io/text.hpp"

namespace sierpinski {
namespace {

/// Equal widths keep the names in order.
std::string padded(std::size_t number, std::size_t last) {
  constexpr std::size_t fewestDigits = 4;
  const std::string digits = std::to_string(number);
  const std::size_t width = std::max({fewestDigits, std::to_string(last).size(), digits.size()});
  return std::string(width - digits.size(), '0') + digits;
}

}  // namespace

std::filesystem::path dataPath(const std::filesystem::path& path, std::size_t run,
                               std::optional<std::size_t> frame) {
  const std::string ending = frame ? "-" + padded(*frame, 0) + rowOf(Format::Vtu).endings.front()
                                   : toText(path.extension());
  return path.parent_path() / toPath(toText(path.stem()) + (run > 0 ? "-second" : "") + ending);
}

std::filesystem::path framePath(const std::filesystem::path& path, std::size_t frame, int frames) {
  std::string name = toText(path.filename());
  std::size_t mark = name.find(frameMark);
  if (mark == std::string::npos)
    throw InputError(
        Message::tr("The name %1 needs {frame} in it, as in heat-{frame}.png.").arg(toText(path)));
  for (; mark != std::string::npos; mark = name.find(frameMark, mark))
    name.replace(mark, frameMark.size(), padded(frame, std::max(frames - 1, 0)));
  return path.parent_path() / toPath(name);
}

std::vector<std::filesystem::path> filesOf(const ExportRequest& request, std::size_t runs,
                                           const FormatRow& format) {
  const bool numbered = format.format == Format::NumberedPngs;
  const bool series = format.isData() && format.is(FormatRow::Sequence);
  std::vector<std::filesystem::path> files;
  if (!numbered) files.push_back(request.path);
  if (format.isData() && !series && runs > 1) files.push_back(dataPath(request.path, 1));
  const int frames = frameCount(request);
  for (int frame = 0; frame < frames; ++frame) {
    if (numbered) files.push_back(framePath(request.path, frame, frames));
    for (std::size_t run = 0; series && run < runs; ++run)
      files.push_back(dataPath(request.path, run, frame));
  }
  return files;
}

}  // namespace sierpinski
