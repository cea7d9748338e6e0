#include "ui/view/tool_edits.hpp"

#include <algorithm>

#include "core/domain/simplex_problem.hpp"
#include "core/scene/values.hpp"
#include "core/simulation/pace.hpp"

namespace sierpinski {

void ToolEdits::apply(const HeldTool& held, const Picture& picture, const Target& target,
                      Document::Merge merge) {
  const Drawing& drawing = picture.drawings[target.pane];
  if (held.tool == Tool::Hide && !target.part) {
    const std::string address = toString(target.vertex.address, drawing.shape());
    document_.edit(Message::tr("Hide a cell"), [&](Scene& scene) { addCut(scene.view, address); });
    return;
  }
  if (picture.spread.isDifference) {
    if (held.tool != Tool::Look)
      document_.edit(Message::tr("Take up a tool"),
                     [](Scene& scene) { scene.view.difference = false; });
    return;
  }
  // The picture may be a moment behind a change of shape.
  const std::vector<Run>& runs = document_.scene().runs;
  if (target.pane >= std::ssize(runs) || runs[target.pane].shape() != drawing.shape()) return;
  document_.activate(target.pane);

  if (target.part) {
    toggleCondition(*target.part);
  } else if (picks(held.tool)) {
    const Start place = held.tool == Tool::PickVertex ? Start(SplineStart{target.vertex})
                                                      : CellStart{target.vertex.address};
    document_.editRun(changeOf(held.role), [&](Run& run) {
      if (held.tool == Tool::PickVertex) requireSplines(run.shape());
      setField(run, held.role, place);
    });
  } else if (held.tool == Tool::Walkers) {
    document_.editRun(Message::tr("Release walkers"),
                      [&](Run& run) { releaseWalkers(run, target.vertex.address); });
    player_.seek(0);
    player_.setPlaying(true);
  } else if (held.tool == Tool::Resistance) {
    measure(picture, target);
  } else if (placesHeaters(held.tool)) {
    Heater heater{target.vertex.address,
                  held.tool == Tool::Heater ? held.strength : -held.strength};
    heater.formula = held.tool == Tool::Heater || held.powerFormula.empty()
                         ? held.powerFormula
                         : "-(" + held.powerFormula + ")";
    toggleHeater(heater);
  } else if (held.tool == Tool::Material) {
    document_.editRun(Message::tr("Change a material"), [&](Run& run) {
      const Number conductivity = parseNumberOrFormula(toString(held.conductivity), run.parameters);
      toggleMaterial(run, {target.vertex.address, conductivity.value, conductivity.formula});
    });
  } else if (held.tool == Tool::Probe) {
    document_.editRun(Message::tr("Pin a probe"),
                      [&](Run& run) { toggleProbe(run, target.vertex.address); });
  } else if (held.tool != Tool::Look) {
    paint(held, picture, target, merge);
  }
}

void ToolEdits::paint(const HeldTool& held, const Picture& picture, const Target& target,
                      Document::Merge merge) {
  const Drawing& drawing = picture.drawings[target.pane];
  const double pixel = picture.layout.unit / drawing.projection().scale();
  const bool plucks = held.tool == Tool::Pluck;
  if (plucks)
    document_.edit(Message::tr("Take up a tool"),
                   [&](Scene& scene) { setUpFor(held.tool, scene, target.pane); });
  const bool places = plucks && document_.run().traits().placesParticle;
  if (places || (plucks && std::ranges::all_of(document_.scene().runs, isAtRest))) player_.seek(0);
  playsOn_ = playsOn_ || plucks || player_.time() >= document_.scene().timeline.end;

  // Paint goes where the user sees it: the solver may still be on its way to the playhead.
  if (!places && (player_.wait() || player_.time() == steadyTime))
    player_.seek(drawing.frame().moment().time);
  Touch touch{Touch::Kind::Spline, player_.time(), target.vertex, 0, held.strength};
  if (held.tool != Tool::Spline) {
    touch = {held.tool == Tool::Pluck ? Touch::Kind::Pluck : Touch::Kind::Brush,
             player_.time(),
             {target.vertex.address},
             std::min(held.radius() * pixel, 10.0),
             held.tool == Tool::Cold ? -held.strength : held.strength};
  }
  const Run& run = document_.run();
  touch.ofV = run.shownField().blend == Blend::WithV ? held.paintsV
                                                     : run.hasV() && run.shownField().name == "v";
  // A population or a concentration is never negative, and many reactions would blow up there.
  const Frame& frame = drawing.frame();
  const Interval range =
      touch.ofV && frame.blend() == Blend::WithV ? frame.rangeOfV() : frame.valueRange().interval;
  if (held.tool == Tool::Cold && reacts(run) && range.low >= 0) touch.temperature = 0;
  const TouchList& touches = run.touches;
  const std::size_t before = touches.countUpTo(touch.time);
  if (isBrush(held.tool) && before > 0 && touches[before - 1] == touch) return;
  if (plucks) player_.setPlaying(false);
  if (places) {
    document_.editRun(Message::tr("Place the particle"),
                      [&](Run& own) { placeParticle(own, touch); });
    return;
  }
  document_.edit(
      plucks ? Message::tr("Pluck the shape") : Message::tr("Paint"),
      [&](Scene& scene) { addTouch(scene, target.pane, touch); }, merge);
}

void ToolEdits::letGo() {
  if (std::exchange(playsOn_, false)) player_.setPlaying(true);
}

void ToolEdits::toggleHeater(Heater heater) {
  const double now = player_.time();
  const auto isOn = [&](const Heater& each) {
    return each.address == heater.address && each.isOnAt(now);
  };
  const bool switchesOff = std::ranges::any_of(document_.run().experiment.heaters, isOn);
  // A run that is over plays again with a new heater, and plays on without an old one. A steady
  // state has no moment to switch at.
  const bool over = now >= document_.scene().timeline.end;
  heater.on = now == steadyTime || (over && !switchesOff) ? 0 : now;
  playsOn_ = over && heater.on > 0;
  document_.edit(Message::tr("Change the heaters"), [&](Scene& scene) {
    if (!heater.formula.empty())
      heater.power = parseNumberOrFormula(heater.formula, document_.run().parameters).value;
    if (now != steadyTime || !switchesOff)
      return switchHeater(scene, document_.activeIndex(), heater);
    std::erase_if(scene.runs[document_.activeIndex()].experiment.heaters,
                  [&](const Heater& each) { return each.address == heater.address; });
  });
}

void ToolEdits::measure(const Picture& picture, const Target& target) {
  if (awaitsSecond(picture, first_, target.pane)) {
    const Terminals terminals{std::exchange(first_, std::nullopt)->vertex, target.vertex};
    document_.editRun(Message::tr("Measure a resistance"),
                      [&](Run& run) { run.experiment.purpose = MeasuresResistance{terminals}; });
  } else {
    first_ = {target.pane, picture.drawings[target.pane].shape().shared_from_this(), target.vertex};
  }
}

void ToolEdits::toggleCondition(int part) {
  document_.editRun(Message::tr("Change the boundary"), [&](Run& run) {
    const Condition condition = run.problem.boundary.at(part);
    if (condition.outside()) lastOpen_.at(part) = toString(condition);
    try {
      run.problem.boundary.at(part) =
          condition.outside() ? insulated
                              : parseCondition(lastOpen_.at(part).value_or("0"), run.parameters);
    } catch (const InputError&) {
      run.problem.boundary.at(part) = 0.0;  // A parameter has gone with its last formula.
    }
  });
}

}  // namespace sierpinski
