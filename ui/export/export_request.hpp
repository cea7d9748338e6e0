#pragma once

#include <QSize>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <stop_token>
#include <vector>

#include "core/simulation/simulation.hpp"

namespace sierpinski {

enum class FileKind { Png, Jpeg, Pdf, Svg, Mp4, WebM, Gif, NumberedPngs, Csv, Vtp, Vtu, Pvd };

/// What to export of a scene. A picture or a table shows the scene's moment; an animation or a
/// series runs from `from` to the end of its timeline, spaced as that is.
struct ExportRequest {
  std::filesystem::path path;
  QSize size{1280, 720};
  bool transparent = false;
  double from = 0;
  int frames = 120;
  double framesPerSecond = 30;
  double orbit = 0;                 ///< Degrees that the camera turns during an animation.
  std::vector<std::int64_t> sheet;  ///< If any, the picture is a contact sheet of these steps.
  int dpi = 96;                     ///< Pixels to an inch of paper.
};

/// How an export is watched and stopped.
struct Task {
  std::stop_token stop;
  /// Gets an estimate of the time left, now and then.
  std::function<void(Seconds)> report = [](Seconds /*left*/) {};
  /// Frames of the scene that are already computed, if any.
  Frames known;
};

/// These go by the file's name, and throw InputError with the names that would work. A stream
/// whose name has no ending, such as /dev/stdout, gets PNG or CSV.
FileKind pictureKind(const std::filesystem::path& path);
FileKind dataKind(const std::filesystem::path& path);

bool isAnimation(FileKind kind);

/// Where one run's data go, or one frame of its series.
std::filesystem::path dataPath(const std::filesystem::path& path, std::size_t run,
                               std::optional<std::size_t> frame = {});

/// Every file that an export of so many runs will write.
std::vector<std::filesystem::path> filesOf(const ExportRequest& request, std::size_t runs,
                                           FileKind kind);

/// These read text such as "1920x1080" and "0,10,100", and throw InputError.
QSize parseSize(std::string_view text);
std::vector<std::int64_t> parseSheet(std::string_view text);
int parseFrameCount(std::string_view text);
double parseFrameRate(std::string_view text);
double parseOrbit(std::string_view text);
int parseDpi(std::string_view text);
/// In seconds, for a film at the request's rate.
double parseDuration(std::string_view text, const ExportRequest& request);

/// The frames a second at which the request's file plays.
double playedRate(const ExportRequest& request);
/// The allowed number of frames whose length is nearest to `seconds`.
int framesIn(double seconds, const ExportRequest& request);

/// The times of an animation's or a series' frames. Throws InputError if there are none.
std::vector<double> frameTimes(const Scene& scene, const ExportRequest& request);

}  // namespace sierpinski
