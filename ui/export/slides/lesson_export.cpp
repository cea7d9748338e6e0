#include "ui/export/slides/lesson_export.hpp"

#include <QPagedPaintDevice>
#include <QPainter>

#include "core/export/frame_source.hpp"
#include "core/scene/stages.hpp"
#include "ui/export/encoders/frame_sink.hpp"
#include "ui/export/encoders/pdf_svg.hpp"
#include "ui/export/pictures/vector_export.hpp"
#include "ui/export/slides/slide_painter.hpp"
#include "ui/platform/language.hpp"
#include "ui/platform/pending_file.hpp"
#include "ui/render/renderer.hpp"

namespace sierpinski {
namespace {

/// Calls `use` with each slide's place and its share of the task. An error names the stage.
void forEachSlide(const std::vector<Slide>& slides, const Task& task,
                  const std::function<void(std::size_t, const Task&)>& use) {
  for (std::size_t i = 0; i < slides.size(); ++i) {
    try {
      use(i, Task{task.stop, task.report}.nth(i, slides.size()));
    } catch (const Error& error) {
      throw Error(Message::tr("Stage %1: %2").arg(openStage(slides[i].scene)).arg(error.message()));
    }
  }
}

ShotPainter inPixels(Renderer& renderer, const std::stop_token& stop) {
  return [&renderer, stop](QPainter& painter, const Shot& shot) {
    Picture picture = renderer.render(shot, stop);
    painter.drawImage(0, 0, picture.image);
    return picture;
  };
}

}  // namespace

std::vector<Message> exportSlides(const Scene& lesson, const ExportRequest& request,
                                  const Task& task) {
  checkPictureRequest(lesson, request);
  PendingFile file(request.path);
  const std::vector<Slide> slides = slidesOf(lesson);
  const Artboard artboard{Format::Pdf, toQSize(request.size), request.dpi,
                          translated(lesson.lesson.value().title)};
  std::optional<Message> coarsened;
  const QByteArray bytes = encodeVector(artboard, [&](QPaintDevice& device) {
    QPainter painter(&device);
    forEachSlide(slides, task, [&](std::size_t index, const Task& own) {
      if (index > 0) dynamic_cast<QPagedPaintDevice&>(device).newPage();
      // Two small pictures may go with the large one, and have fewer cells.
      VectorArt art(Format::Pdf, largestVectorFile / 1.5, own.stop);
      SlidePainter(slides, index, artboard.size, own.part(0, 0.3))
          .paintAtRest(painter, std::ref(art), art.limitsFor(slides[index].scene),
                       own.part(0.3, 1));
      if (art.note()) coarsened = art.note();
    });
  });
  file.write([&](std::ostream& out) { out.write(bytes.constData(), bytes.size()); });
  if (task.stop.stop_requested()) throw Cancelled();
  file.commit();
  std::vector<Message> notes = notesOn(artboard);
  if (coarsened) notes.push_back(*coarsened);
  return notes;
}

std::vector<Message> exportLessonFilm(const Scene& lesson, const ExportRequest& request,
                                      Renderer& renderer, const Task& task) {
  checkPictureRequest(lesson, request);
  const std::vector<Slide> slides = slidesOf(lesson);
  AnimationFile file{request.path, pictureFormat(request.path).format, toQSize(request.size), 0,
                     request.framesPerSecond};
  std::vector<Take> takes;
  for (const Slide& slide : slides) {
    const Take& take =
        takes.emplace_back(takeOf(slide, request.framesPerSecond, currentLanguage()));
    file.frames += static_cast<int>(take.times.size()) + take.heldFrames;
  }
  if (file.frames > mostFrames) {
    throw InputError(Message::tr("This film would have over %1 frames. Give its stages more speed, "
                                 "or it fewer frames a second.")
                         .arg(mostFrames));
  }

  const auto sink = openAnimation(file, task.stop);
  QImage image = blankImage(file.size, lesson.view.theme, false);
  forEachSlide(slides, task, [&](std::size_t index, const Task& own) {
    SlidePainter slide(slides, index, file.size, own.part(0, 0.1));
    forEachFrame(slides[index].scene, takes[index].times, own.part(0.1, 0.8),
                 [&](std::size_t, const Frames& frames) {
                   {
                     QPainter painter(&image);
                     slide.paint(painter, frames, Quality::Still, inPixels(renderer, own.stop));
                   }
                   sink->add(image);
                 });
    for (int held = 1; held <= takes[index].heldFrames; ++held) {
      sink->add(image);
      own.part(0.8, 1).progress()(1.0 * held / takes[index].heldFrames);
    }
  });
  sink->finish();
  return notesOn(file);
}

QImage drawSlide(const Scene& lesson, const ExportRequest& request, double part, Renderer& renderer,
                 const Task& task) {
  checkPictureRequest(lesson, request);
  std::vector<Slide> slides = slidesOf(lesson);
  const auto index = std::min(static_cast<std::size_t>(part * static_cast<double>(slides.size())),
                              slides.size() - 1);
  // A film has no small pictures of earlier moments, and nor has a stage that stands still.
  if (pictureFormat(request.path).isAnimation())
    slides[index].scene.timeline.now = slides[index].scene.timeline.moment();
  QImage image = blankImage(toQSize(request.size), lesson.view.theme, false);
  QPainter painter(&image);
  const Task own{task.stop, task.report};
  SlidePainter(slides, index, image.size(), own.part(0, 0.3))
      .paintAtRest(painter, inPixels(renderer, task.stop), withoutCheckpoints, own.part(0.3, 1));
  painter.end();
  return image;
}

}  // namespace sierpinski
