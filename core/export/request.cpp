#include "core/export/request.hpp"

#include <algorithm>

#include "core/io/numbers.hpp"
#include "core/io/text.hpp"
#include "core/scene/stages.hpp"
#include "core/scene/sweep.hpp"
#include "core/simulation/pace.hpp"

namespace sierpinski {

namespace {

/// By the name alone, which may still be being typed. Any other counts as a film's.
const FormatRow& likelyFormat(const ExportRequest& request) {
  if (toText(request.path.filename()).find(frameMark) != std::string::npos)
    return rowOf(Format::NumberedPngs);
  const std::string ending = lowerCase(toText(request.path.extension()));
  const auto format = std::ranges::find_if(allFormats(), [&](const FormatRow& row) {
    return std::ranges::count(row.endings, ending) > 0;
  });
  return format == allFormats().end() ? rowOf(Format::Mp4) : *format;
}

void checkSweptRequest(const Scene& scene, const Sweep& sweep, const ExportRequest& request) {
  const FormatRow& format = pictureFormat(request.path);
  if (!request.sheet.empty())
    throw InputError(Message::tr("Give %1 or %2, not both.").arg("--sheet").arg("--sweep"));
  // A stage whose slider no longer suits it goes without.
  if (format.isPage()) return openStage(scene) > 0 ? void() : checkSweepOfPage(scene);
  const std::size_t most = format.isAnimation() ? frameCount(request) : mostTiles;
  if (sweep.values.size() > most) {
    throw InputError((format.isAnimation()
                          ? Message::tr("A film of %1 frames has too few for this sweep.")
                          : Message::tr("A sheet holds at most %1 values of a sweep."))
                         .arg(most));
  }
  checkSweep(scene);
}

}  // namespace

double playedRate(const ExportRequest& request) {
  return std::min(request.framesPerSecond, likelyFormat(request).fastestRate);
}

bool isForPage(const ExportRequest& request) { return likelyFormat(request).isPage(); }

int frameCount(const ExportRequest& request) {
  const int frames = request.frames.value_or(likelyFormat(request).usualFrames);
  if (isForPage(request)) return std::min(frames, mostPageFrames);
  if (!request.duration) return frames;
  return static_cast<int>(
      std::lround(std::clamp<double>(*request.duration * playedRate(request), 1, mostFrames)));
}

std::vector<double> frameTimes(const Scene& scene, const ExportRequest& request) {
  const double from = firstTime(scene, request);
  if (from > scene.timeline.end) {
    throw InputError(Message::tr("The first time, %1, is after the last, %2.")
                         .arg(formatNumber(from))
                         .arg(formatNumber(scene.timeline.end)));
  }
  const TimeAxis axis({from, scene.timeline.end}, scene.timeline.spacing,
                      likelyFormat(request).isData() ? firstChange(scene) : firstSeenChange(scene));
  // Linear time is asked for by those who need equal steps.
  std::vector<double> times = axis.spacing() == Spacing::Linear
                                  ? axis.samples(frameCount(request))
                                  : Pace(scene, axis).samples(frameCount(request));
  // The first and the last time were asked for.
  for (std::size_t i = 1; i + 1 < times.size() && likelyFormat(request).isAnimation(); ++i)
    times[i] = std::max(snapToStep(scene, times[i]), from);
  return times;
}

std::vector<double> sheetTimes(const Scene& scene, const ExportRequest& request) {
  std::vector<double> times;
  times.reserve(request.sheet.size());
  for (const std::int64_t step : request.sheet) {
    times.push_back(static_cast<double>(step) * timeStep(scene.runs.front()));
  }
  return times;
}

std::size_t tileCount(const Scene& scene, const ExportRequest& request) {
  return scene.view.sweep ? scene.view.sweep->values.size()
                          : std::max<std::size_t>(request.sheet.size(), 1);
}

ExportRequest suitedToSweep(const Scene& scene, ExportRequest request) {
  if (!scene.view.sweep || request.frames || request.duration) return request;
  const FormatRow& format = likelyFormat(request);
  if (format.isPage() && openStage(scene) > 0) return request;  // A stage has its own pace.
  const int values = static_cast<int>(scene.view.sweep->values.size());
  if (format.isPage()) {
    // Each value has frames of its own, and they all share the page's room.
    request.frames = std::clamp(mostPageFrames / values, 50, format.usualFrames);
  } else {
    const bool held = format.format != Format::NumberedPngs;
    request.frames = values * std::max(held ? format.usualFrames / values : 1, 1);
  }
  return request;
}

std::size_t valueOfFrame(const Sweep& sweep, const ExportRequest& request, std::size_t frame) {
  return frame * sweep.values.size() / frameCount(request);
}

void checkPictureRequest(const Scene& scene, const ExportRequest& request) {
  const FormatRow& format = pictureFormat(request.path);
  if (request.wholeLesson && !format.isPage()) {
    if (!scene.lesson) throw InputError(Message::tr("This scene is no lesson."));
    if (!format.is(FormatRow::Lessons))
      throw InputError(Message::tr("A whole lesson needs one of these: %1.")
                           .arg(listedEndings([](const FormatRow& row) {
                             return row.is(FormatRow::Lessons) || row.isPage();
                           })));
    return;
  }
  if (request.transparent && !format.is(FormatRow::Clear))
    throw InputError(
        Message::tr("%1 cannot be transparent. Use PNG, WebM or GIF.").arg(format.title));
  if (format.is(FormatRow::Sequence)) frameTimes(scene, request);
  if (scene.view.sweep) checkSweptRequest(scene, *scene.view.sweep, request);
  if (request.sheet.empty()) return;
  if (format.is(FormatRow::Sequence))
    throw InputError(Message::tr("A contact sheet is a PNG, JPEG, PDF or SVG."));
  if (std::ranges::max(sheetTimes(scene, request)) > latestTime) {
    throw InputError(Message::tr("The steps must end by t = %1.").arg(formatNumber(latestTime)));
  }
}

}  // namespace sierpinski
