#pragma once

#include "core/export/frame_source.hpp"
#include "core/export/request.hpp"
#include "ui/web_export/markup.hpp"

namespace sierpinski {

/// With all that a page has besides its frames, it stays under 10 MB.
inline constexpr qsizetype largestReel = 6'600'000;

struct WebPage {
  QByteArray html;
  QByteArray thumbnail;        ///< A PNG.
  std::vector<Message> notes;  ///< What its maker should know.
};

/// Where a page stands in a course.
struct PageSetting {
  QString number;  ///< What goes before its title.
  Markup navigation;
};

/// One file that plays a scene in a browser, and carries it. Needs a QApplication, but no OpenGL.
/// Throws Error or Cancelled.
WebPage makeWebPage(const Scene& scene, const ExportRequest& request, const Task& task,
                    const PageSetting& setting = {});

/// Writes it, and returns its notes.
std::vector<Message> exportWebPage(const Scene& scene, const ExportRequest& request,
                                   const Task& task);

}  // namespace sierpinski
