#include "ui/view/tool_row.hpp"

#include <QButtonGroup>
#include <QHBoxLayout>
#include <QSpinBox>
#include <QStackedWidget>
#include <QToolButton>
#include <algorithm>

#include "core/io/numbers.hpp"
#include "core/scene/settings.hpp"
#include "core/scene/values.hpp"
#include "sierpinski/error.hpp"
#include "ui/platform/language.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/entry.hpp"
#include "ui/widgets/folding_row.hpp"
#include "ui/widgets/marked_slider.hpp"

namespace sierpinski {

ToolRow::ToolRow(Document& document, Player& player)
    : document_(document),
      edits_(document, player),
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
    edits_.forgetFirstTerminal();
    emit toolChanged();
  });
  connect(&document, &Document::opened, this, [this] { edits_.forgetFirstTerminal(); });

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

  strengthEntry_ = described(new Entry(5,
                                       [this](const std::string& text) {
                                         strength_ = parseBetween(text, 0, largestTemperature);
                                         strengthEntry_->display(formatNumber(strength_));
                                       }),
                             "strength", tr("Strength"),
                             tr("The temperature of the brush, the peak of a spline or a pluck, "
                                "and the power of a heater."));
  strengthEntry_->display(formatNumber(strength_));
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
                                 plainLabel(strengthEntry_->accessibleName()), strengthEntry_},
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
    size_->setEnabled(isBrush(tool()) || tool() == Tool::Pluck || tool() == Tool::Look);
    strengthEntry_->setEnabled(tool() != Tool::Probe && tool() != Tool::Resistance);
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
  strengthEntry_->display(formatNumber(strength_));
  edits_.takeOver(other.edits_);
}

double ToolRow::brushRadius() const { return size_->value(); }

int ToolRow::cutLevel() const { return cutLevel_->value(); }

void ToolRow::apply(const Picture& picture, const Target& target, Document::Merge merge) {
  edits_.apply({tool(), brushRadius(), strength_}, picture, target, merge);
  if (tool() == Tool::Resistance) emit toolChanged();
}

}  // namespace sierpinski
