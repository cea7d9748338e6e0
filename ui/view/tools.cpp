#include "ui/view/tools.hpp"

namespace sierpinski {

bool isOffered(Tool tool, const Scene& scene) {
  if (isOfLaboratory(tool)) return showsLaboratory(scene);
  return scene.view.tools || tool == Tool::Look || (tool == Tool::Probe && showsLaboratory(scene));
}

void checkTool(Tool tool, const Run& run) {
  if (tool == Tool::Look || tool == Tool::Probe || tool == Tool::Cut || tool == Tool::Resistance)
    return;
  if (run.experiment.terminals)
    throw InputError(Message::tr("Stop measuring the resistance first."));
  if (tool == Tool::Spline) requireSplines(run.shape());
  if (tool == Tool::Pluck && !run.experiment.isWave())
    throw InputError(Message::tr("Only a wave can be plucked. Choose the wave equation first."));
}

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
       Message::tr("Click a cell to hide it and see behind. Heat still flows through it.")},
      {"tool-heater", Message::tr("Heater"), Message::tr("Place a heater"),
       Message::tr("Click a cell to heat it from t = 0 on, with the strength as power. Click again "
                   "to stop.")},
      {"tool-cooler", Message::tr("Cooler"), Message::tr("Place a cooler"),
       Message::tr("Click a cell to cool it from t = 0 on, with the strength as power. Click again "
                   "to stop.")},
      {"tool-pluck", Message::tr("Pluck"), Message::tr("Pluck the shape"),
       Message::tr("Press to lift a bump as wide as the brush, and let go to start a wave.")},
      {"tool-resistance", Message::tr("Resistance"), Message::tr("Measure a resistance"),
       Message::tr("Click two vertices, corners or sides.")}};
  return texts;
}

}  // namespace sierpinski
