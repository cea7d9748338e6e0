#include "ui/render/picture.hpp"

#include <algorithm>
#include <cmath>

namespace sierpinski {

Layout::Layout(const Shot& shot) {
  const double width = shot.size.width();
  const double height = shot.size.height();
  const auto count = static_cast<int>(shot.frames.size());
  const bool overlay = shot.scene->view.overlay;
  // Two runs stand side by side, or in a tall picture one above the other.
  const int rows = height > 0.85 * width ? count : 1;
  const int columns = count / rows;
  unit = std::max(shot.leastUnit, shot.textScale * std::min(height / (rows == 1 ? 720 : 1100),
                                                            width / (columns == 1 ? 880 : 1200)));

  const double legendWidth = overlay ? 146 * unit : 0;
  const double paneWidth = std::max(1.0, std::floor((width - legendWidth) / columns));
  const double paneHeight = std::max(1.0, std::floor(height / rows));
  legend = {width - legendWidth, 0, legendWidth, height};

  const double side = (overlay ? 40 : 24) * unit;
  const double left = overlay && rows > 1 ? 130 * unit : side;  // A low pane has no free corner.
  const double top = (overlay ? (columns == 1 ? 52 : 110) : 24) * unit;
  const double bottom = (overlay ? 74 : 24) * unit;
  for (int i = 0; i < count; ++i) {
    const Box whole{rows == 1 ? i * paneWidth : 0, rows == 1 ? 0 : i * paneHeight, paneWidth,
                    paneHeight};
    panes.push_back(
        {whole,
         {whole.left + left, whole.top + top, paneWidth - left - side, paneHeight - top - bottom}});
  }
}

}  // namespace sierpinski
