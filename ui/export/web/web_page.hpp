#pragma once

#include "core/export/frame_source.hpp"
#include "core/export/request.hpp"
#include "ui/export/web/markup.hpp"

namespace sierpinski {

struct WebPage {
  QByteArray html;
  QByteArray thumbnail;        ///< A PNG, if its setting asks for one.
  std::vector<Message> notes;  ///< What its maker should know.
};

/// Where a page stands in a course.
struct PageSetting {
  QString number;  ///< What goes before its title.
  Markup navigation;
  bool thumbnail = false;
};

/// One file that plays a scene in a browser, and carries it. If a stage is open, it plays them all.
/// Needs a QApplication, but no OpenGL. Throws Error or Cancelled.
WebPage makeWebPage(const Scene& scene, const ExportRequest& request, const Task& task,
                    const PageSetting& setting = {});

/// Writes it, and returns its notes.
std::vector<Message> exportWebPage(const Scene& scene, const ExportRequest& request,
                                   const Task& task);

}  // namespace sierpinski
