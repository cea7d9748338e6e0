#include "ui/export/export_request.hpp"

#include <cmath>
#include <map>

#include "core/io/numbers.hpp"
#include "core/io/pending_file.hpp"
#include "core/scene/names.hpp"
#include "core/scene/settings.hpp"
#include "core/simulation/pace.hpp"
#include "ui/files/frame_sink.hpp"

namespace sierpinski {
namespace {

constexpr int smallestPicture = 16;
constexpr int largestPicture = 8192;
constexpr int mostFrames = 100'000;
constexpr std::size_t mostSheetSteps = 36;

FileKind kindAmong(const std::filesystem::path& path, const std::map<std::string, FileKind>& kinds,
                   FileKind ofStream) {
  const auto kind = kinds.find(lowerCase(toText(path.extension())));
  if (kind != kinds.end()) return kind->second;
  if (!path.has_extension() && isStream(path)) return ofStream;
  std::vector<std::string> endings;
  endings.reserve(kinds.size());
  for (const auto& known : kinds) endings.push_back(known.first);
  throw InputError(Message::tr("'%1' does not end in a format that can be written. Use one of: %2.")
                       .arg(excerpt(toText(path.filename())))
                       .arg(listed(endings)));
}

}  // namespace

FileKind pictureKind(const std::filesystem::path& path) {
  const bool numbered = toText(path.filename()).find("{frame}") != std::string::npos;
  if (numbered) return kindAmong(path, {{".png", FileKind::NumberedPngs}}, FileKind::Png);
  return kindAmong(path,
                   {{".png", FileKind::Png},
                    {".jpg", FileKind::Jpeg},
                    {".jpeg", FileKind::Jpeg},
                    {".pdf", FileKind::Pdf},
                    {".svg", FileKind::Svg},
                    {".mp4", FileKind::Mp4},
                    {".webm", FileKind::WebM},
                    {".gif", FileKind::Gif}},
                   FileKind::Png);
}

FileKind dataKind(const std::filesystem::path& path) {
  return kindAmong(path,
                   {{".csv", FileKind::Csv},
                    {".vtp", FileKind::Vtp},
                    {".vtu", FileKind::Vtu},
                    {".pvd", FileKind::Pvd}},
                   FileKind::Csv);
}

bool isAnimation(FileKind kind) { return kind >= FileKind::Mp4 && kind <= FileKind::NumberedPngs; }

std::filesystem::path dataPath(const std::filesystem::path& path, std::size_t run,
                               std::optional<std::size_t> frame) {
  const std::string ending =
      frame ? QString::asprintf("-%04zu.vtu", *frame).toStdString() : toText(path.extension());
  return path.parent_path() / toPath(toText(path.stem()) + (run > 0 ? "-second" : "") + ending);
}

std::vector<std::filesystem::path> filesOf(const ExportRequest& request, std::size_t runs,
                                           FileKind kind) {
  std::vector<std::filesystem::path> files;
  if (kind != FileKind::NumberedPngs) files.push_back(request.path);
  if (kind >= FileKind::Csv && kind != FileKind::Pvd && runs > 1)
    files.push_back(dataPath(request.path, 1));
  for (int frame = 0; frame < request.frames; ++frame) {
    if (kind == FileKind::NumberedPngs)
      files.push_back(framePath({.path = request.path, .frames = request.frames}, frame));
    for (std::size_t run = 0; kind == FileKind::Pvd && run < runs; ++run)
      files.push_back(dataPath(request.path, run, frame));
  }
  return files;
}

int parseFrameCount(std::string_view text) {
  return static_cast<int>(parseInteger(text, 1, mostFrames));
}

double parseFrameRate(std::string_view text) { return parseBetween(text, 0.1, 120); }

double parseOrbit(std::string_view text) { return parseBetween(text, -3600, 3600); }

int parseDpi(std::string_view text) { return static_cast<int>(parseInteger(text, 10, 2400)); }

double parseDuration(std::string_view text, const ExportRequest& request) {
  const double rate = playedRate(request);
  const double seconds = parseNumber(text);
  if (seconds * rate >= 0.5 && seconds * rate <= mostFrames) return seconds;
  throw InputError(Message::tr("At %1 frames a second, a film lasts from %2 to %3 seconds.")
                       .arg(formatNumber(rate))
                       .arg(formatNumber(roundUp(1 / rate)))
                       .arg(formatNumber(roundDown(mostFrames / rate))));
}

double playedRate(const ExportRequest& request) {
  const bool gif = lowerCase(toText(request.path.extension())) == ".gif";
  return gif ? std::min(request.framesPerSecond, fastestGif) : request.framesPerSecond;
}

int framesIn(double seconds, const ExportRequest& request) {
  return qRound(std::clamp<double>(seconds * playedRate(request), 1, mostFrames));
}

QSize parseSize(std::string_view text) {
  std::string plain = lowerCase(text);
  const std::string_view times = "×";
  if (const std::size_t at = plain.find(times); at != std::string::npos) {
    plain.replace(at, times.size(), "x");
  }
  const auto sides = splitList(plain, 'x');
  if (sides.size() != 2) {
    throw InputError(Message::tr("'%1' is not a size. Use width and height, as in 1920x1080.")
                         .arg(excerpt(text)));
  }
  const auto side = [&](int i) {
    return static_cast<int>(parseInteger(sides[i], smallestPicture, largestPicture));
  };
  return {side(0), side(1)};
}

std::vector<std::int64_t> parseSheet(std::string_view text) {
  std::vector<std::int64_t> steps = parseSteps(text, mostSheetSteps);
  if (steps.empty()) throw InputError(Message::tr("Give the steps to show, as in 0,10,100."));
  return steps;
}

std::vector<double> frameTimes(const Scene& scene, const ExportRequest& request) {
  if (request.from > scene.timeline.end) {
    throw InputError(Message::tr("The first time, %1, is after the last, %2.")
                         .arg(formatNumber(request.from))
                         .arg(formatNumber(scene.timeline.end)));
  }
  const TimeAxis axis({request.from, scene.timeline.end}, scene.timeline.spacing,
                      firstChange(scene));
  // Linear time is asked for by those who need equal steps.
  return axis.spacing() == Spacing::Linear ? axis.samples(request.frames)
                                           : Pace(scene, axis).samples(request.frames);
}

}  // namespace sierpinski
