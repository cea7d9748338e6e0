#include "ui/view/tools.hpp"

namespace sierpinski {

const std::vector<ToolText>& toolTexts() {
  static const std::vector<ToolText> texts{
      {"tool-look", Message::tr("Look"), Message::tr("Look"),
       Message::tr("Turn the view, and read temperatures.")},
      {"tool-heat", Message::tr("Heat"), Message::tr("Paint heat"),
       Message::tr("Paint cells with plus the strength.")},
      {"tool-cold", Message::tr("Cold"), Message::tr("Paint cold"),
       Message::tr("Paint cells with minus the strength.")},
      {"tool-spline", Message::tr("Spline"), Message::tr("Add a spline"),
       Message::tr("Click a vertex to add its harmonic spline.")},
      {"tool-probe", Message::tr("Probe"), Message::tr("Pin a probe"),
       Message::tr("Click a cell to pin a probe, and again to remove it.")},
      {"tool-cut", Message::tr("Cut"), Message::tr("Cut a cell away"),
       Message::tr("Click a cell to hide it and see behind. Heat still flows through it.")}};
  return texts;
}

}  // namespace sierpinski
