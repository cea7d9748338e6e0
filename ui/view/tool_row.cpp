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
  connect(buttons_, &QButtonGroup::idToggled, this, &ToolRow::toolChanged);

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
                             tr("The temperature of the brush, and the peak of a spline."));
  strength->display(formatNumber(strength_));
  QPushButton* clear = makeButton(tr("Clear"), [this] {
    document_.edit(Message::tr("Clear"), [](Scene& scene) {
      for (Run& run : scene.runs) {
        run.dabs.clear();
        run.probes.clear();
      }
      scene.view.cuts.clear();
    });
  });
  setDescription(*clear, "clear", tr("Clear"), tr("Remove all paint, splines, probes and cuts."));

  setDescription(*cutLevel_, "cut-level", tr("Level to cut"),
                 tr("A click hides the cell of this level. Level 1 has the largest."));
  cutLevel_->setRange(1, deepestOfAll);
  QWidget* ofCut = sideBySide({plainLabel(cutLevel_->accessibleName()), cutLevel_, new QWidget}, 2);
  QWidget* ofBrush = sideBySide({plainLabel(size_->accessibleName()), size_, sizeText,
                                 plainLabel(strength->accessibleName()), strength},
                                1);
  // In a stack, so that the picture keeps its size.
  auto* stack = new QStackedWidget;
  stack->addWidget(ofBrush);
  stack->addWidget(ofCut);
  connect(buttons_->button(static_cast<int>(Tool::Cut)), &QAbstractButton::toggled, stack,
          [=](bool cutting) { stack->setCurrentWidget(cutting ? ofCut : ofBrush); });
  return sideBySide({stack, clear});
}

void ToolRow::refresh() {
  const std::vector<Run>& runs = document_.scene().runs;
  QAbstractButton& spline = *buttons_->button(static_cast<int>(Tool::Spline));
  setObstacle(
      spline, obstacleTo([&] {
        requireSplines((runs.front().shape().isSimplex() ? runs.front() : runs.back()).shape());
      }));
  if (!spline.isEnabled() && spline.isChecked())
    buttons_->button(static_cast<int>(Tool::Look))->setChecked(true);
}

Tool ToolRow::tool() const {
  return document_.scene().view.tools ? static_cast<Tool>(buttons_->checkedId()) : Tool::Look;
}

void ToolRow::choose(Tool tool) {
  if (const QWidget* button = buttons_->button(static_cast<int>(tool)); !button->isEnabled()) {
    emit document_.refused(obstacleOf(*button));
    return;
  }
  document_.adjust([&](View& view) { view.tools = view.tools || tool != Tool::Look; });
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
  } else if (tool() == Tool::Probe) {
    toggleProbe(drawing, target.vertex.address, 11 * pixel);
  } else if (tool() != Tool::Look) {
    // Paint goes where the user sees it: the solver may still be on its way to the playhead.
    if (player_.wait()) player_.seek(drawing.frame().moment().time);
    Dab dab{Dab::Kind::Spline, player_.time(), target.vertex, 0, strength_};
    if (isBrush(tool())) {
      dab = {Dab::Kind::Brush,
             player_.time(),
             {target.vertex.address},
             std::min(brushRadius() * pixel, 10.0),
             tool() == Tool::Heat ? strength_ : -strength_};
    }
    const DabList& dabs = document_.run().dabs;
    const std::size_t before = dabs.countUpTo(dab.time);
    if (isBrush(tool()) && before > 0 && dabs[before - 1] == dab) return;
    document_.edit(
        Message::tr("Paint"), [&](Scene& scene) { addDab(scene, target.pane, dab); }, merge);
  }
}

void ToolRow::toggleCondition(int part) {
  document_.editRun(Message::tr("Change the boundary"), [&](Run& run) {
    Corner& condition = run.problem.boundary.at(part);
    if (condition) lastHeld_.at(part) = condition;
    condition = condition ? Corner(insulated) : lastHeld_.at(part);
  });
}

void ToolRow::toggleProbe(const Drawing& drawing, Address address, double reach) {
  const auto centreOf = [&](Address a) { return drawing.domain().atLevel(a.level).centre(a.cell); };
  document_.editRun(Message::tr("Pin a probe"), [&](Run& run) {
    const auto clicked = [&](Address probe) {
      return length(centreOf(probe) - centreOf(address)) < reach;
    };
    if (std::erase_if(run.probes, clicked) > 0) return;
    if (run.probes.size() == maxProbes) {
      throw InputError(
          Message::tr("A run holds at most %1 probes. Click one to remove it.").arg(maxProbes));
    }
    run.probes.push_back(address);
  });
}

}  // namespace sierpinski
