#include "ui/panels/side_bar.hpp"

#include <QScrollBar>
#include <QToolButton>
#include <algorithm>

#include "ui/document/stored_scenes.hpp"
#include "ui/panels/problem_controls.hpp"
#include "ui/panels/run_tabs.hpp"
#include "ui/panels/step_controls.hpp"
#include "ui/panels/view_controls.hpp"
#include "ui/render/labels.hpp"
#include "ui/widgets/controls.hpp"

namespace sierpinski {
namespace {

constexpr std::array paperPresets{"paper-gasket", "paper-tetrahedron"};

}  // namespace

SideBar::SideBar(Document& document) : document_(document) {
  setObjectName("side-bar");
  auto* contents = new QWidget;
  form_ = makeForm(contents);
  form_->setContentsMargins(12, 10, 12, 8);
  const auto addHeading = [&](const QString& text) {
    QLabel* heading = headingLabel(text);
    heading->setContentsMargins(0, 6, 0, 0);
    form_->addRow(heading);
  };

  form_->addRow(makeHeader());
  runs_ = new RunTabs(document);
  form_->addRow(runs_);

  addHeading(tr("Problem"));
  new ProblemControls(document, *form_);
  addHeading(tr("Time"));
  addTimeRows();
  addHeading(tr("Look"));
  auto* folded = new QWidget;
  QFormLayout* more = makeForm(folded);
  new ViewControls(document, *form_, *more);

  method_ = makeChoice(
      {Labels::method(Method::FiniteVolumes), Labels::method(Method::FiniteDifferences)},
      [this](int index) {
        document_.editRun(Message::tr("Change the method"),
                          [&](Run& run) { run.problem.method = static_cast<Method>(index); });
      });
  addRow(*more, described(method_, "method", tr("Method"),
                          tr("Finite volumes keep a mean for each cell, finite differences a value "
                             "for each vertex.")));

  more_ = described(new QToolButton, "more", tr("More"),
                    tr("Colours, theme, edges, shading, caption and method."));
  more_->setText(more_->accessibleName());
  more_->setCheckable(true);
  more_->setAutoRaise(true);
  more_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
  more_->setArrowType(Qt::RightArrow);
  form_->addRow(more_);
  form_->addRow(folded);

  setWidget(contents);
  setWidgetResizable(true);
  setFrameShape(QFrame::NoFrame);
  setFocusPolicy(Qt::NoFocus);
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  fitWidth();
  setRowShown(*form_, folded, false);
  connect(more_, &QToolButton::toggled, this, [this, folded](bool shown) {
    more_->setArrowType(shown ? Qt::DownArrow : Qt::RightArrow);
    setRowShown(*form_, folded, shown);
    widget()->adjustSize();
    if (shown && isVisible()) verticalScrollBar()->setValue(verticalScrollBar()->maximum());
  });
  connect(&document, &Document::changed, this, &SideBar::refresh);
}

bool SideBar::isMoreShown() const { return more_->isChecked(); }

void SideBar::setMoreShown(bool shown) { more_->setChecked(shown); }

QWidget* SideBar::makeHeader() {
  preset_ =
      makeChoice({tr("The paper's gasket"), tr("The paper's tetrahedron")}, [this](int index) {
        refresh();  // The preset is not there yet.
        emit presetChosen(paperPresets.at(index));
      });
  for (const char* name : paperPresets) presetRuns_.push_back(loadPreset(name).runs);
  preset_->setPlaceholderText(tr("Presets"));
  setDescription(*preset_, "preset", tr("Presets"),
                 tr("The two experiments of Riane and David's paper."));
  QPushButton* lessons = makeButton(tr("Lessons…"), [this] { emit lessonsWanted(); });
  setDescription(*lessons, "lessons", lessons->text(), tr("Scenes that each show one result."));
  return sideBySide({preset_, lessons});
}

void SideBar::addTimeRows() {
  scheme_ = makeChoice({Labels::scheme(Scheme::Explicit), Labels::scheme(Scheme::Implicit),
                        Labels::scheme(Scheme::CrankNicolson), Labels::scheme(Scheme::Exact)},
                       [this](int index) {
                         document_.editRun(Message::tr("Change the scheme"), [&](Run& run) {
                           run.scheme = static_cast<Scheme>(index);
                         });
                       });
  addRow(*form_,
         described(scheme_, "scheme", tr("Scheme"),
                   tr("How time advances. “Exact” takes no steps, and so has no error in time.")));
  const auto* step = new StepControls(document_, this);
  addRow(*form_, step->field());
  form_->addRow(step->slider());
  form_->addRow(step->lock());
}

void SideBar::fitWidth() {
  // With room for a scroll bar, so that the view keeps its size when one appears.
  setFixedWidth(widget()->minimumSizeHint().width() + verticalScrollBar()->sizeHint().width());
}

void SideBar::refresh() {
  const auto preset = std::ranges::find(presetRuns_, document_.scene().runs);
  display(*preset_, preset == presetRuns_.end() || document_.scene().lesson
                        ? -1
                        : preset - presetRuns_.begin());
  setRowShown(*form_, runs_, document_.scene().runs.size() > 1);
  display(*scheme_, document_.run().scheme);
  display(*method_, document_.run().problem.method);
}

}  // namespace sierpinski
