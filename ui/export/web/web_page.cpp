#include "ui/export/web/web_page.hpp"

#include <QBuffer>
#include <QJsonDocument>
#include <QPainter>
#include <QRegularExpression>

#include "core/io/page_scene.hpp"
#include "core/picture/projection.hpp"
#include "core/scene/scene_file.hpp"
#include "core/scene/stages.hpp"
#include "core/scene/sweep.hpp"
#include "ui/export/web/json_values.hpp"
#include "ui/export/web/lesson_markup.hpp"
#include "ui/export/web/recording.hpp"
#include "ui/export/web/reel.hpp"
#include "ui/export/web/script_constants.hpp"
#include "ui/platform/language.hpp"
#include "ui/platform/pending_file.hpp"
#include "ui/render/labels.hpp"
#include "ui/render/overlay.hpp"
#include "ui/render/vector_painter.hpp"

namespace sierpinski {
namespace {

/// The frames of all stages. With all that a page has besides, it stays under 10 MB.
constexpr qsizetype largestReel = 6'600'000;

struct PageText {
  Q_DECLARE_TR_FUNCTIONS(WebPage)
};

Markup::Fields wordsOfControls() {
  return {
      {"picture",
       PageText::tr("The picture. Drag or use the arrow keys to turn it, + and − to zoom, "
                    "and C to read the next cell.")},
      {"controls", PageText::tr("Controls")},
      {"play", PageText::tr("Play")},
      {"pause", PageText::tr("Pause")},
      {"rewind", PageText::tr("Back to the start")},
      {"back", PageText::tr("One frame back")},
      {"forward", PageText::tr("One frame forward")},
      {"steady", PageText::tr("Steady state")},
      {"timeline", PageText::tr("Timeline")},
      {"zoomIn", PageText::tr("Zoom in")},
      {"zoomOut", PageText::tr("Zoom out")},
      {"reset", PageText::tr("Reset the view")},
      {"stages", PageText::tr("Stages")},
      {"next", PageText::tr("Next")},
      {"show", PageText::tr("Show")},
      {"asking", PageText::tr("What do you think?")},
      {"later", PageText::tr("The explanation comes after the last question.")},
      {"plotLater", PageText::tr("The plot comes with the answer.")},
      {"changed", PageText::tr("You have changed the experiment. For the sentence of this stage, "
                               "move the slider back to %1.")},
      {"marks", PageText::tr("Marked steps")},
      {"text", PageText::tr("The lesson's text")},
      {"loading", PageText::tr("Loading…")},
      {"blocked", PageText::tr("These are still pictures, because this page's script is blocked "
                               "here, as it is by many course sites and previews. To play it, "
                               "open it from a link in a web browser. On a computer, you can also "
                               "download the file and open that.")},
      {"old", PageText::tr("These are still pictures, because this browser cannot play the page. "
                           "Open this file in a more recent one.")},
      {"coarsened", PageText::tr("This level has more cells than a page can hold. Each drawn cell "
                                 "is the mean of several.")},
      {"hint", PageText::tr("Point at a cell, or tap it, for its value. After a click or a tap on "
                            "the picture, you can zoom it and turn a solid.")},
      {"keys",
       PageText::tr(
           "Keys: Page Down goes on, Space plays, comma and full stop step, V resets the view.")},
      {"program",
       PageText::tr("To change the experiment, open this file in the program Sierpinski Heat.")}};
}

/// The modules as one, each after those that it imports.
Markup script() {
  QString all;
  for (const char* name :
       {"data", "camera", "raster", "shading", "cells", "placer", "marks", "words", "pane",
        "gestures", "picture", "plot", "player", "stages", "address", "controls"})
    all += Markup::fromFile(name + QString(".js")).html();
  return Markup::trusted(all.remove(
      QRegularExpression(R"(^(import [^;]*;\n|export ))", QRegularExpression::MultilineOption)));
}

/// The picture in its 256 commonest colours, in which a PNG is a third as large.
QImage inFewColours(const QImage& image) {
  constexpr QRgb alike = 0xf8f8f8;  // Colours that differ only in the other bits count as one.
  std::map<QRgb, std::pair<int, QRgb>> counts;
  for (int y = 0; y < image.height(); ++y) {
    for (int x = 0; x < image.width(); ++x)
      ++counts.try_emplace(image.pixel(x, y) & alike, 0, image.pixel(x, y)).first->second.first;
  }
  std::vector<std::pair<int, QRgb>> ranked;
  ranked.reserve(counts.size());
  for (const auto& each : counts) ranked.push_back(each.second);
  std::ranges::sort(ranked, std::greater());
  QList<QRgb> colours;
  for (std::size_t i = 0; i < ranked.size() && i < 256; ++i) colours << ranked[i].second;
  return image.convertToFormat(QImage::Format_Indexed8, colours);
}

QByteArray pictureOf(Scene scene, const Frames& frames, QSize size, bool overlay) {
  scene.view.overlay = scene.view.overlay && overlay;
  scene.view.caption.clear();
  constexpr int samples = 2;
  constexpr std::size_t budget = 20'000;
  QImage image = blankImage(size * samples, scene.view.theme, false);
  Picture picture = compose({std::make_shared<const Scene>(std::move(scene)), frames, image.size()},
                            {samples * smallestCell, budget});
  QPainter painter(&image);
  for (const Drawing& drawing : picture.drawings) paintPrimitives(painter, drawing);
  paintOverlay(painter, picture);
  painter.end();
  QBuffer png;
  inFewColours(image.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation))
      .save(&png, "PNG");
  return png.data();
}

/// What a page plays of one stage, or of a scene without any.
struct Act {
  Scene scene;
  Reel reel;
};

std::vector<Act> recordActs(const Scene& scene, const ExportRequest& request, const Task& task,
                            std::vector<Message>& notes) {
  const std::size_t count = std::max<std::size_t>(stageCount(scene), 1);
  std::vector<Act> acts;
  constexpr qsizetype roomOfAStill = 250'000;
  qsizetype room = largestReel - roomOfAStill * static_cast<qsizetype>(count - 1);
  for (std::size_t i = 0; i < count; ++i) {
    Scene shown = atStage(scene, i + 1);
    shown.view.theme = scene.view.theme;
    try {
      if (shown.view.sweep && openStage(shown) > 0) shown = withOwnValueSwept(shown);
    } catch (const InputError& reason) {
      notes.push_back(Message::tr("Stage %1 has no slider. %2").arg(i + 1).arg(reason.message()));
      shown.view.sweep.reset();
    }
    Reel reel =
        recordReel(shown, request, room / static_cast<qsizetype>(count - i), task.nth(i, count));
    for (const Reel::Level& level : reel.levels) room -= level.packed.size();
    acts.push_back({std::move(shown), std::move(reel)});
  }
  return acts;
}

/// A `Reel` of resources/web/data.js. Its levels are added to `elements`.
QJsonObject reelOf(const Act& act, QStringList& elements) {
  const auto& [scene, reel] = act;
  const Camera& camera = scene.view.camera;
  const auto levelOf = [&](const Reel::Level& level) {
    const QString id = QString("level-%1").arg(elements.size());
    elements << R"(<script type="text/plain" id=")" + id + "\">" + level.packed.toBase64() +
                    "</script>\n";
    // The overlay has a footnote of its own for coarser cells.
    return QJsonObject{{"label", level.label},
                       {"coarsened", level.coarsened && !act.scene.view.overlay},
                       {"id", id}};
  };
  const auto markOf = [](const Reel::Mark& mark) {
    return QJsonObject{{"label", "k = " + Labels::count(mark.step)}, {"frame", mark.frame}};
  };
  return {{"levels", listOf(reel.levels, levelOf)},
          {"level", reel.ownLevel},
          {"slider", translated(reel.slider)},
          {"frames", reel.timelineFrames},
          {"asks", reel.asks},
          {"opening", reel.opening ? *reel.opening : QJsonValue()},
          {"marks", listOf(reel.marks, markOf)},
          {"seconds", reel.playing.count()},
          {"whyItEnds", reel.whyItEnds ? translated(*reel.whyItEnds) : QString()},
          {"caption", QString::fromStdString(scene.view.caption)},
          {"chart", reel.chart ? reel.chart->json() : QJsonValue()},
          {"camera", QJsonObject{{"turn", camera.turn},
                                 {"tilt", camera.tilt},
                                 {"zoom", camera.zoom},
                                 {"pan", toJson(camera.pan)}}}};
}

