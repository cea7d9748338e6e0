#include "ui/render/picture.hpp"

#include <algorithm>
#include <cmath>

namespace sierpinski {

Layout::Layout(const Shot& shot) {
  const double width = shot.size.width();
  const double height = shot.size.height();
  const auto count = static_cast<int>(shot.frames.size());
  const bool overlay = shot.scene->view.overlay;
  unit = shot.textScale * std::min(height / 720, width / (count == 1 ? 880 : 1200));

  const double legendWidth = overlay ? 146 * unit : 0;
  const double paneWidth = std::max(1.0, std::floor((width - legendWidth) / count));
  legend = {width - legendWidth, 0, legendWidth, height};

  const double side = (overlay ? 40 : 24) * unit;
  const double top = (overlay ? (count == 1 ? 52 : 110) : 24) * unit;
  const double bottom = (overlay ? 74 : 24) * unit;
  for (int i = 0; i < count; ++i) {
    const Box whole{i * paneWidth, 0, paneWidth, height};
    panes.push_back({whole, {whole.left + side, top, paneWidth - 2 * side, height - top - bottom}});
  }
}

}  // namespace sierpinski
