#include "ui/panels/side_bar.hpp"

#include <QScrollBar>
#include <QTabBar>
#include <QToolButton>
#include <algorithm>

#include "ui/document/library.hpp"
#include "ui/panels/look_controls.hpp"
#include "ui/panels/problem_controls.hpp"
#include "ui/panels/scheme_controls.hpp"
#include "ui/render/labels.hpp"
#include "ui/widgets/controls.hpp"

namespace sierpinski {
namespace {

constexpr std::array paperPresets{"paper-gasket", "paper-tetrahedron"};

}  // namespace

SideBar::SideBar(Document& document) : document_(document) {
  auto* contents = new QWidget;
  form_ = makeForm(contents);
  form_->setContentsMargins(12, 10, 12, 8);
  const auto addHeading = [&](const QString& text) {
    QLabel* heading = headingLabel(text);
    heading->setContentsMargins(0, 6, 0, 0);
    form_->addRow(heading);
  };

  form_->addRow(makeHeader());
  runs_ =
      described(new QTabBar, "runs", tr("Run to edit"), tr("The controls below change this run."));
  runs_->addTab(tr("Left run"));
  runs_->addTab(tr("Right run"));
  connect(runs_, &QTabBar::currentChanged, &document, &Document::activate);
  form_->addRow(runs_);

  addHeading(tr("Problem"));
  new ProblemControls(document, *form_);
  addHeading(tr("Time"));
  new SchemeControls(document, *form_);
  addHeading(tr("Look"));
  auto* folded = new QWidget;
  QFormLayout* more = makeForm(folded);
  new LookControls(document, *form_, *more);

  method_ = makeChoice(
      {Labels::method(Method::FiniteVolumes), Labels::method(Method::FiniteDifferences)},
      [this](int index) {
        document_.editRun(tr("Change the method"),
                          [&](Run& run) { run.problem.method = static_cast<Method>(index); });
      });
  addRow(*more, described(method_, "method", tr("Method"),
                          tr("Finite volumes keep a mean for each cell, finite differences a value "
                             "for each vertex.")));

  more_ = described(new QToolButton, "more", tr("More"), tr("Colours, theme, edges and method."));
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
        refresh();  // The user may yet decide to keep the present scene.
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
  const QSignalBlocker quiet(runs_);
  runs_->setCurrentIndex(static_cast<int>(document_.activeIndex()));
  display(*method_, document_.run().problem.method);
}

}  // namespace sierpinski
