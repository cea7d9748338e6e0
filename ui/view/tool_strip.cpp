#include "ui/view/tool_strip.hpp"

#include <QLabel>
#include <QLayout>
#include <QMenu>

#include "core/domain/simplex_problem.hpp"
#include "ui/platform/language.hpp"
#include "ui/widgets/controls.hpp"

namespace sierpinski {

ToolStrip::ToolStrip(Document& document, ToolBox& tools) : document_(document), tools_(tools) {
  setObjectName("tools");
  setOrientation(Qt::Vertical);
  setIconSize({20, 20});
  layout()->setSpacing(0);
  // Qt's own arrow to the buttons that do not fit is black in any theme.
  findChild<QToolButton*>("qt_toolbar_ext_button")->setIcon(symbolIcon(Symbol::Down));

  for (int index = 0; index < std::ssize(toolRows()); ++index) {
    const auto tool = static_cast<Tool>(index);
    if (tool == Tool::Heat) addHeading(tr("Paint"));
    if (tool == Tool::Probe) addHeading(tr("Inspect"));
    if (tool == Tool::Heater) addHeading(tr("Experiment"));
    add(
        toolRows()[index], [this, tool] { return tools_.tool() == tool; },
        [this, tool] { tools_.choose(tool); })
        ->setObjectName("choose-tool");
  }
  addHeading(tr("Show"));
  // Only its button is grey, so that its key can give the reason.
  connect(&document, &Document::changed, this, [this, button = findChild<QWidget*>("tool-spline")] {
    setObstacle(*button, obstacleTo([&] { requireSplines(document_.run().shape()); }));
  });

  add(
      {"flux", Symbol::Flow, Qt::Key_F, Message::tr("Arrows"), Message::tr("Arrows for the flow"),
       Message::tr("The heat that crosses from one cell to the next, summed over cells large "
                   "enough to see.")},
      [this] { return document_.scene().view.flux; },
      [this] {
        document_.edit(Message::tr("Change the look"),
                       [](Scene& scene) { scene.view.flux = !scene.view.flux; });
      });

  add(
      {"show-plots", Symbol::Plot, Qt::Key_P, Message::tr("Plot"),
       Message::tr("Plots and spectrum"), Message::tr("Show or hide a plot beside the picture.")},
      [this] { return document_.scene().view.plot != Plot::None; },
      [this] {
        const Plot shown = document_.scene().view.plot;
        if (shown != Plot::None) hiddenPlot_ = shown;
        document_.adjust(
            [&](View& view) { view.plot = shown == Plot::None ? hiddenPlot_ : Plot::None; });
      });
  connect(&document, &Document::opened, this, [this] { hiddenPlot_ = Plot::History; });

  add(
      {"compare", Symbol::Pair, Qt::Key_C, Message::tr("Two runs"),
       Message::tr("Two runs side by side"),
       Message::tr("Compare this run with one that differs in one thing.")},
      [this] { return document_.scene().runs.size() > 1; },
      [this] {
        if (document_.scene().runs.size() == 1)
          return askWhatDiffers(*widgetForAction(actions().back()));
        document_.edit(Message::tr("Compare"), [](Scene& scene) { scene.runs.resize(1); });
      });
}

void ToolStrip::setNamed(bool named) {
  const auto style = named ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly;
  if (style == toolButtonStyle()) return;
  setToolButtonStyle(style);
  for (QLabel* heading : findChildren<QLabel*>()) {
    heading->setText(named ? heading->property("name").toString() : QString());
    heading->setFrameShape(named ? QFrame::NoFrame : QFrame::HLine);
  }
}

void ToolStrip::addHeading(const QString& name) {
  QLabel* heading = headingLabel({});
  heading->setProperty("name", name);
  heading->setFrameShape(QFrame::HLine);
  heading->setFrameShadow(QFrame::Sunken);
  heading->setAlignment(Qt::AlignBottom);
  heading->setIndent(4);
  // As high with its name as without, so that the buttons keep their places.
  heading->setFixedHeight(fontMetrics().height() + 2);
  addWidget(heading);

  auto* section = new QAction(name, this);
  section->setSeparator(true);
  items_ << section;
}

QAction* ToolStrip::add(const ToolRow& row, const std::function<bool()>& isOn,
                        const std::function<void()>& use) {
  QAction* action = addAction(symbolIcon(row.symbol), translated(row.name));
  action->setObjectName(row.id);
  action->setIconText(translated(row.label));
  items_ << action;
  action->setShortcut(row.key);
  action->setCheckable(true);
  action->setIconVisibleInMenu(false);
  QWidget* button = widgetForAction(action);
  button->setFocusPolicy(Qt::TabFocus);
  // All buttons are as wide as the strip, so that their symbols stand in one column.
  layout()->itemAt(layout()->count() - 1)->setAlignment({});
  button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
  setDescription(
      *button, row.id, action->text(),
      tr("%1 (%2): %3").arg(action->text(), action->shortcut().toString(), translated(row.hint)));
  action->setToolTip(button->toolTip());

  const auto follow = [action, isOn] { action->setChecked(isOn()); };
  connect(action, &QAction::triggered, this, [=] {
    use();
    follow();
  });
  connect(&document_, &Document::changed, action, follow);
  connect(&tools_, &ToolBox::changed, action, follow);
  return action;
}

void ToolStrip::askWhatDiffers(const QWidget& button) {
  auto* menu = new QMenu(this);
  menu->setObjectName("what-differs");
  menu->setAttribute(Qt::WA_DeleteOnClose);
  menu->setToolTipsVisible(true);
  menu->addSection(tr("What is to differ?"));
  for (const Property* property : contrastable()) {
    const Contrast& contrast = property->contrast.value();
    QAction* item = menu->addAction(translated(contrast.label), this, [this, property] {
      document_.compare(*property);
      if (property->id == "shape") emit shapeWanted();
      if (property->id == "materials") tools_.choose(Tool::Material);
      if (property->id == "sources") tools_.choose(Tool::Heater);
    });
    item->setObjectName(QString::fromStdString("differ-" + property->id));
    Run trial = document_.run();
    const QString obstacle = obstacleTo([&] { contrast.apply(trial); });
    item->setToolTip(obstacle);
    item->setEnabled(obstacle.isEmpty());
  }
  menu->setActiveAction(menu->actions().at(1));
  menu->popup(mapToGlobal(QPoint(width(), button.y())));
}

}  // namespace sierpinski
