#pragma once

#include "core/export/frame_source.hpp"
#include "core/export/request.hpp"
#include "ui/export/web/markup.hpp"

namespace sierpinski {

struct WebPage {
  QByteArray html;
  QByteArray thumbnail;        ///< A PNG of the scene, if the PageSetting asks for one.
  std::vector<Message> notes;  ///< Notes for the user who exports the page.
};

/// Where a page stands in a course.
struct PageSetting {
  QString number;  ///< The number that goes before the page's title.
  Markup navigation;
  bool thumbnail = false;
};

/// One file that plays a scene in a browser, and carries it. If a stage is open, it plays them all.
/// Needs a QApplication, but no OpenGL. Throws Error or Cancelled.
WebPage makeWebPage(const Scene& scene, const ExportRequest& request, const Task& task,
                    const PageSetting& setting = {});

/// Writes the page of makeWebPage() to the request's path, and returns its notes.
std::vector<Message> exportWebPage(const Scene& scene, const ExportRequest& request,
                                   const Task& task);

}  // namespace sierpinski