Markup dataOf(const std::vector<Act>& acts) {
  QStringList levels;
  const QJsonObject settings{
      {"reels", listOf(acts, [&](const Act& act) { return reelOf(act, levels); })},
      {"constants", scriptConstants(acts.front().scene.view.theme)}};
  return Markup::trusted(
      R"(<script type="application/json" id="settings">)" +
      QString::fromStdString(
          withoutMarkup(QJsonDocument(settings).toJson(QJsonDocument::Compact).toStdString())) +
      "</script>\n" + levels.join(QString()));
}

/// For printing, and for wherever the script does not run. They are light, as paper is.
Markup stillsOf(const std::vector<Act>& acts, const QString& title) {
  Markup stills;
  for (const Act& act : acts) {
    Scene scene = act.scene.view.sweep ? sweptScene(act.scene, act.reel.ownLevel) : act.scene;
    scene.view.theme = Theme::Light;
    stills += Markup::filled(
        R"(<li>{{words}}<img alt="{{title}}" src="{{picture}}"><p>{{caption}}</p></li>)",
        {{"words", stageText(scene)},
         {"title", title},
         {"caption", QString::fromStdString(scene.view.caption)},
         {"picture",
          dataAddress("image/png", pictureOf(scene, act.reel.poster, {800, 500}, true))}});
  }
  return stills;
}

