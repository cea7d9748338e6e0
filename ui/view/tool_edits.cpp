#include "ui/view/tool_edits.hpp"

#include <algorithm>

#include "core/simulation/pace.hpp"
#include "ui/platform/language.hpp"
#include "ui/widgets/controls.hpp"

namespace sierpinski {

void ToolEdits::apply(Held held, const Picture& picture, const Target& target,
                      Document::Merge merge) {
  const Drawing& drawing = picture.drawings[target.pane];
  if (held.tool == Tool::Cut && !target.part) {
    const std::string address = toString(target.vertex.address, drawing.shape());
    document_.edit(Message::tr("Cut a cell away"),
                   [&](Scene& scene) { addCut(scene.view, address); });
    return;
  }
  if (picture.spread.isDifference) {
    if (held.tool != Tool::Look)
      emit document_.refused(translated(Message::tr(
          "A difference cannot be painted or probed. Switch off “Draw their difference” first.")));
    return;
  }
  // The picture may be a moment behind a change of shape.
  const std::vector<Run>& runs = document_.scene().runs;
  if (target.pane >= std::ssize(runs) || runs[target.pane].shape() != drawing.shape()) return;
  document_.activate(target.pane);

  if (target.part) {
    toggleCondition(*target.part);
  } else if (const QString obstacle = obstacleTo([&] { checkTool(held.tool, document_.run()); });
             !obstacle.isEmpty()) {
    emit document_.refused(obstacle);
  } else if (held.tool == Tool::Resistance) {
    measure(picture, target);
  } else if (held.tool == Tool::Heater || held.tool == Tool::Cooler) {
    toggleHeater(
        {target.vertex.address, held.tool == Tool::Heater ? held.strength : -held.strength});
  } else if (held.tool == Tool::Probe) {
    toggleProbe(target.vertex.address);
  } else if (held.tool != Tool::Look) {
    paint(held, picture, target, merge);
  }
}

void ToolEdits::paint(Held held, const Picture& picture, const Target& target,
                      Document::Merge merge) {
  const Drawing& drawing = picture.drawings[target.pane];
  const double pixel = picture.layout.unit / drawing.projection().scale();
  // Paint goes where the user sees it: the solver may still be on its way to the playhead.
  if (player_.wait() || player_.time() == steadyTime) player_.seek(drawing.frame().moment().time);
  Dab dab{Dab::Kind::Spline, player_.time(), target.vertex, 0, held.strength};
  if (held.tool != Tool::Spline) {
    dab = {held.tool == Tool::Pluck ? Dab::Kind::Pluck : Dab::Kind::Brush,
           player_.time(),
           {target.vertex.address},
           std::min(held.radius * pixel, 10.0),
           held.tool == Tool::Cold ? -held.strength : held.strength};
  }
  const DabList& dabs = document_.run().dabs;
  const std::size_t before = dabs.countUpTo(dab.time);
  if (isBrush(held.tool) && before > 0 && dabs[before - 1] == dab) return;
  plucking_ = held.tool == Tool::Pluck;
  if (plucking_) player_.setPlaying(false);
  document_.edit(
      plucking_ ? Message::tr("Pluck the shape") : Message::tr("Paint"),
      [&](Scene& scene) { addDab(scene, target.pane, dab); }, merge);
}

void ToolEdits::letGo() {
  if (std::exchange(plucking_, false)) player_.setPlaying(true);
}

void ToolEdits::toggleHeater(Heater heater) {
  document_.editRun(Message::tr("Change the heaters"), [&](Run& run) {
    const auto clicked = [&](const Heater& each) { return each.address == heater.address; };
    if (std::erase_if(run.experiment.heaters, clicked) == 0) addHeater(run, heater);
  });
}

void ToolEdits::measure(const Picture& picture, const Target& target) {
  if (awaitsSecond(picture, first_, target.pane)) {
    const Terminals terminals{std::exchange(first_, std::nullopt)->vertex, target.vertex};
    player_.setPlaying(false);
    document_.editRun(Message::tr("Measure a resistance"),
                      [&](Run& run) { run.experiment.terminals = terminals; });
  } else {
    first_ = {target.pane, &picture.drawings[target.pane].shape(), target.vertex};
  }
}

void ToolEdits::toggleCondition(int part) {
  document_.editRun(Message::tr("Change the boundary"), [&](Run& run) {
    Corner& condition = run.problem.boundary.at(part);
    if (condition) lastHeld_.at(part) = condition;
    condition = condition ? Corner(insulated) : lastHeld_.at(part);
  });
}

void ToolEdits::toggleProbe(Address address) {
  document_.editRun(Message::tr("Pin a probe"), [&](Run& run) {
    if (std::erase(run.probes, address) > 0) return;
    if (run.probes.size() == maxProbes) {
      throw InputError(
          Message::tr("A run holds at most %1 probes. Click one to remove it.").arg(maxProbes));
    }
    run.probes.push_back(address);
  });
}

}  // namespace sierpinski
