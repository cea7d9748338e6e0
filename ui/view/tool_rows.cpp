#include "ui/view/tool_rows.hpp"

namespace sierpinski {

const std::vector<ToolRow>& toolRows() {
  static const std::vector<ToolRow> rows{
      {"tool-look", Symbol::Eye, Qt::Key_1, Message::tr("Look"), Message::tr("Look"),
       Message::tr("Turn the view, and read temperatures.")},
      {"tool-heat", Symbol::Flame, Qt::Key_2, Message::tr("Heat"), Message::tr("Paint heat"),
       Message::tr("Drag over the shape to make it hot.")},
      {"tool-cold", Symbol::Snowflake, Qt::Key_3, Message::tr("Cold"), Message::tr("Paint cold"),
       Message::tr("Drag over the shape to make it cold.")},
      {"tool-spline", Symbol::Peak, Qt::Key_4, Message::tr("Peak"), Message::tr("Add a spline"),
       Message::tr("Click a vertex to add its harmonic spline.")},
      {"tool-probe", Symbol::Thermometer, Qt::Key_5, Message::tr("Probe"), Message::tr("Probe"),
       Message::tr("Click a cell to pin a probe, and again to remove it.")},
      {"tool-cut", Symbol::EyeShut, Qt::Key_6, Message::tr("Hide"), Message::tr("Hide"),
       Message::tr("Click a cell to hide it and see behind. Heat still flows through it.")},
      {"tool-heater", Symbol::Heater, Qt::Key_7, Message::tr("Heater"), Message::tr("Heater"),
       Message::tr("Click a cell to heat it from now on, and again to switch it off.")},
      {"tool-cooler", Symbol::Cooler, Qt::Key_8, Message::tr("Cooler"), Message::tr("Cooler"),
       Message::tr("Click a cell to cool it from now on, and again to switch it off.")},
      {"tool-pluck", Symbol::Wave, Qt::Key_9, Message::tr("Pluck"), Message::tr("Pluck"),
       Message::tr("Press on the shape to lift it, and let go to start a wave.")},
      {"tool-resistance", Symbol::Resistor, Qt::Key_0, Message::tr("Resistance"),
       Message::tr("Resistance"),
       Message::tr("Click two places to measure the resistance between them.")},
      {"tool-walkers", Symbol::Walk, Qt::Key_W, Message::tr("Walkers"), Message::tr("Walkers"),
       Message::tr("Click a cell to release random walkers there.")},
      {"tool-material", Symbol::Scissors, Qt::Key_K, Message::tr("Material"),
       Message::tr("Material"),
       Message::tr("Click a cell to remove it, or to change how well it conducts. Click again to "
                   "restore it.")}};
  return rows;
}

}  // namespace sierpinski
