#include "ui/panels/equation_choice.hpp"

#include "core/scene/ready_equations.hpp"
#include "ui/platform/language.hpp"
#include "ui/widgets/controls.hpp"

namespace sierpinski {

QComboBox* makeEquationChoice(Document& document) {
  QStringList labels;
  for (const Choice& choice : equationChoices()) labels << translated(choice.label);
  QComboBox* list = makeChoice(labels, [&document](int index) {
    document.edit(Message::tr("Change the equation"), [&](Scene& scene) {
      const std::string& name = equationChoices().at(index).name;
      Run& run = scene.runs[document.activeIndex()];
      chooseEquation(run, name);
      keepStable(run);
      suitTimeline(scene, name);
      if (readyEquationOf(run) == nullptr) return;
      scene.view.range = Range::WholeRun;
      scene.view.scale = Scale::Auto;
    });
  });
  list->setPlaceholderText(translated(reactionTraits(false).title));
  list->setMaxVisibleItems(list->count());
  setDescription(
      *list, "equation", translated(Message::tr("Equation")),
      translated(Message::tr(
          "Heat spreads and fades, a wave keeps its energy, and Schrödinger's equation "
          "moves a quantum particle. The others are reactions, to start from and change.")));
  QObject::connect(&document, &Document::changed, list, [list, &document] {
    const Run& run = document.run();
    const ReadyEquation* ready = readyEquationOf(run);
    list->setCurrentIndex(ready != nullptr
                              ? static_cast<int>(indexOfChoice(equationChoices(), ready->name))
                          : reacts(run) ? -1
                                        : static_cast<int>(run.experiment.equation));
  });
  return list;
}

}  // namespace sierpinski
