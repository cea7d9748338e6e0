#include "ui/view/tool_row.hpp"

#include <QButtonGroup>
#include <QHBoxLayout>
#include <QSpinBox>
#include <QStackedWidget>
#include <QToolButton>
#include <algorithm>

#include "core/domain/simplex_problem.hpp"
#include "core/io/numbers.hpp"
#include "core/scene/settings.hpp"
#include "core/scene/values.hpp"
#include "core/simulation/pace.hpp"
#include "sierpinski/error.hpp"
#include "ui/platform/language.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/entry.hpp"
#include "ui/widgets/folding_row.hpp"
#include "ui/widgets/marked_slider.hpp"

namespace sierpinski {

namespace {

bool areWithin(double reach, const Drawing& drawing, Address a, Address b) {
  const auto centreOf = [&](Address each) {
    return drawing.domain().atLevel(each.level).centre(each.cell);
  };
  return length(centreOf(a) - centreOf(b)) < reach;
}

}  // namespace

ToolRow::ToolRow(Document& document, Player& player)
    : document_(document),
      player_(player),
      buttons_(new QButtonGroup(this)),
      size_(new MarkedSlider),
      cutLevel_(new QSpinBox) {
  setObjectName("tools");
  auto* tools = new QWidget;
  auto* row = new QHBoxLayout(tools);
  row->setContentsMargins({});
  row->setSpacing(4);
  for (const ToolText& text : toolTexts()) {
    const auto tool = static_cast<Tool>(buttons_->buttons().size());
    auto* button = described(new QToolButton, text.id, translated(text.name), translated(text.tip));
    button->setText(button->accessibleName());
    button->setCheckable(true);
    // The style's own pressed look is too faint on a dark panel.
    connect(button, &QToolButton::toggled, this, [button](bool checked) {
      QPalette colours;
      if (checked) colours.setColor(QPalette::Button, colours.color(QPalette::Highlight));
      if (checked) colours.setColor(QPalette::ButtonText, colours.color(QPalette::HighlightedText));
      button->setPalette(colours);
    });
    button->setChecked(tool == Tool::Look);
    buttons_->addButton(button, static_cast<int>(tool));
    row->addWidget(button);
  }
  connect(&document, &Document::changed, this, &ToolRow::refresh);
  connect(buttons_, &QButtonGroup::idToggled, this, [this] {
    first_.reset();
    emit toolChanged();
  });
  connect(&document, &Document::opened, this, [this] { first_.reset(); });

  row->addStretch();
  auto* whole = new QHBoxLayout(this);
  whole->setContentsMargins(10, 4, 10, 4);
  whole->addWidget(new FoldingRow(tools, makeSettings()));
}

QWidget* ToolRow::makeSettings() {
  setDescription(*size_, "brush-size", tr("Brush"), tr("The radius of the brush on screen."));
  size_->setRange(1, 100);
  size_->setValue(24);
  QLabel* sizeText = plainLabel(QString::number(size_->value()));
  sizeText->setMinimumWidth(fontMetrics().horizontalAdvance("100"));
  connect(size_, &QSlider::valueChanged, sizeText, qOverload<int>(&QLabel::setNum));

  auto* strength = described(new Entry(5,
                                       [this](const std::string& text) {
                                         strength_ = parseBetween(text, 0, largestTemperature);
                                         findChild<Entry*>()->display(formatNumber(strength_));
                                       }),
                             "strength", tr("Strength"),
                             tr("The temperature of the brush, the peak of a spline or a pluck, "
                                "and the power of a heater."));
  strength->display(formatNumber(strength_));
  QPushButton* clear = makeButton(tr("Clear"), [this] {
    document_.edit(Message::tr("Clear"), [](Scene& scene) {
      for (Run& run : scene.runs) {
        run.dabs.clear();
        run.probes.clear();
        run.experiment.heaters.clear();
        run.experiment.terminals.reset();
      }
      scene.view.cuts.clear();
    });
  });
  setDescription(*clear, "clear", tr("Clear"), tr("Remove all that the tools have added."));

  setDescription(*cutLevel_, "cut-level", tr("Level to cut"),
                 tr("A click hides the cell of this level. Level 1 has the largest."));
  cutLevel_->setRange(1, deepestOfAll);
  QWidget* ofCut = sideBySide({plainLabel(cutLevel_->accessibleName()), cutLevel_, new QWidget}, 2);
  QWidget* ofBrush = sideBySide({plainLabel(size_->accessibleName()), size_, sizeText,
                                 plainLabel(strength->accessibleName()), strength},
                                1);
  QPushButton* stop = makeButton(tr("Stop measuring"), [this] {
    document_.edit(Message::tr("Stop measuring"), [](Scene& scene) {
      for (Run& run : scene.runs) run.experiment.terminals.reset();
    });
  });
  setDescription(
      *stop, "stop-measuring", stop->text(),
      tr("Two places are held at 1 and 0. The start, the boundary and the time play no part."));
  QLabel* aside = plainLabel(tr("The start and the boundary are set aside."));
  aside->setForegroundRole(QPalette::PlaceholderText);
  QWidget* ofResistance = sideBySide({aside, stop});
  // In a stack, so that the picture keeps its size.
  auto* stack = new QStackedWidget;
  stack->addWidget(ofBrush);
  stack->addWidget(ofCut);
  stack->addWidget(ofResistance);
  const auto showSettings = [=, this] {
    const bool measuring = std::ranges::any_of(document_.scene().runs, [](const Run& run) {
      return run.experiment.terminals.has_value();
    });
    stack->setCurrentWidget(tool() == Tool::Cut ? ofCut : measuring ? ofResistance : ofBrush);
  };
  connect(this, &ToolRow::toolChanged, stack, showSettings);
  connect(&document_, &Document::changed, stack, showSettings);
  return sideBySide({stack, clear});
}

void ToolRow::refresh() {
  const Scene& scene = document_.scene();
  for (QAbstractButton* button : buttons_->buttons()) {
    const auto tool = static_cast<Tool>(buttons_->id(button));
    const auto obstacleFor = [&](const Run& run) {
      return obstacleTo([&] { checkTool(tool, run); });
    };
    setObstacle(*button, obstacleFor(scene.runs.back()).isEmpty()
                             ? QString()
                             : obstacleFor(scene.runs.front()));
    button->setVisible(isOffered(tool, scene));
    const bool gone = !isOffered(tool, scene) && (scene.view.tools || showsLaboratory(scene));
    if (button->isChecked() && (gone || !button->isEnabled()))
      buttons_->button(static_cast<int>(Tool::Look))->setChecked(true);
  }
}

Tool ToolRow::tool() const {
  const auto chosen = static_cast<Tool>(buttons_->checkedId());
  return isOffered(chosen, document_.scene()) ? chosen : Tool::Look;
}

void ToolRow::choose(Tool tool) {
  // The laboratory has the controls that may remove an obstacle.
  if (isOfLaboratory(tool)) document_.adjust([](View& view) { view.laboratory = true; });
  if (const QWidget* button = buttons_->button(static_cast<int>(tool)); !button->isEnabled()) {
    emit document_.refused(obstacleOf(*button));
    return;
  }
  if (!isOffered(tool, document_.scene())) document_.adjust([](View& view) { view.tools = true; });
  buttons_->button(static_cast<int>(tool))->setChecked(true);
}

void ToolRow::takeOver(const ToolRow& other) {
  buttons_->button(other.buttons_->checkedId())->setChecked(true);
  size_->setValue(other.size_->value());
  cutLevel_->setValue(other.cutLevel());
  strength_ = other.strength_;
  findChild<Entry*>()->display(formatNumber(strength_));
  lastHeld_ = other.lastHeld_;
}

double ToolRow::brushRadius() const { return size_->value(); }

int ToolRow::cutLevel() const { return cutLevel_->value(); }

void ToolRow::apply(const Picture& picture, const Target& target, Document::Merge merge) {
  const Drawing& drawing = picture.drawings[target.pane];
  if (tool() == Tool::Cut && !target.part) {
    const std::string address = toString(target.vertex.address, drawing.shape());
    document_.edit(Message::tr("Cut a cell away"),
                   [&](Scene& scene) { addCut(scene.view, address); });
    return;
  }
  if (picture.spread.isDifference) {
    if (tool() != Tool::Look)
      emit document_.refused(
          tr("A difference cannot be painted or probed. Switch off “Run 1 minus run 2” first."));
    return;
  }
  // The picture may be a moment behind a change of shape.
  const std::vector<Run>& runs = document_.scene().runs;
  if (target.pane >= std::ssize(runs) || runs[target.pane].shape() != drawing.shape()) return;
  document_.activate(target.pane);

  const double pixel = picture.layout.unit / drawing.projection().scale();
  if (target.part) {
    toggleCondition(*target.part);
  } else if (const QString obstacle = obstacleTo([&] { checkTool(tool(), document_.run()); });
             !obstacle.isEmpty()) {
    emit document_.refused(obstacle);
  } else if (tool() == Tool::Resistance) {
    measure(picture, target);
  } else if (tool() == Tool::Heater || tool() == Tool::Cooler) {
    toggleHeater(drawing, target.vertex.address, 11 * pixel);
  } else if (tool() == Tool::Probe) {
    toggleProbe(drawing, target.vertex.address, 11 * pixel);
  } else if (tool() != Tool::Look) {
    paint(drawing, target, pixel, merge);
  }
}

void ToolRow::paint(const Drawing& drawing, const Target& target, double pixel,
                    Document::Merge merge) {
  // Paint goes where the user sees it: the solver may still be on its way to the playhead.
  if (player_.wait() || player_.time() == steadyTime) player_.seek(drawing.frame().moment().time);
  Dab dab{Dab::Kind::Spline, player_.time(), target.vertex, 0, strength_};
  if (tool() != Tool::Spline) {
    dab = {tool() == Tool::Pluck ? Dab::Kind::Pluck : Dab::Kind::Brush,
           player_.time(),
           {target.vertex.address},
           std::min(brushRadius() * pixel, 10.0),
           tool() == Tool::Cold ? -strength_ : strength_};
  }
  const DabList& dabs = document_.run().dabs;
  const std::size_t before = dabs.countUpTo(dab.time);
  if (isBrush(tool()) && before > 0 && dabs[before - 1] == dab) return;
  plucking_ = tool() == Tool::Pluck;
  if (plucking_) player_.setPlaying(false);
  document_.edit(
      plucking_ ? Message::tr("Pluck the shape") : Message::tr("Paint"),
      [&](Scene& scene) { addDab(scene, target.pane, dab); }, merge);
}

void ToolRow::letGo() {
  if (std::exchange(plucking_, false)) player_.setPlaying(true);
}

void ToolRow::toggleHeater(const Drawing& drawing, Address address, double reach) {
  document_.editRun(Message::tr("Change the heaters"), [&](Run& run) {
    const auto clicked = [&](const Heater& heater) {
      return areWithin(reach, drawing, heater.address, address);
    };
    if (std::erase_if(run.experiment.heaters, clicked) == 0)
      addHeater(run, {address, tool() == Tool::Heater ? strength_ : -strength_});
  });
}

void ToolRow::measure(const Picture& picture, const Target& target) {
  if (awaitsSecond(picture, first_, target.pane)) {
    const Terminals terminals{std::exchange(first_, std::nullopt)->vertex, target.vertex};
    player_.setPlaying(false);
    document_.editRun(Message::tr("Measure a resistance"),
                      [&](Run& run) { run.experiment.terminals = terminals; });
  } else {
    first_ = {target.pane, &picture.drawings[target.pane].shape(), target.vertex};
  }
  emit toolChanged();
}

void ToolRow::toggleCondition(int part) {
  document_.editRun(Message::tr("Change the boundary"), [&](Run& run) {
    Corner& condition = run.problem.boundary.at(part);
    if (condition) lastHeld_.at(part) = condition;
    condition = condition ? Corner(insulated) : lastHeld_.at(part);
  });
}

void ToolRow::toggleProbe(const Drawing& drawing, Address address, double reach) {
  document_.editRun(Message::tr("Pin a probe"), [&](Run& run) {
    const auto clicked = [&](Address probe) { return areWithin(reach, drawing, probe, address); };
    if (std::erase_if(run.probes, clicked) > 0) return;
    if (run.probes.size() == maxProbes) {
      throw InputError(
          Message::tr("A run holds at most %1 probes. Click one to remove it.").arg(maxProbes));
    }
    run.probes.push_back(address);
  });
}

}  // namespace sierpinski
