#include "core/export/options.hpp"

#include "core/io/numbers.hpp"
#include "core/scene/choices.hpp"
#include "core/scene/values.hpp"

namespace sierpinski {
namespace {

void readSize(ExportRequest& request, const Scene& /*scene*/, std::string_view text) {
  constexpr int smallest = 16;
  constexpr int largest = 8192;
  std::string plain = lowerCase(text);
  const std::string_view times = "×";
  if (const std::size_t at = plain.find(times); at != std::string::npos)
    plain.replace(at, times.size(), "x");
  const auto sides = splitList(plain, 'x');
  if (sides.size() != 2) {
    throw InputError(Message::tr("'%1' is not a size. Use width and height, as in 1920x1080.")
                         .arg(excerpt(text)));
  }
  const auto side = [&](int i) {
    return static_cast<int>(parseInteger(sides[i], smallest, largest));
  };
  request.size = {side(0), side(1)};
}

void readSheet(ExportRequest& request, const Scene& scene, std::string_view text) {
  std::vector<std::int64_t> steps =
      text == "marks" ? scene.timeline.marks : parseSteps(text, mostTiles);
  if (steps.empty()) {
    throw InputError(text == "marks"
                         ? Message::tr("This scene marks no steps. Give them, as in 0,10,100.")
                         : Message::tr("Give the steps to show, as in 0,10,100."));
  }
  request.sheet = std::move(steps);
}

void readFrames(ExportRequest& request, const Scene& /*scene*/, std::string_view text) {
  request.frames =
      static_cast<int>(parseInteger(text, 1, isForPage(request) ? mostPageFrames : mostFrames));
  request.duration.reset();
}

void readDuration(ExportRequest& request, const Scene& /*scene*/, std::string_view text) {
  const double rate = playedRate(request);
  const double seconds = parseNumber(text);
  if (seconds * rate < 0.5 || seconds * rate > mostFrames) {
    throw InputError(Message::tr("At %1 frames a second, a film lasts from %2 to %3 seconds.")
                         .arg(formatNumber(rate))
                         .arg(formatNumber(roundUp(1 / rate)))
                         .arg(formatNumber(roundDown(mostFrames / rate))));
  }
  request.duration = seconds;
}

}  // namespace

bool ExportOption::appliesTo(const FormatRow& format) const {
  switch (use) {
    case Use::Pictures:
      return format.isPicture();
    case Use::Print:
      return format.is(FormatRow::Printable);
    case Use::Sheets:
      return format.isPicture() && !format.isAnimation();
    case Use::Sequences:
      return format.is(FormatRow::Sequence);
    case Use::Films:
      return format.isAnimation();
  }
  return false;
}

const std::vector<ExportOption>& exportOptions() {
  using Use = ExportOption::Use;
  using Row = ExportOption::Row;
  using Request = ExportRequest;
  using Text = std::string_view;
  static const std::vector<ExportOption> options{
      {"size", "WxH", "In pixels, up to 8192x8192; 1280x720 by default", Use::Pictures, readSize,
       Row{Message::tr("Size"), Message::tr("Width and height in pixels, up to 8192x8192."),
           [](const Request& r) {
             return std::to_string(r.size.width) + "x" + std::to_string(r.size.height);
           }}},
      {"dpi", "N", "Pixels to an inch of paper, which sets the page of a PDF or SVG; 96 by default",
       Use::Print,
       [](Request& r, const Scene&, Text text) {
         r.dpi = static_cast<int>(parseInteger(text, 10, 2400));
       },
       Row{Message::tr("Pixels an inch"),
           Message::tr(
               "The resolution in print. With the size, it sets the page of a PDF or an SVG."),
           [](const Request& r) { return std::to_string(r.dpi); }}},
      {"transparent", "", "No background", Use::Pictures,
       [](Request& r, const Scene&, Text text) { r.transparent = parseChoice<bool>(text); }},
      {"sheet", "K,K,...", "Put these steps side by side; or marks, for the scene's", Use::Sheets,
       readSheet,
       Row{Message::tr("Steps k"), Message::tr("The steps to show, such as 0, 10, 100."),
           [](const Request& r) { return formatSteps(r.sheet); }}},
      {"from", "T", "The time of the first frame; by default where the scene begins to play",
       Use::Sequences,
       [](Request& r, const Scene& scene, Text text) {
         r.from = parseBetween(text, 0, scene.timeline.end);
       },
       Row{Message::tr("From t"),
           {},
           [](const Request& r) { return formatNumber(r.from.value_or(0)); }}},
      {"frames", "N", "Frames of an animation or a .pvd series (120), or of a page (400)",
       Use::Sequences, readFrames,
       Row{Message::tr("Frames"),
           {},
           [](const Request& r) { return std::to_string(frameCount(r)); }}},
      {"fps", "F", "Frames a second; 30 by default", Use::Films,
       [](Request& r, const Scene&, Text text) {
         r.framesPerSecond = parseBetween(text, 0.1, 120);
       },
       Row{Message::tr("Frames a second"),
           {},
           [](const Request& r) { return formatNumber(r.framesPerSecond); }}},
      {"duration", "S", "A film's length in seconds, in place of --frames", Use::Films,
       readDuration,
       Row{Message::tr("Seconds"), Message::tr("The film's length. The frames follow it."),
           [](const Request& r) { return formatNumber(frameCount(r) / playedRate(r), 4); }}},
      {"orbit", "DEGREES", "Turn the camera during an animation", Use::Films,
       [](Request& r, const Scene&, Text text) { r.orbit = parseBetween(text, -3600, 3600); },
       Row{Message::tr("Orbit in degrees"),
           Message::tr("How far the camera turns. 360 is once round."),
           [](const Request& r) { return formatNumber(r.orbit); }}}};
  return options;
}

}  // namespace sierpinski
