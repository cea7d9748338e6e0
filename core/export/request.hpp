#pragma once

#include "core/export/formats.hpp"
#include "core/scene/scene.hpp"

namespace sierpinski {

inline constexpr int mostFrames = 100'000;
inline constexpr int mostPageFrames = 2000;
inline constexpr std::size_t mostTiles = 36;

struct PictureSize {
  int width = 1280;
  int height = 720;
};

/// What to export of a scene. A picture or a table shows the scene's moment; an animation or a
/// series runs from firstTime() to the end of its timeline, spaced as that is. If the scene has a
/// sweep, a picture is a sheet of its values and an animation runs over them, all at that moment.
struct ExportRequest {
  std::filesystem::path path;
  PictureSize size;
  bool transparent = false;
  std::optional<double> from;  ///< The time of the first frame. Read it through firstTime().
  std::optional<int> frames;   ///< The number of frames. Read it through frameCount().
  double framesPerSecond = 30;
  double orbit = 0;                 ///< Degrees that the camera turns during an animation.
  std::vector<std::int64_t> sheet;  ///< If any, the picture is a contact sheet of these steps.
  int dpi = 96;                     ///< Pixels to an inch of paper.
  std::optional<double> duration;   ///< A film's seconds, in place of `frames`.
  /// Whether every stage of the lesson is exported, with its words: as the slides of a PDF, or as
  /// one film that plays each at its own pace.
  bool wholeLesson = false;
};

/// The frames a second at which the request's file plays.
double playedRate(const ExportRequest& request);

bool isForPage(const ExportRequest& request);

int frameCount(const ExportRequest& request);

/// The first time of an animation or a series: where the scene begins to play, unless the request
/// gives another.
inline double firstTime(const Scene& scene, const ExportRequest& request) {
  return request.from.value_or(scene.timeline.start());
}

/// The times of an animation's or a series' frames. Throws InputError if there are none.
std::vector<double> frameTimes(const Scene& scene, const ExportRequest& request);

/// The times of a contact sheet's steps.
std::vector<double> sheetTimes(const Scene& scene, const ExportRequest& request);

/// How many pictures a still holds: more than one on a sheet of steps or of a sweep's values.
std::size_t tileCount(const Scene& scene, const ExportRequest& request);

/// The request with as many frames as suit the scene's sweep, unless it gives a number itself.
ExportRequest suitedToSweep(const Scene& scene, ExportRequest request);

/// Which of a sweep's values a frame of its film shows.
std::size_t valueOfFrame(const Sweep& sweep, const ExportRequest& request, std::size_t frame);

/// Throws InputError if the request cannot be met.
void checkPictureRequest(const Scene& scene, const ExportRequest& request);

}  // namespace sierpinski
