#include "ui/export/web/recording.hpp"

#include <QJsonDocument>
#include <algorithm>

#include "core/picture/marks.hpp"
#include "ui/export/web/json_values.hpp"
#include "ui/export/web/pane_model.hpp"
#include "ui/render/legend.hpp"
#include "ui/render/markings_painter.hpp"
#include "ui/render/picture_words.hpp"
#include "ui/render/theme_colours.hpp"

namespace sierpinski {
namespace {

/// Nothing of this size is painted. It only leaves every cell large enough to keep its shape.
constexpr QSize roomy(5120, 2880);

constexpr double coarsely = 1e4;  // Parts of a length, for what is new in each frame.

QByteArray compact(const QJsonObject& object) {
  return QJsonDocument(object).toJson(QJsonDocument::Compact);
}

QJsonArray linesOf(const std::vector<Line>& lines) {
  return listOf(lines, [](const Line& line) {
    return QJsonObject{{"text", line.text},
                       {"size", line.size},
                       {"ink", line.ink.name()},
                       {"strong", line.strong}};
  });
}

QJsonArray pinsFor(const Picture& picture, int pane) {
  return listOf(pinsOf(picture, pane), [](const Pin& pin) {
    const std::array kinds{"vertex", "ring", "ring", "heater", "cooler", "removed", "material"};
    return QJsonObject{{"kind", kinds.at(static_cast<std::size_t>(pin.kind))},
                       {"place", toJson(pin.place)},
                       {"label", pin.label},
                       {"ink", pin.ink.name()}};
  });
}

QJsonArray boundaryOf(const Picture& picture, int pane) {
  const Drawing& drawing = picture.drawings[pane];
  QJsonArray parts;
  for (int part = 0; part < drawing.shape().legCount(); ++part) {
    const auto places = boundaryPlaces(drawing, part);
    if (!places) continue;
    const BoundaryLook look = boundaryLook(picture, pane, part);
    parts.append(QJsonObject{
        {"part", part},
        {"label", look.text},
        {"fill", look.fill.name()},
        {"ink", look.ink.name()},
        {"hatch",
         !look.isHatched()
             ? QString()
             : (look.isFilled() ? look.ink : ThemeColours(picture.shot.scene->view.theme).muted)
                   .name()},
        {"places", toJson(*places)}});
  }
  return parts;
}

/// What a page subtracts from a frame's values before it takes their logarithms, so that those
/// keep the digits in which the values differ.
double baseOf(const Frame& frame) {
  const Summary& summary = frame.summary();
  if (frame.digits(0) == 0) return 0;
  const double nearer = summary.minimum > 0 ? summary.minimum : summary.maximum;
  const double span = std::max(summary.maximum - summary.minimum, 1e-9 * std::abs(nearer));
  return nearer - std::copysign(span, nearer);
}

QJsonObject paneOf(const Picture& picture, int pane, std::size_t cellsWithArrows) {
  const Drawing& drawing = picture.drawings[pane];
  const View& view = picture.shot.scene->view;
  Arrows flow = showsArrows(view, drawing.frame()) ? arrowsOf(drawing, cellsWithArrows) : Arrows();
  flow.shrink(drawing.markings().flow.shrinking);
  const auto& crowd = drawing.frame().moment().walkers;
  QJsonObject json{
      {"floor", rounded(drawing.rise(0).z)},
      {"base", baseOf(drawing.frame())},
      {"digits", drawing.frame().digits(4)},
      {"arrowLevel", flow.level},
      {"arrows",
       listOf(flow.arrows,
              [](const Arrow& arrow) {
                return QJsonArray{toJson(arrow.tail, coarsely), toJson(arrow.head, coarsely)};
              })},
      {"walkerRadius", crowd ? rounded(walkerRadius(crowd->started), coarsely) : 0},
      {"trails", listOf(trailsOf(drawing), [](const Crowd::Trail& trail) {
         return listOf(std::span(trail.places).first(trail.length),
                       [](Point place) { return toJson(place, coarsely); });
       })}};
  if (!view.overlay) return json;
  const auto ticks =
      hasHeights(drawing.style()) ? heightTicks(drawing, picture.layout.unit) : std::vector<Tick>();
  json["overlay"] =
      QJsonObject{{"pins", pinsFor(picture, pane)},
                  {"boundary", boundaryOf(picture, pane)},
                  {"ticks", listOf(ticks, [&](const Tick& tick) {
                     return QJsonArray{rounded(drawing.rise(tick.value).z), tick.label};
                   })}};
  return json;
}

}  // namespace

Recording::Recording(Scene scene, Limits limits, std::optional<ChartModel> chart,
                     const std::optional<Spread>& among)
    : limits_(limits), chart_(std::move(chart)), among_(among) {
  scene.view.camera = {};
  scene.view.caption.clear();
  scene_ = std::make_shared<const Scene>(std::move(scene));
}

void Recording::add(const Frames& frames, bool asking) {
  const std::size_t panes = showsDifference(*scene_) ? 1 : frames.size();
  const double time = frames.front()->moment().time;
  Shot shot{.scene = scene_,
            .frames = frames,
            .size = roomy,
            .slide = openStage(*scene_) > 0,
            .asking = asking};
  if (time != steadyTime)
    shot.among = among_;  // A steady state may lie outside the timeline's range.
  const Picture picture = compose(shot, {0, limits_.points * panes});

  QJsonArray shown;
  tracks_.resize(picture.drawings.size());
  for (int pane = 0; pane < std::ssize(picture.drawings); ++pane) {
    const Drawing& drawing = picture.drawings[pane];
    if (frames_.isEmpty()) {
      models_.append(modelOf(picture, pane));
      if (drawing.domain().level() > 1) costliest_ = std::max(costliest_, drawing.cost());
      mostCellBytes_ += static_cast<double>(drawing.detail().cells.size()) *
                        ((drawing.frame().blend() != Blend::None ? 6 : 5.5) * colourSlots(drawing) +
                         2.5 * heightSlots(drawing));
    }
    coarsened_ = coarsened_ || drawing.isCoarsened();
    addCells(drawing, tracks_[pane]);
    shown.append(paneOf(picture, pane, limits_.cellsWithArrows));
  }
  drawnLevel_ = picture.drawings.front().domain().level();
  const Heading heading = headingOf(picture);
  const QJsonObject words{{"moment", linesOf({heading.moment})},
                          {"subject", linesOf(heading.subject)},
                          {"steps", linesOf(heading.steps)},
                          {"titles", linesOf(heading.titles)},
                          {"notes", linesOf(footnotesOf(picture))}};
  QJsonObject frame{{"time", time == steadyTime ? QJsonValue() : time},
                    {"words", words},
                    {"legend", legendOf(picture)},
                    {"panes", shown}};
  if (chart_) markers_.append(chart_->markerAt(time));
  if (scene_->view.plot == Plot::Profile)
    frame["chart"] = ChartModel(*scene_, Charts::profile(*scene_, frames)).json();
  frames_ += (frames_.isEmpty() ? "" : ",") + compact(frame);
}

std::optional<Recording::Limits> Recording::coarser() const {
  if (costliest_ == 0) return std::nullopt;
  return Limits{costliest_ - 1, limits_.cellsWithArrows};
}

void Recording::addCells(const Drawing& drawing, Track& track) {
  std::vector<int> values;
  std::vector<int> shades;
  std::vector<int> heights;
  const double base = baseOf(drawing.frame());
  for (const Cell cell : drawing.detail().cells) {
    for (int slot = 0; slot < colourSlots(drawing); ++slot) {
      const double value = drawing.showsVertices() ? drawing.value(cell, slot) : drawing.mean(cell);
      values.push_back(logCode(drawing.frame().withoutNoise(value) - base));
      shades.push_back(drawing.showsVertices() ? drawing.scale().shade(value)
                                               : drawing.shade(cell));
    }
    for (int slot = 0; slot < heightSlots(drawing); ++slot)
      heights.push_back(static_cast<int>(
          std::lround(heightSteps * drawing.rise(drawing.heightValue(cell, slot)).z)));
  }
  track.values.add(std::move(values));
  track.shades.add(std::move(shades));
  track.heights.add(std::move(heights));
}

QJsonObject Recording::legendOf(const Picture& picture) {
  const ColourScale& scale = picture.drawings.front().scale();
  if (std::ranges::count(palettes_, &scale.palette()) == 0) palettes_.push_back(&scale.palette());
  constexpr double barLength = 420;
  const LegendWords words = legendWords(picture.shot, picture.spread, barLength);
  const Axis& axis = scale.axis();
  const auto shadeAt = [&](double part) {
    return scale.shadeAt(axis.isConstant() ? axis.position(0) : part);
  };
  const ColourScale::Gauge gauge = scale.gauge().value_or(ColourScale::Gauge());
  return {{"palette",
           static_cast<int>(std::ranges::find(palettes_, &scale.palette()) - palettes_.begin())},
          {"shades", QJsonArray{shadeAt(0), shadeAt(1)}},
          {"title", words.title},
          {"scale", words.scale},
          {"blend", words.blend},
          {"endsOfV", QJsonArray::fromStringList(words.endsOfV)},
          {"over", words.over},
          {"under", words.under},
          {"gauge", words.gauge.join(' ')},
          {"window", QJsonArray{rounded(gauge.start, coarsely), rounded(gauge.span, coarsely)}},
          {"ticks", listOf(words.ticks, [](const Tick& tick) {
             return QJsonArray{rounded(tick.value, coarsely), tick.label};
           })}};
}

QByteArray Recording::packed() const {
  const QJsonArray palettes = listOf(palettes_, [](const Palette* palette) {
    QJsonArray shades = listOf(palette->colours, [](Colour colour) { return toJson(colour); });
    shades << toJson(palette->under) << toJson(palette->over);
    for (const Colour colour : palette->blends) shades << toJson(colour);
    return shades;
  });
  QJsonObject level{{"models", models_}, {"palettes", palettes}};
  if (chart_) {
    level["chart"] = chart_->json();
    level["markers"] = markers_;
  }
  QByteArray bytes = compact(level).chopped(1) + R"(,"frames":[)" + frames_ + "]}" + '\0';
  for (const Track& track : tracks_)
    bytes += track.values.bytes() + track.shades.bytes() + track.heights.bytes();
  constexpr qsizetype sizeInFront = 4;  // Qt's own, before zlib's stream.
  return qCompress(bytes).sliced(sizeInFront);
}

}  // namespace sierpinski
