#include "ui/web_export/web_page.hpp"

#include <QBuffer>
#include <QJsonDocument>
#include <QPainter>
#include <QRegularExpression>

#include "core/io/page_scene.hpp"
#include "core/io/pending_file.hpp"
#include "core/scene/scene_file.hpp"
#include "ui/platform/language.hpp"
#include "ui/render/labels.hpp"
#include "ui/render/overlay.hpp"
#include "ui/render/vector_painter.hpp"
#include "ui/web_export/json_values.hpp"
#include "ui/web_export/lesson_markup.hpp"
#include "ui/web_export/reel.hpp"

namespace sierpinski {
namespace {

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
      {"level", PageText::tr("Level m")},
      {"zoomIn", PageText::tr("Zoom in")},
      {"zoomOut", PageText::tr("Zoom out")},
      {"reset", PageText::tr("Reset the view")},
      {"still",
       PageText::tr(
           "This is a still picture. To play it, open this file in a recent web browser.")},
      {"hint",
       PageText::tr("Drag to turn, and pinch or scroll to zoom. Point at a cell, or tap it, "
                    "for its value.")},
      {"keys",
       PageText::tr("Keys: Space plays, comma and full stop step, M and N change the level, V "
                    "resets the view.")},
      {"program",
       PageText::tr("To change the experiment, open this file in the program Sierpinski Heat.")}};
}

/// The modules as one, each after those that it imports.
Markup script() {
  QString all;
  for (const char* name : {"data", "camera", "raster", "shading", "cells", "marks", "words", "pane",
                           "gestures", "player"})
    all += Markup::fromFile(name + QString(".js")).html();
  return Markup::trusted(all.remove(
      QRegularExpression(R"(^(import [^;]*;\n|export ))", QRegularExpression::MultilineOption)));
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
  image.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).save(&png, "PNG");
  return png.data();
}

Markup dataOf(const Scene& scene, const Reel& reel) {
  const Camera& camera = scene.view.camera;
  const QJsonObject settings{
      {"levels",
       listOf(reel.levels,
              [](const Reel::Level& level) {
                return QJsonObject{{"label", level.label}, {"coarsened", level.coarsened}};
              })},
      {"level", reel.ownLevel},
      {"frames", reel.timelineFrames},
      {"opening", reel.opening ? *reel.opening : QJsonValue()},
      {"seconds", reel.playing.count()},
      {"camera", QJsonObject{{"turn", camera.turn},
                             {"tilt", camera.tilt},
                             {"zoom", camera.zoom},
                             {"pan", toJson(camera.pan)}}}};
  QString html = R"(<script type="application/json" id="settings">)" +
                 QString::fromStdString(withoutMarkup(
                     QJsonDocument(settings).toJson(QJsonDocument::Compact).toStdString())) +
                 "</script>\n";
  for (std::size_t i = 0; i < reel.levels.size(); ++i)
    html += QString(R"(<script type="text/plain" id="level-%1">)").arg(i) +
            reel.levels[i].packed.toBase64() + "</script>\n";
  return Markup::trusted(html);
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
  const double recorded = scene.view.plot == Plot::None ? 1 : 0.8;
  const Reel reel = recordReel(scene, request, largestReel, task.part(0, recorded));
  const Lesson lesson = scene.lesson.value_or(Lesson());
  Markup::Fields fields = commonFields(scene.view.theme);
  fields.insert(wordsOfControls());
  fields.insert(
      {{"title", setting.number + titleOf(scene)},
       {"titleLanguage", languageOf(lesson.title)},
       {"scene",
        Markup::trusted(QString::fromStdString(sceneElement(sceneText(scene, request.path))))},
       {"equation", equationOf(lesson)},
       {"navigation", setting.navigation},
       {"poster", dataAddress("image/png", pictureOf(scene, reel.poster, {640, 400}, true))},
       {"caption", QString::fromStdString(scene.view.caption)},
       {"coarsened", PageText::tr("This level has more cells than a page can hold. Each drawn cell "
                                  "is the mean of several.")},
       {"unstable",
        reel.blowsUp
            ? PageText::tr(
                  "The step is past the stability limit. The run ends before its values overflow.")
            : QString()},
       {"lesson", lessonText(lesson)},
       {"plot", plotFigure(scene, task.part(recorded, 1))},
       {"data", dataOf(scene, reel)},
       {"script", script()}});
  WebPage page{Markup::fromFile("page.html", fields).html().toUtf8(),
               pictureOf(scene, reel.poster, {320, 200}, false),
               {}};
  if (reel.levels.at(reel.ownLevel).coarsened)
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