Markup stageButtons(const Scene& scene) {
  Markup buttons;
  for (std::size_t number = 1; number <= stageCount(scene); ++number) {
    buttons += Markup::filled(
        R"(<button aria-label="{{name}}">{{number}}</button>)",
        {{"name", PageText::tr("Stage %1").arg(number)}, {"number", QString::number(number)}});
  }
  return buttons;
}

QString titleOf(const Scene& scene) {
  if (scene.lesson && !translated(scene.lesson->title).isEmpty())
    return translated(scene.lesson->title);
  QStringList shapes;
  for (const Run& run : scene.runs) shapes << Labels::shape(run.shape());
  shapes.removeDuplicates();
  return shapes.join(", ");
}

}  // namespace

WebPage makeWebPage(const Scene& scene, const ExportRequest& request, const Task& task,
                    const PageSetting& setting) {
  WebPage page;
  const std::vector<Act> acts = recordActs(scene, request, task, page.notes);
  const Lesson lesson = scene.lesson.value_or(Lesson());
  Markup::Fields fields = commonFields(scene.view.theme);
  fields.insert(wordsOfControls());
  fields.insert({{"title", setting.number + titleOf(scene)},
                 {"titleLanguage", languageOf(lesson.title)},
                 {"scene", Markup::trusted(QString::fromStdString(sceneElement(sceneText(scene))))},
                 {"equation", equationOf(scene)},
                 {"navigation", setting.navigation},
                 {"stageButtons", stageButtons(scene)},
                 {"stills", stillsOf(acts, titleOf(scene))},
                 {"lesson", lessonText(lesson)},
                 {"data", dataOf(acts)},
                 {"loadingScript", Markup::fromFile("loading.js")},
                 {"script", script()}});
  page.html = Markup::fromFile("page.html", fields).html().toUtf8();
  if (setting.thumbnail) {
    const Act& telling = acts.at(acts.size() / 2);
    page.thumbnail = pictureOf(telling.scene, telling.reel.poster, {320, 200}, false);
  }
  const auto isCoarsened = [](const Act& act) {
    return act.reel.levels.at(act.reel.ownLevel).coarsened;
  };
  if (std::ranges::any_of(acts, isCoarsened))
    page.notes.push_back(
        Message::tr("To stay small, the page shows the means of a coarser level, and says so."));
  return page;
}

std::vector<Message> exportWebPage(const Scene& scene, const ExportRequest& request,
                                   const Task& task) {
  checkPictureRequest(scene, request);
  PendingFile file(request.path);
  const WebPage page = makeWebPage(scene, request, task);
  file.write([&](std::ostream& out) { out.write(page.html.constData(), page.html.size()); });
  if (task.stop.stop_requested()) throw Cancelled();
  file.commit();
  return page.notes;
}

}  // namespace sierpinski
