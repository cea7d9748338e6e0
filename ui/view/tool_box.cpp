#include "ui/view/tool_box.hpp"

#include "ui/widgets/controls.hpp"

namespace sierpinski {

ToolBox::ToolBox(Document& document, Player& player)
    : document_(document), player_(player), edits_(document, player) {
  connect(&document, &Document::opened, this, [this] { take(Tool::Look); });
  connect(&document, &Document::changed, this, [this] {
    if (held_.tool == Tool::Spline && !document_.run().shape().hasSplines()) take(Tool::Look);
  });
}

void ToolBox::adjust(const std::function<void(HeldTool&)>& change) {
  change(held_);
  emit changed();
}

void ToolBox::take(Tool tool) {
  edits_.forgetFirstTerminal();
  adjust([&](HeldTool& held) { held.tool = tool; });
}

void ToolBox::choose(Tool tool) {
  const auto setUp = [&](Scene& scene) { takeUp(tool, scene, document_.activeIndex()); };
  Scene trial = document_.scene();
  if (const QString obstacle = obstacleTo([&] { setUp(trial); }); !obstacle.isEmpty()) {
    emit changed();  // The button has run ahead.
    emit document_.refused(obstacle);
    return;
  }
  take(tool);
  if (placesHeaters(tool)) document_.adjust([](View& view) { view.laboratory = true; });
  document_.edit(Message::tr("Take up a tool"), setUp);
  if (tool == Tool::Pluck && isAtRest(document_.run())) {
    player_.setPlaying(false);
    player_.seek(0);
  }
}

void ToolBox::pick(Role role) {
  const std::optional<Start> field = fieldOf(document_.run(), role);
  const auto* spline = field ? std::get_if<SplineStart>(&*field) : nullptr;
  const auto* cell = field ? std::get_if<CellStart>(&*field) : nullptr;
  if (spline == nullptr && cell == nullptr) return;
  // It keeps its size.
  pickedLevel_ =
      std::max(spline != nullptr ? spline->vertex.address.level : cell->address.level, 1);
  held_.role = role;
  take(spline != nullptr ? Tool::PickVertex : Tool::PickCell);
  emit document_.completed(tr("Click the place on the picture."));
}

Pointer ToolBox::pointerAt(Pixel at, double unit) const {
  return {at,
          held_.tool,
          held_.radius() * unit,
          picks(held_.tool) ? pickedLevel_ : held_.level(),
          edits_.firstTerminal(),
          held_.conductivity.value};
}

void ToolBox::apply(const Picture& picture, const Target& target, Document::Merge merge) {
  edits_.apply(held_, picture, target, merge);
  if (picks(held_.tool)) take(Tool::Look);
  if (held_.tool == Tool::Resistance) emit changed();
}

}  // namespace sierpinski
