#pragma once

#include <QImage>

#include "core/export/request.hpp"
#include "core/export/task.hpp"

/// A whole lesson, for a computer that does not have the program. These functions need a
/// QApplication, return what the user should know, and throw Error or Cancelled.
namespace sierpinski {

class Renderer;

/// Writes a PDF with a page for each question and each answer. It needs no OpenGL.
std::vector<Message> exportSlides(const Scene& lesson, const ExportRequest& request,
                                  const Task& task);

/// Writes one film of all stages, with their words, and a pause at each question.
std::vector<Message> exportLessonFilm(const Scene& lesson, const ExportRequest& request,
                                      Renderer& renderer, const Task& task);

/// A preview of the slide that is this `part` of the way through the lesson.
QImage drawSlide(const Scene& lesson, const ExportRequest& request, double part, Renderer& renderer,
                 const Task& task);

}  // namespace sierpinski
